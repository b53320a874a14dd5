<?php

namespace Laravel\Scout;

use Illuminate\Database\Eloquent\{Builder as Query, Collection};
use Illuminate\Pagination\{LengthAwarePaginator, Paginator};
use Illuminate\Support\{Collection as BaseCollection, LazyCollection};

trait Searchable
{
    public static function search(mixed $query = '', ?callable $callback = null): Builder
    {
        return new Builder(\OaGen\Eloquent\blank(static::class), (string) $query);
    }

    public static function withoutSyncingToSearch(callable $callback): mixed
    {
        return $callback();
    }

    public function searchable(): void {}

    public function unsearchable(): void {}

    public function searchableAs(): string {}

    public function getScoutKey(): mixed
    {
        return $this->getKey();
    }

    public function toSearchableArray(): array
    {
        return $this->toArray();
    }
}

class Builder
{
    private Query $oaModels;

    public function __construct(public mixed $model, public mixed $query)
    {
        $this->oaModels = $model->newQuery();
    }

    public function __call(string $method, array $parameters): static
    {
        return $this;
    }

    public function when(mixed $value, callable $callback, ?callable $default = null): static
    {
        $value ? $callback($this, $value) : $default && $default($this, $value);

        return $this;
    }

    public function query(callable $callback): static
    {
        $callback($this->oaModels);

        return $this;
    }

    public function get(): Collection
    {
        return $this->oaModels->get();
    }

    public function first(): mixed
    {
        return $this->oaModels->first();
    }

    public function cursor(): LazyCollection
    {
        return $this->oaModels->cursor();
    }

    public function keys(): BaseCollection
    {
        return $this->oaModels->pluck($this->model->getKeyName());
    }

    public function raw(): mixed {}

    public function paginate(mixed $perPage = null, string $pageName = 'page'): LengthAwarePaginator
    {
        return $this->oaModels->paginate($perPage, null, $pageName);
    }

    public function simplePaginate(mixed $perPage = null, string $pageName = 'page'): Paginator
    {
        return $this->oaModels->simplePaginate($perPage, null, $pageName);
    }
}
