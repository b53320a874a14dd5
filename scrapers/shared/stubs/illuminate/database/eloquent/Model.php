<?php

namespace Illuminate\Database\Eloquent;

use Illuminate\Contracts\Routing\UrlRoutable;
use Illuminate\Contracts\Support\{Arrayable, Jsonable};
use Illuminate\Database\{Connection, Query};
use Illuminate\Support\Traits\ForwardsCalls;

use function OaGen\{label, mapOf, unknown};
use function OaGen\Eloquent\{blank, prepare};
use function OaGen\Support\{baseName, plural, pluralStudly, snake};

abstract class Model implements Arrayable, \ArrayAccess, Jsonable, \JsonSerializable, \Stringable, UrlRoutable
{
    use Concerns\CastsAttributes;
    use Concerns\FiresEvents;
    use Concerns\HasAttributes;
    use Concerns\HasRelationships;
    use Concerns\HidesAttributes;
    use Concerns\LoadsRelations;
    use Concerns\Persists;
    use Concerns\Prepares;
    use ForwardsCalls;

    const CREATED_AT = 'created_at';
    const UPDATED_AT = 'updated_at';

    public $exists = false;
    public $wasRecentlyCreated = false;
    public $incrementing = true;
    public $timestamps = true;

    protected $connection = null;
    protected $table = null;
    protected $primaryKey = 'id';
    protected $keyType = 'int';
    protected $perPage = 15;
    protected $with = [];
    protected $withCount = [];
    protected $touches = [];

    protected static string $builder = Builder::class;
    protected static string $collectionClass = Collection::class;

    /** Whether only its declared type is known, so that any relation or count may have been loaded. */
    protected $oaIsAssumed = false;

    /** Whether `toArray()` is on its way to JSON, where related models are better left as objects. */
    private $oaIsEncoding = false;

    public function __construct(array $attributes = [])
    {
        prepare($this);
        $this->oaIsNew = true;
        if ($attributes !== []) {
            $this->fill($attributes);
        }
    }

    public function __assume(): void
    {
        prepare($this);
        $this->attributes = $this->oaRow + $this->oaScopedRow;
        $this->oaEager = [...$this->oaDefaultLoads, ...mapOf(true)];
        $this->exists = $this->oaIsAssumed = true;
    }

    public function __get(string $key): mixed
    {
        return $this->getAttribute($key);
    }

    public function __set(string $key, mixed $value): void
    {
        $this->setAttribute($key, $value);
    }

    public function __isset(string $key): bool
    {
        return $this->offsetExists($key);
    }

    public function __unset(string $key): void
    {
        $this->offsetUnset($key);
    }

    public function __call(string $method, array $parameters): mixed
    {
        $resolver = self::$relationResolvers[static::class][$method] ?? null;

        if ($resolver !== null) {
            return $resolver($this);
        }
        $query = $this->newQuery();

        // On a row that was fetched, an unknown name is a method of a missing trait sooner than one of its scopes.
        return \OaGen\Support\surely($this->exists === false) || $query->oaKnows($method)
            ? $query->$method(...$parameters)
            : unknown('`' . static::class . "::$method()` is not in the project");
    }

    public static function __callStatic(string $method, array $parameters): mixed
    {
        return blank(static::class)->newQuery()->$method(...$parameters);
    }

    public function __toString(): string
    {
        return json_encode($this);
    }

    public function offsetExists(mixed $offset): bool
    {
        return $this->getAttribute($offset) !== null;
    }

    public function offsetGet(mixed $offset): mixed
    {
        return $this->getAttribute($offset);
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        $this->setAttribute($offset, $value);
    }

    public function offsetUnset(mixed $offset): void
    {
        unset($this->attributes[$offset], $this->oaUnread[$offset]);
        $this->unsetRelation($offset);
    }

    public function toArray(): array
    {
        $attributes = $this->attributesToArray();
        $relations = $this->oaIsEncoding ? $this->oaShownRelations() : $this->relationsToArray();

        return label([...$attributes, ...$relations], static::class);
    }

    public function jsonSerialize(): mixed
    {
        $this->oaIsEncoding = true;
        $array = $this->toArray();
        $this->oaIsEncoding = false;

        return $array;
    }

    public function toJson(int $options = 0): string
    {
        return json_encode($this);
    }

    public function toPrettyJson(int $options = 0): string
    {
        return json_encode($this);
    }

    public function toResource(?string $resourceClass = null): mixed
    {
        $class = $resourceClass ?? $this->oaResourceClass();

        return $class === null ? unknown('no resource is named after the model') : $class::make($this);
    }

    public function oaResourceClass(string $suffix = 'Resource'): ?string
    {
        $stem = str_replace('\\Models\\', '\\Http\\Resources\\', static::class);
        $named = $this->oaClassAttribute($suffix === 'Resource' ? 'UseResource' : 'UseResourceCollection');
        foreach ([...$named ?? [], $stem . $suffix, ...$suffix === 'Resource' ? [$stem] : []] as $class) {
            if ($class !== static::class && class_exists($class)) {
                return $class;
            }
        }

        return null;
    }

    public static function query(): Builder
    {
        return blank(static::class)->newQuery();
    }

