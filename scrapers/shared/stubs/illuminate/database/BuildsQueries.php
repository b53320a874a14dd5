<?php

namespace Illuminate\Database\Concerns;

use Illuminate\Database\{RecordNotFoundException, RecordsNotFoundException};
use Illuminate\Pagination\{CursorPaginator, LengthAwarePaginator, Paginator};
use Illuminate\Support\{Collection, LazyCollection};
use Illuminate\Support\Traits\Conditionable;

use function OaGen\{anyBool, anyInt, either, isConstant, listOf, mayThrow};
use function OaGen\Database\isMigrating;
use function OaGen\Eloquent\constrain;
use function OaGen\Http\field;
use function OaGen\Support\mapEach;

/** Its user has `oaOne($columns)`, which gives any result, `oaMany($results)` and `oaNested($closure)`. */
trait BuildsQueries
{
    use Conditionable;

    public function where(mixed ...$condition): static
    {
        return constrain($this, $condition, true);
    }

    public function orWhere(mixed ...$condition): static
    {
        return constrain($this, $condition, true);
    }

    public function whereIn(mixed $column, mixed $values): static
    {
        \OaGen\Eloquent\listed($this, $column, $values);

        return $this;
    }

    public function whereNull(): static
    {
        return $this;
    }

    public function whereNotNull(): static
    {
        return $this;
    }

    public function orderBy(mixed $column, mixed $direction = null): static
    {
        \OaGen\observeFormat($column, '');
        \OaGen\observeFormat($direction, '');

        return $this;
    }

    public function limit(mixed $value): static
    {
        \OaGen\Eloquent\counted($value);

        return $this;
    }

    public function take(mixed $value): static
    {
        return $this->limit($value);
    }

    public function offset(mixed $value): static
    {
        return $this->limit($value);
    }

    public function skip(mixed $value): static
    {
        return $this->limit($value);
    }

    public function forPage(mixed $page, mixed $perPage = 15): static
    {
        return $this->limit($page)->limit($perPage);
    }

    public function tap(callable $callback): static
    {
        $callback($this);

        return $this;
    }

    public function pipe(callable $callback): mixed
    {
        return $callback($this) ?? $this;
    }

    public function clone(): static
    {
        return clone $this;
    }

    /** A migration starts from empty tables, which spares following what it does to their rows. */
    public function get(mixed $columns = null): Collection
    {
        return $this->oaMany(isMigrating() ? [] : listOf($this->oaOne($columns)));
    }

    public function first(mixed $columns = null): mixed
    {
        return either($this->oaOne($columns), null);
    }

    public function firstWhere(mixed ...$condition): mixed
    {
        return $this->where(...$condition)->first();
    }

    public function firstOrFail(mixed $columns = null): mixed
    {
        mayThrow(new RecordNotFoundException());

        return $this->oaOne($columns);
    }

    public function sole(mixed $columns = null): mixed
    {
        mayThrow(new RecordsNotFoundException());

        return $this->oaOne($columns);
    }

    public function firstOr(mixed $columns = null, ?callable $callback = null): mixed
    {
        return anyBool() ? $this->oaOne($callback === null ? null : $columns) : ($callback ?? $columns)();
    }

    public function findOr(mixed $id, mixed $columns = null, ?callable $callback = null): mixed
    {
        return $this->firstOr($columns, $callback);
    }

    public function cursor(): LazyCollection
    {
        return new LazyCollection($this->get());
    }

    public function lazy(): LazyCollection
    {
        return $this->cursor();
    }

    public function lazyById(): LazyCollection
    {
        return $this->cursor();
    }

    public function lazyByIdDesc(): LazyCollection
    {
        return $this->cursor();
    }

    public function chunk(int $count, callable $callback): bool
    {
        mapEach(listOf($this->get()), $callback);

        return anyBool();
    }

    public function chunkById(int $count, callable $callback): bool
    {
        return $this->chunk($count, $callback);
    }

    public function chunkByIdDesc(int $count, callable $callback): bool
    {
        return $this->chunk($count, $callback);
    }

    public function chunkMap(callable $callback): Collection
    {
        return $this->get()->toBase()->map($callback);
    }

    public function each(callable $callback): bool
    {
        $this->get()->each($callback);

        return anyBool();
    }

    public function eachById(callable $callback): bool
    {
        return $this->each($callback);
    }

    public function paginate(
        mixed $perPage = null,
        mixed $columns = null,
        mixed $pageName = 'page'
    ): LengthAwarePaginator {
        $this->oaPaged($perPage, $pageName);

        return LengthAwarePaginator::oaMake($this->get($columns));
    }

    public function simplePaginate(mixed $perPage = null, mixed $columns = null, mixed $pageName = 'page'): Paginator
    {
        $this->oaPaged($perPage, $pageName);

        return Paginator::oaMake($this->get($columns));
    }

    public function cursorPaginate(
        mixed $perPage = null,
        mixed $columns = null,
        mixed $cursorName = 'cursor'
    ): CursorPaginator {
        $this->limit($perPage);
        if (isConstant($cursorName)) {
            field('query', $cursorName, \OaGen\anyString());
        }

        return CursorPaginator::oaMake($this->get($columns));
    }

    /** The macros of hammerstone/fast-paginate. */
    public function fastPaginate(mixed ...$arguments): LengthAwarePaginator
    {
        return $this->paginate(...$arguments);
    }

    public function simpleFastPaginate(mixed ...$arguments): Paginator
    {
        return $this->simplePaginate(...$arguments);
    }

    public function count(): int {}

    public function getCountForPagination(): int {}

    public function exists(): bool {}

    public function doesntExist(): bool {}

    public function existsOr(callable $callback): mixed
    {
        return anyBool() ? true : $callback();
    }

    public function doesntExistOr(callable $callback): mixed
    {
        return $this->existsOr($callback);
    }

    /** With no rows it is 0. MySQL and PostgreSQL give a sum as a string. */
    public function sum(mixed $column): int|float|string {}

    public function avg(mixed $column): float|string|null {}

    public function average(mixed $column): float|string|null {}

    public function insert(): bool {}

    public function insertOrIgnore(): int {}

    public function insertGetId(): int {}

    public function insertUsing(): int {}

    public function update(): int {}

    public function updateOrInsert(): bool {}

    public function upsert(): int {}

    public function increment(): int {}

    public function decrement(): int {}

    public function incrementEach(): int {}

    public function decrementEach(): int {}

    public function delete(): int {}

    public function truncate(): void {}

    public function implode(): string {}

    public function toSql(): string {}

    public function toRawSql(): string {}

    public function getBindings(): array {}

    public function getConnection(): \Illuminate\Database\Connection {}

    public function raw(mixed $value): \Illuminate\Database\Query\Expression
    {
        return new \Illuminate\Database\Query\Expression($value);
    }

    private function oaPaged(mixed $perPage, mixed $pageName): void
    {
        $this->limit($perPage);
        if (isConstant($pageName) && $pageName !== null) {
            field('query', [$pageName], anyInt(), ['minimum' => 1]);
        }
    }
}
