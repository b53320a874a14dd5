<?php

// A query keeps only what decides the shape of its rows: the table, the joins and the columns.

namespace Illuminate\Database\Query;

use Illuminate\Contracts\Database\Query as Contracts;
use Illuminate\Database\Concerns\BuildsQueries;
use Illuminate\Support\Collection;
use Illuminate\Support\Traits\Macroable;

use function OaGen\{anyValue, eachCase, either, isConstant, listOf, mapOf};
use function OaGen\Database\select;
use function OaGen\Eloquent\{constrain, selection};
use function OaGen\Support\surely;

class Expression implements Contracts\Expression
{
    public function __construct(protected mixed $value) {}

    public static function textOf(mixed $sql): mixed
    {
        return surely($sql instanceof self) ? $sql->value : $sql;
    }

    public function getValue(): mixed
    {
        return $this->value;
    }

    public function __toString(): string
    {
        return (string) $this->value;
    }
}

class Builder implements Contracts\Builder
{
    use BuildsQueries;
    use Macroable;

    public $from = null;

    /** As `OaGen\Database\select()` takes them. Null until some are selected. */
    public $oaColumns = null;
    public $oaJoins = [];
    public $oaDefaultColumns = ['*' => true];

    public function __assume(): void
    {
        $this->from = \OaGen\anyString();
    }

    public function __call(string $method, array $parameters): mixed
    {
        return isset(self::$macros[$method])
            ? static::runMacro($this, $method, $parameters)
            : constrain($this, $parameters);
    }

    public function newQuery(): self
    {
        return new self();
    }

    public function from(mixed $table, ?string $as = null): static
    {
        $this->from = $as === null ? Expression::textOf($table) : Expression::textOf($table) . " as $as";

        return $this;
    }

    public function fromSub(mixed $query, string $as): static
    {
        return $this->from(\OaGen\anyString());
    }

    public function fromRaw(mixed $expression): static
    {
        return $this->from($expression);
    }

    public function select(mixed ...$columns): static
    {
        $this->oaColumns = selection($this, $columns === [] ? '*' : $columns);

        return $this;
    }

    /** A subquery that comes first brings the table's own columns with it. */
    public function addSelect(mixed ...$columns): static
    {
        $added = selection($this, $columns);
        $first = surely(is_array(\OaGen\Support\firstOf($added))) ? $this->oaOwnColumns() : [];
        $this->oaColumns = eachCase($this->oaColumns, fn (?array $known): array => [...$known ?? $first, ...$added]);

        return $this;
    }

    public function selectRaw(mixed $expression): static
    {
        return $this->addSelect($expression);
    }

    public function selectSub(mixed $query, string $as): static
    {
        return $this->oaAdd($as, $this->oaSubquery($query), []);
    }

    public function join(mixed $table, mixed ...$condition): static
    {
        return $this->oaJoin('join', $table, $condition);
    }

    public function leftJoin(mixed $table, mixed ...$condition): static
    {
        return $this->oaJoin('left join', $table, $condition);
    }

    public function rightJoin(mixed $table, mixed ...$condition): static
    {
        return $this->oaJoin('right join', $table, $condition);
    }

    public function crossJoin(mixed $table, mixed ...$condition): static
    {
        return $this->oaJoin('join', $table, $condition);
    }

    public function joinSub(mixed $query, string $as): static
    {
        return $this->oaJoin('join', "subquery as $as", []);
    }

    public function leftJoinSub(mixed $query, string $as): static
    {
        return $this->oaJoin('left join', "subquery as $as", []);
    }

    public function find(mixed $id, mixed $columns = null): ?object
    {
        return $this->first($columns);
    }

    public function value(mixed $column): mixed
    {
        return either($this->oaColumn($column), null);
    }

    public function soleValue(mixed $column): mixed
    {
        $this->sole();

        return $this->oaColumn($column);
    }

    public function min(mixed $column): mixed
    {
        return $this->value($column);
    }

    public function max(mixed $column): mixed
    {
        return $this->value($column);
    }

    public function pluck(mixed $column, mixed $key = null): Collection
    {
        $value = $this->oaColumn($column);

        return new Collection($key === null ? listOf($value) : mapOf($value));
    }

    public function oaRow(mixed $columns = null, ?array $own = null): array
    {
        $columns = $this->oaColumns
            ?? ($columns === null || $columns === ['*'] ? $this->oaDefaultColumns : selection($this, $columns));

        return select($this->from, $this->oaJoins, $columns, $own);
    }

    /** Any value of one column, which may be an alias that was selected. */
    public function oaColumn(mixed $column, ?array $own = null): mixed
    {
        if ($this->oaColumns !== null && isConstant($column)) {
            $row = $this->oaRow(null, $own);
            if (\OaGen\Eloquent\mayHold($row, $column)) {
                return $row[$column];
            }
        }

        return anyValue(
            select($this->from, $this->oaJoins, selection($this, Expression::textOf($column) . ' as it'), $own)
        );
    }

    public function oaSubquery(mixed $query): mixed
    {
        if (surely($query instanceof \Closure)) {
            [$build, $query] = [$query, new self()];
            $build($query);
        }
        if (!surely(is_object($query)) || $query instanceof Expression) {
            return anyValue(\OaGen\Database\selectSql('select (' . Expression::textOf($query) . ') as it'));
        }
        $columns = $query->toBase()->oaColumns;
        $sql = \OaGen\anyKey($columns ?? []);
        $value = anyValue($query->toBase()->oaRow());

        return surely(is_string($sql) && stripos($sql, 'count(') === 0) ? \OaGen\anyInt() : either($value, null);
    }

    /** Selects a value under a name, after the `$first` columns if there are none yet. */
    public function oaAdd(string $name, mixed $value, array $first): static
    {
        $this->oaColumns = eachCase(
            $this->oaColumns,
            fn (?array $known): array => [...$known ?? $first, $name => [$value]],
        );

        return $this;
    }

    public function oaOwnColumns(): array
    {
        return isConstant($this->from) ? [array_slice(explode(' ', $this->from), -1)[0] . '.*' => true] : ['*' => true];
    }

    public function oaNested(callable $callback): void
    {
        $callback(clone $this);
    }

    public function toBase(): self
    {
        return $this;
    }

    protected function oaOne(mixed $columns): object
    {
        return (object) $this->oaRow($columns);
    }

    protected function oaMany(array $results): Collection
    {
        return new Collection($results);
    }

    private function oaJoin(string $kind, mixed $table, array $condition): static
    {
        $table = Expression::textOf($table);
        if (isConstant($table)) {
            $this->oaJoins["$kind $table"] = true;
        }
        if (surely(($condition[0] ?? null) instanceof \Closure)) {
            $condition[0](new JoinClause());
        }

        return $this;
    }
}

class JoinClause extends Builder {}
