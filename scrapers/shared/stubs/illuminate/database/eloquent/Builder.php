<?php

namespace Illuminate\Database\Eloquent;

use Illuminate\Contracts\Database\Eloquent\Builder as BuilderContract;
use Illuminate\Database\Concerns\BuildsQueries;
use Illuminate\Database\Eloquent\Relations\{HasManyThrough, HasOneThrough, Relation};
use Illuminate\Database\Query;
use Illuminate\Support\Collection as BaseCollection;
use Illuminate\Support\Traits\Macroable;

use function OaGen\{anyBool, either, isConstant, isKnown, listOf, mapOf, mayThrow};
use function OaGen\Eloquent\{blank, constrain, eagerLoads, names, scopeOf};
use function OaGen\Support\surely;

class Builder implements BuilderContract
{
    use BuildsQueries;
    use Macroable;

    /** The methods of the base query that change the shape of its rows. */
    private const SHAPING = [
        'select' => true, 'addSelect' => true, 'selectRaw' => true, 'selectSub' => true, 'from' => true,
        'join' => true, 'leftJoin' => true, 'rightJoin' => true, 'crossJoin' => true, 'joinSub' => true,
        'leftJoinSub' => true,
    ];

    /** How the names of its other methods start. */
    private const CLAUSES =
        '/^(where|or[A-Z]|order|group|having|with|only|has$|hasMorph|doesntHave|latest|oldest|distinct|lock|union)/';

    protected $model = null;
    protected $query = null;
    protected $eagerLoad = [];

    /** What a relation or `withCasts()` does to each model. */
    private $oaFinishers = [];

    private $oaIsScoped = true;

    public function __construct(mixed $query)
    {
        $this->query = $query;
    }

    /** A builder of the project's own names its model in `@extends`. */
    public function __assume(mixed $model = null): void
    {
        $this->query = new Query\Builder();
        $this->setModel(blank($model ?? \OaGen\Eloquent\modelOf($this)));
    }

    public function __call(string $method, array $parameters): mixed
    {
        $scope = scopeOf($this->model, $method);
        if ($scope !== null) {
            $result = \OaGen\Eloquent\callScope($this->model, $scope, [$this, ...$parameters]);

            return isKnown($result) ? $result ?? $this : $this;
        }
        if (isset(self::$macros[$method])) {
            return static::runMacro($this, $method, $parameters);
        }
        if (isset(self::SHAPING[$method])) {
            $this->query->$method(...$parameters);

            return $this;
        }
        if (Query\Builder::hasMacro($method)) {
            $this->query->$method(...$parameters);
        }

        return constrain($this, $parameters);
    }

    /** `$query->orWhere->active()`. */
    public function __get(string $key): static
    {
        return $this;
    }

    public function __clone(): void
    {
        $this->query = clone $this->query;
    }

    public function scopes(mixed $scopes): mixed
    {
        foreach ((array) $scopes as $name => $parameters) {
            is_int($name) ? $this->__call($parameters, []) : $this->__call($name, (array) $parameters);
        }

        return $this;
    }

    public function withoutGlobalScopes(?array $scopes = null): static
    {
        $this->oaIsScoped = $scopes === null ? false : anyBool();

        return $this;
    }

    public function withoutGlobalScope(mixed $scope): static
    {
        return $scope === SoftDeletingScope::class ? $this : $this->withoutGlobalScopes([$scope]);
    }

    public function oaKnows(string $method): bool
    {
        return method_exists($this, $method) || method_exists($this->query, $method)
            || scopeOf($this->model, $method) !== null || isset(self::$macros[$method])
            || preg_match(self::CLAUSES, $method);
    }

    public function getModel(): mixed
    {
        return $this->model;
    }

    public function setModel(mixed $model): static
    {
        $this->model = $model;
        $this->query->from = $model->getTable();

        return $this;
    }

    public function getQuery(): mixed
    {
        return $this->query;
    }

    public function setQuery(mixed $query): static
    {
        $this->query = $query;

        return $this;
    }

    public function toBase(): mixed
    {
        return $this->query;
    }

    public function qualifyColumn(string $column): string
    {
        return $this->model->qualifyColumn($column);
    }

