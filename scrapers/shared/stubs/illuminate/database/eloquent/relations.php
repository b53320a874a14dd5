<?php

namespace Illuminate\Database\Eloquent\Relations;

use Illuminate\Contracts\Database\Eloquent\Builder as BuilderContract;
use Illuminate\Database\Eloquent\{Builder, Model};
use Illuminate\Support\Traits\Macroable;

use function OaGen\{anyString, assume, either, isConstant, listOf};
use function OaGen\Database\select;
use function OaGen\Eloquent\{blank, mayHold, names, store, stored};
use function OaGen\Support\surely;

abstract class Relation implements BuilderContract
{
    use Macroable;

    public static $morphMap = [];

    protected $related = null;

    public function __construct(protected mixed $query, protected mixed $parent, protected mixed $foreignKey = null)
    {
        $this->related = $query->getModel();
    }

    public function __assume(mixed $related = null, mixed $parent = null): void
    {
        $this->related = blank($related);
        $this->query = $this->related->newQuery();
        $this->parent = $parent ?? assume(Model::class);
        $this->foreignKey = null;
    }

    public function __call(string $method, array $parameters): mixed
    {
        if (isset(self::$macros[$method])) {
            return static::runMacro($this, $method, $parameters);
        }
        $result = $this->query->$method(...$parameters);

        return surely($result instanceof Builder) ? $this : $result;
    }

    public function __clone(): void
    {
        $this->query = clone $this->query;
    }

    public static function morphMap(?array $map = null): array
    {
        return self::$morphMap = [...self::$morphMap, ...$map ?? []];
    }

    public static function enforceMorphMap(array $map): array
    {
        return self::morphMap($map);
    }

    public static function requireMorphMap(): void {}

    public static function getMorphedModel(mixed $alias): ?string
    {
        return self::$morphMap[$alias] ?? null;
    }

    public static function getMorphAlias(string $className): string {}

    public static function noConstraints(callable $callback): mixed
    {
        return $callback();
    }

    public function getQuery(): Builder
    {
        return $this->query;
    }

    public function getBaseQuery(): mixed
    {
        return $this->query->getQuery();
    }

    public function getRelated(): mixed
    {
        return $this->related;
    }

    public function getParent(): mixed
    {
        return $this->parent;
    }

    public function getForeignKeyName(): string
    {
        return $this->foreignKey ?? anyString();
    }

    public function getResults(): mixed
    {
        return $this->query->get();
    }

    public function when(mixed $value, callable $callback, ?callable $default = null): static
    {
        $this->query->when($value, $callback, $default);

        return $this;
    }

    /** Its results, when loaded with a closure or a list of columns, and with these relations of their own. */
    public function oaLoaded(mixed $constraint, array $nested): mixed
    {
        if ($constraint instanceof \Closure) {
            $constraint($this);
        } elseif (is_array($constraint)) {
            $this->query->select($constraint);
        }
        if ($nested !== []) {
            $this->query->setEagerLoads([...$this->query->getEagerLoads(), ...$nested]);
        }

        return $this->getResults();
    }
}

/** A relation through which related models can be stored. */
trait SavesRelated
{
    public function save(mixed $model): mixed
    {
        $this->oaLink($model)->save();

        return $model;
    }

    public function saveQuietly(mixed $model): mixed
    {
        return $this->save($model);
    }

    public function saveMany(iterable $models): iterable
    {
        return $models;
    }

    public function make(mixed $attributes = []): Model
    {
        return $this->oaLink($this->related->newInstance($attributes));
    }

    public function create(mixed $attributes = []): Model
    {
        return $this->save($this->related->newInstance($attributes));
    }

    public function createQuietly(mixed $attributes = []): Model
    {
        return $this->create($attributes);
    }

    public function createMany(iterable $records): mixed
    {
        return $this->related->newCollection(listOf($this->create(\OaGen\anyValue($records) ?? [])));
    }

    private function oaLink(mixed $model): mixed
    {
        if ($this->foreignKey !== null && mayHold($this->related->oaRow, $this->foreignKey)) {
            store($model, $this->foreignKey, null);
            $type = substr($this->foreignKey, 0, -2) . 'type';
            if ($this instanceof MorphOneOrMany && mayHold($this->related->oaRow, $type)) {
                store($model, $type, null);
            }
        }

        return $model;
    }
}

/** A relation to one model at most. */
trait GivesOne
{
    protected $withDefault = false;

    public function withDefault(mixed $callback = true): static
    {
        $this->withDefault = $callback;

        return $this;
    }

    public function getResults(): mixed
    {
        return either($this->query->oaOne(), $this->oaDefault());
    }

    public function is(mixed $model): bool {}

    public function isNot(mixed $model): bool {}

    protected function oaDefault(): ?Model
    {
        if ($this->withDefault === false) {
            return null;
        }
        $model = $this->related->newInstance();
        if ($this->withDefault instanceof \Closure) {
            ($this->withDefault)($model, $this->parent);
        }

        return is_array($this->withDefault) ? $model->forceFill($this->withDefault) : $model;
    }
}

abstract class HasOneOrMany extends Relation
{
    use SavesRelated;
}

class HasOne extends HasOneOrMany
{
    use GivesOne;
}

class HasMany extends HasOneOrMany
{
    public function one(): HasOne
    {
        return new HasOne($this->query, $this->parent, $this->foreignKey);
    }
}

abstract class MorphOneOrMany extends HasOneOrMany {}

class MorphOne extends MorphOneOrMany
{
    use GivesOne;
}

class MorphMany extends MorphOneOrMany
{
    public function one(): MorphOne
    {
        return new MorphOne($this->query, $this->parent, $this->foreignKey);
    }
}