    public static function on(mixed $connection = null): Builder
    {
        return static::query();
    }

    public static function all(mixed $columns = null): Collection
    {
        return static::query()->get(func_num_args() > 1 ? func_get_args() : $columns);
    }

    public static function with(mixed ...$relations): Builder
    {
        return static::query()->with($relations);
    }

    public function newQuery(): Builder
    {
        $query = $this->newModelQuery()->setEagerLoads($this->oaDefaultLoads);

        return $this->withCount === [] ? $query : $query->withCount($this->withCount);
    }

    public function newModelQuery(): Builder
    {
        return $this->newEloquentBuilder(new Query\Builder())->setModel($this);
    }

    public function newQueryWithoutScopes(): Builder
    {
        return $this->newQuery()->withoutGlobalScopes();
    }

    public function newQueryWithoutRelationships(): Builder
    {
        return $this->newModelQuery();
    }

    public function newEloquentBuilder(mixed $query): Builder
    {
        return new ($this->oaBuilder)($query);
    }

    public function newCollection(array $models = []): Collection
    {
        return new ($this->oaCollection)($models);
    }

    public function newInstance(mixed $attributes = [], bool $exists = false): static
    {
        $model = blank($this);
        $model->exists = $exists;
        $model->oaIsNew = true;

        return $model->fill((array) $attributes);
    }

    public function newFromBuilder(mixed $attributes = []): static
    {
        return $this->oaFetched($this->oaRow, []);
    }

    /** A model of this class as a query gives it. */
    public function oaFetched(array $row, array $loads): static
    {
        $model = blank($this);
        $model->attributes = $row;
        $model->oaEager = $loads;
        $model->exists = true;

        return $model;
    }

    /** Turns a fetched model into a new one, so that one object can stand for both. */
    public function oaForget(): static
    {
        [$this->attributes, $this->oaEager, $this->relations] = [blank($this)->attributes, [], []];
        [$this->exists, $this->oaIsNew] = [false, true];

        return $this;
    }

    public function getTable(): string
    {
        return $this->table ?? snake(pluralStudly(baseName($this)));
    }

    public function setTable(string $table): static
    {
        $this->table = $table;

        return $this;
    }

    public function qualifyColumn(string $column): string
    {
        return str_contains($column, '.') ? $column : $this->getTable() . '.' . $column;
    }

    public function qualifyColumns(array $columns): array
    {
        return array_map($this->qualifyColumn(...), $columns);
    }

    public function getKeyName(): mixed
    {
        return $this->primaryKey;
    }

    public function setKeyName(string $key): static
    {
        $this->primaryKey = $key;

        return $this;
    }

    public function getQualifiedKeyName(): string
    {
        return $this->qualifyColumn($this->getKeyName());
    }

    public function getKeyType(): string
    {
        return $this->keyType;
    }

    public function setKeyType(string $type): static
    {
        $this->keyType = $type;

        return $this;
    }

    public function getIncrementing(): bool
    {
        return $this->incrementing;
    }

    public function setIncrementing(bool $value): static
    {
        $this->incrementing = $value;

        return $this;
    }

    public function getKey(): mixed
    {
        return $this->getAttribute($this->getKeyName());
    }

    public function getForeignKey(): string
    {
        return snake(baseName($this)) . '_' . $this->getKeyName();
    }

    public function getRouteKeyName(): string
    {
        return $this->oaRouteKey ?? $this->getKeyName();
    }

    public function getRouteKey(): mixed
    {
        return $this->getAttribute($this->getRouteKeyName());
    }

    public function resolveRouteBinding(mixed $value, ?string $field = null): mixed
    {
        return $this->resolveRouteBindingQuery($this->newQuery(), $value, $field)->first();
    }

    public function resolveSoftDeletableRouteBinding(mixed $value, ?string $field = null): mixed
    {
        return $this->resolveRouteBinding($value, $field);
    }

    public function resolveChildRouteBinding(string $childType, mixed $value, ?string $field): mixed
    {
        return $this->{plural(\OaGen\Support\camel($childType))}()->first();
    }

    public function resolveRouteBindingQuery(mixed $query, mixed $value, ?string $field = null): mixed
    {
        return $query->where($field ?? $this->getRouteKeyName(), $value);
    }

    public function getPerPage(): int
    {
        return $this->perPage;
    }

    public function getConnection(): Connection {}

    public function getConnectionName(): ?string {}

    public function setConnection(mixed $name): static
    {
        return $this;
    }

    public function is(mixed $model): bool {}

    public function isNot(mixed $model): bool {}

    public static function withoutTimestamps(callable $callback): mixed
    {
        return $callback();
    }

    public static function withoutTouching(callable $callback): mixed
    {
        return $callback();
    }

    public static function unguarded(callable $callback): mixed
    {
        return $callback();
    }

    // Strictness does not change what a model looks like.

    public static function shouldBeStrict(): void {}

    public static function preventLazyLoading(): void {}

    public static function preventSilentlyDiscardingAttributes(): void {}

    public static function preventAccessingMissingAttributes(): void {}

    public static function handleLazyLoadingViolationUsing(): void {}

    public static function automaticallyEagerLoadRelationships(): void {}

    protected static function boot(): void {}

    protected static function booted(): void {}
}