    public function with(mixed ...$relations): static
    {
        $isConstrained = surely(($relations[1] ?? null) instanceof \Closure);
        $loads = eagerLoads($isConstrained ? [$relations[0] => $relations[1]] : $relations);

        return $this->setEagerLoads([...$this->eagerLoad, ...$loads]);
    }

    public function withOnly(mixed ...$relations): static
    {
        return $this->setEagerLoads(eagerLoads($relations));
    }

    public function without(mixed ...$relations): static
    {
        foreach (names($relations) as $name) {
            unset($this->eagerLoad[$name]);
        }

        return $this;
    }

    public function withoutEagerLoads(): static
    {
        return $this->setEagerLoads([]);
    }

    public function getEagerLoads(): array
    {
        return $this->eagerLoad;
    }

    public function setEagerLoads(array $eagerLoad): static
    {
        $this->eagerLoad = $eagerLoad;

        return $this;
    }

    public function withCasts(array $casts): static
    {
        return $this->oaOnEach(fn (Model $model): Model => $model->mergeCasts($casts));
    }

    public function withAggregate(mixed $relations, mixed $column, ?string $function = null): static
    {
        foreach ($this->model->oaAggregates($relations, $column, $function) as $name => $value) {
            $this->query->oaAdd($name, $value, $this->query->oaOwnColumns());
        }

        return $this;
    }

    public function withCount(mixed ...$relations): static
    {
        return $this->withAggregate($relations, '*', 'count');
    }

    public function withExists(mixed ...$relations): static
    {
        return $this->withAggregate($relations, '*', 'exists');
    }

    public function withSum(mixed $relation, mixed $column): static
    {
        return $this->withAggregate($relation, $column, 'sum');
    }

    public function withAvg(mixed $relation, mixed $column): static
    {
        return $this->withAggregate($relation, $column, 'avg');
    }

    public function withMin(mixed $relation, mixed $column): static
    {
        return $this->withAggregate($relation, $column, 'min');
    }

    public function withMax(mixed $relation, mixed $column): static
    {
        return $this->withAggregate($relation, $column, 'max');
    }

    /** The closure is followed for the input that it reads. */
    public function whereHas(mixed $relation, ?callable $callback = null): static
    {
        if ($callback !== null) {
            $model = $this->model;
            foreach (isConstant($relation) && is_string($relation) ? explode('.', $relation) : [''] as $name) {
                $model = $model->isRelation($name) ? $model->$name() : null;
                $model = surely($model instanceof Relation) ? $model->getRelated() : blank(Model::class);
            }
            $callback($model->newModelQuery());
        }

        return $this;
    }

    public function orWhereHas(mixed $relation, ?callable $callback = null): static
    {
        return $this->whereHas($relation, $callback);
    }

    public function whereDoesntHave(mixed $relation, ?callable $callback = null): static
    {
        return $this->whereHas($relation, $callback);
    }

    public function withWhereHas(mixed $relation, ?callable $callback = null): static
    {
        return $this->with($relation, $callback);
    }

    public function find(mixed $id, mixed $columns = null): mixed
    {
        return $this->oaIsMany($id) ? $this->get($columns) : $this->first($columns);
    }

    public function findMany(mixed $ids, mixed $columns = null): Collection
    {
        return $this->whereIn($this->model->getKeyName(), $ids)->get($columns);
    }

    public function findOrFail(mixed $id, mixed $columns = null): mixed
    {
        $model = $this->firstOrFail($columns);

        return $this->oaIsMany($id) ? $this->oaMany(listOf($model)) : $model;
    }

    public function findSole(mixed $id, mixed $columns = null): Model
    {
        return $this->findOrFail($id, $columns);
    }

    public function findOrNew(mixed $id, mixed $columns = null): Model
    {
        return $this->firstOrNew();
    }

    public function firstOrFail(mixed $columns = null): Model
    {
        mayThrow((new ModelNotFoundException())->setModel($this->model::class));

        return $this->oaOne($columns);
    }

    public function sole(mixed $columns = null): Model
    {
        return $this->firstOrFail($columns);
    }

    public function firstOrNew(mixed $attributes = [], mixed $values = []): Model
    {
        $model = $this->oaOne();
        if (anyBool()) {
            $model->oaForget()->fill($attributes)->fill(value($values));
        }

        return $model;
    }