abstract class HasOneOrManyThrough extends Relation
{
    public function __construct(mixed $query, mixed $parent)
    {
        parent::__construct($query, $parent);
        $query->oaOnEach(
            fn (Model $model): Model => $model->setAttribute(
                'laravel_through_key',
                stored($parent, $parent->getKeyName())
            )
        );
    }
}

class HasOneThrough extends HasOneOrManyThrough
{
    use GivesOne;
}

class HasManyThrough extends HasOneOrManyThrough
{
    public function one(): HasOneThrough
    {
        return new HasOneThrough($this->query, $this->parent);
    }
}

class BelongsTo extends Relation
{
    use GivesOne;

    public function __construct(mixed $query, mixed $child, mixed $foreignKey, protected mixed $relationName = null)
    {
        parent::__construct($query, $child, $foreignKey);
    }

    /** A foreign key that is not null is taken to lead to a row. */
    public function getResults(): mixed
    {
        $isSet = $this->foreignKey !== null && isConstant($this->foreignKey)
            && surely(stored($this->parent, $this->foreignKey) !== null);

        return $isSet ? $this->oaOwner() : either($this->oaOwner(), $this->oaDefault());
    }

    public function associate(mixed $model): mixed
    {
        store($this->parent, $this->foreignKey, null);

        return surely($model instanceof Model)
            ? $this->parent->setRelation($this->relationName, $model)
            : $this->parent;
    }

    public function dissociate(): mixed
    {
        return $this->parent->setRelation($this->relationName, null);
    }

    public function getOwnerKeyName(): string {}

    protected function oaOwner(): mixed
    {
        return $this->query->oaOne();
    }
}

class MorphTo extends BelongsTo
{
    private const MOST_OWNERS = 12;

    private $loadsByClass = [];

    public function morphWith(array $with): static
    {
        $this->loadsByClass = $with;

        return $this;
    }

    protected function oaOwner(): mixed
    {
        $classes = \OaGen\Eloquent\morphOwners(\OaGen\Support\snake($this->relationName));
        if ($classes === [] || count($classes) > self::MOST_OWNERS) {
            return assume(Model::class);
        }
        $owners = [];
        foreach ($classes as $class) {
            $query = blank($class)->newQuery()->with($this->loadsByClass[$class] ?? []);
            foreach ($this->query->getEagerLoads() as $path => $constraint) {
                if ($query->getModel()->isRelation(explode('.', $path)[0])) {
                    $query->setEagerLoads([...$query->getEagerLoads(), $path => $constraint]);
                }
            }
            $owners[] = $query->oaOne();
        }

        return either(...$owners);
    }
}

class BelongsToMany extends Relation
{
    use SavesRelated;

    protected $table = null;
    protected $using = Pivot::class;
    protected $accessor = 'pivot';
    protected $pivotColumns = [];

    public function __construct(mixed $query, mixed $parent, mixed $table, array $keys)
    {
        parent::__construct($query, $parent);
        $this->pivotColumns = $keys;
        $this->table = $table;
        if (isConstant($table) && str_contains($table, '\\')) {
            [$this->using, $this->table] = [$table, blank($table)->getTable()];
        }
        $query->getQuery()->join($this->table)->oaDefaultColumns = $query->getQuery()->oaOwnColumns();
        $query->oaOnEach(fn (Model $model): Model => $model->setRelation($this->accessor, $this->newExistingPivot()));
    }

    public function withPivot(mixed ...$columns): static
    {
        $this->pivotColumns = names($this->pivotColumns, $columns);

        return $this;
    }

    public function withPivotValue(mixed $column): static
    {
        return $this->withPivot(is_array($column) ? array_keys($column) : $column);
    }

    public function withTimestamps(mixed $createdAt = null, mixed $updatedAt = null): static
    {
        return $this->withPivot($createdAt ?? 'created_at', $updatedAt ?? 'updated_at');
    }

    public function using(string $class): static
    {
        $this->using = $class;

        return $this;
    }

    public function as(string $accessor): static
    {
        $this->accessor = $accessor;

        return $this;
    }

    public function getTable(): string
    {
        return $this->table ?? anyString();
    }

    public function newExistingPivot(): Model
    {
        $row = select($this->table, [], array_fill_keys(names($this->pivotColumns), true));

        return blank($this->using)->oaFetched($row, [])->mergeCasts(
            ['created_at' => 'datetime', 'updated_at' => 'datetime']
        );
    }

    public function attach(): void {}

    public function detach(): int {}

    public function updateExistingPivot(): int {}

    public function sync(): array
    {
        $keys = $this->allRelatedIds()->all();

        return ['attached' => $keys, 'detached' => $keys, 'updated' => $keys];
    }

    public function syncWithoutDetaching(): array
    {
        return $this->sync();
    }

    public function syncWithPivotValues(): array
    {
        return $this->sync();
    }

    public function toggle(): array
    {
        $keys = $this->allRelatedIds()->all();

        return ['attached' => $keys, 'detached' => $keys];
    }

    public function allRelatedIds(): \Illuminate\Support\Collection
    {
        return $this->query->pluck($this->related->getKeyName());
    }

    public function newPivotQuery(): \Illuminate\Database\Query\Builder
    {
        return (new \Illuminate\Database\Query\Builder())->from($this->table);
    }
}

class MorphToMany extends BelongsToMany {}

class Pivot extends Model
{
    public $incrementing = false;

    protected $guarded = [];

    public function getTable(): string
    {
        return $this->table ?? \OaGen\Support\snake(\OaGen\Support\singular(\OaGen\Support\baseName($this)));
    }
}

class MorphPivot extends Pivot {}