    public function firstOrCreate(mixed $attributes = [], mixed $values = []): Model
    {
        $model = $this->oaOne();
        if (anyBool()) {
            $model->oaForget()->fill($attributes)->fill(value($values))->save();
        }

        return $model;
    }

    public function createOrFirst(mixed $attributes = [], mixed $values = []): Model
    {
        return $this->firstOrCreate($attributes, $values);
    }

    public function updateOrCreate(mixed $attributes, mixed $values = []): Model
    {
        return $this->firstOrCreate($attributes, $values);
    }

    public function make(mixed $attributes = []): Model
    {
        return $this->model->newInstance($attributes);
    }

    public function newModelInstance(mixed $attributes = []): Model
    {
        return $this->make($attributes);
    }

    public function create(mixed $attributes = []): Model
    {
        $model = $this->make($attributes);
        $model->save();

        return $model;
    }

    public function createQuietly(mixed $attributes = []): Model
    {
        return Model::withoutEvents(fn (): Model => $this->create($attributes));
    }

    public function forceCreate(mixed $attributes): Model
    {
        $model = $this->make()->forceFill($attributes);
        $model->save();

        return $model;
    }

    public function hydrate(mixed $items): Collection
    {
        return $this->get();
    }

    public function fromQuery(mixed $query): Collection
    {
        return $this->oaMany(listOf($this->model->oaFetched(\OaGen\Database\selectSql($query), [])));
    }

    public function value(mixed $column): mixed
    {
        return either($this->oaColumn($column), null);
    }

    public function valueOrFail(mixed $column): mixed
    {
        $this->firstOrFail();

        return $this->oaColumn($column);
    }

    public function soleValue(mixed $column): mixed
    {
        return $this->valueOrFail($column);
    }

    public function min(mixed $column): mixed
    {
        return either($this->query->oaColumn($column, $this->model->oaRow), null);
    }

    public function max(mixed $column): mixed
    {
        return $this->min($column);
    }

    public function pluck(mixed $column, mixed $key = null): BaseCollection
    {
        $value = $this->oaColumn($column);

        return new BaseCollection($key === null ? listOf($value) : mapOf($value));
    }

    public function forceDelete(): int {}

    public function restore(): int {}

    public function touch(): int {}

    public function oaOne(mixed $columns = null): Model
    {
        $row = $this->query->oaRow($columns, $this->model->oaRow);
        if ($this->model->oaScopedRow !== [] && $this->oaIsScoped) {
            $row += $this->model->oaScopedRow;
        }
        $model = $this->model->oaFetched($row, $this->eagerLoad);
        foreach ($this->oaFinishers as $finish) {
            $finish($model);
        }

        return $model;
    }

    public function oaOnEach(callable $finish): static
    {
        $this->oaFinishers[] = $finish;

        return $this;
    }

    public function oaNested(callable $callback): void
    {
        $callback($this->model->newModelQuery());
    }

    protected function oaMany(array $models): Collection
    {
        return $this->model->newCollection($models);
    }

    private function oaIsMany(mixed $id): bool
    {
        if (surely(is_array($id) || $id instanceof BaseCollection)) {
            $this->whereIn($this->model->getKeyName(), $id);

            return true;
        }
        $this->where($this->model->getKeyName(), $id);

        return false;
    }

    private function oaColumn(mixed $column): mixed
    {
        $value = $this->query->oaColumn($column, $this->model->oaRow);
        if (!isConstant($column)) {
            return $value;
        }
        $name = array_slice(explode('.', $column), -1)[0];

        return $this->model->oaFetched([$name => $value] + $this->model->oaRow, [])->getAttribute($name);
    }
}

class PendingHasThroughRelationship
{
    public function __construct(private Model $parent, private Relation $first) {}

    public function has(mixed $callback): Relation
    {
        $middle = $this->first->getRelated();
        $second = is_string($callback) ? $middle->$callback() : $callback($middle);
        $isMany = $this->first instanceof Relations\HasMany || $second instanceof Relations\HasMany;

        return new ($isMany ? HasManyThrough::class : HasOneThrough::class)($second->getQuery(), $this->parent);
    }

    public function __call(string $method, array $parameters): Relation
    {
        return $this->has(lcfirst(substr($method, 3)));
    }
}
