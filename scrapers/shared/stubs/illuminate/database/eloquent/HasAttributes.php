<?php

namespace Illuminate\Database\Eloquent\Concerns;

use function OaGen\{anyInt, either, isConstant, mapOf, optional, unknown};
use function OaGen\Eloquent\{accessor, fillable, mayHold, mutator, names, read, refined, serialized, shown};
use function OaGen\Eloquent\{store, stored};
use function OaGen\Support\camel;

trait HasAttributes
{
    public static $snakeAttributes = true;

    protected static $unguarded = false;

    protected $attributes = [];
    protected $original = [];
    protected $appends = [];
    protected $fillable = [];
    protected $guarded = ['*'];

    /** Whether it was made by code, and has not been read from its table since. */
    protected $oaIsNew = false;

    /** The columns that code which was not followed, such as an observer, may have set on a new model. */
    protected $oaUnread = [];

    public function getAttribute(mixed $key): mixed
    {
        return read($this, $key);
    }

    public function getAttributeValue(mixed $key): mixed
    {
        return read($this, $key);
    }

    public function hasAttribute(string $key): bool
    {
        return accessor($this, $key) !== null || array_key_exists($key, $this->getAttributes());
    }

    public function hasGetMutator(string $key): bool
    {
        return accessor($this, $key) !== null;
    }

    public function hasSetMutator(string $key): bool
    {
        return mutator($this, $key) !== null;
    }

    public function setAttribute(mixed $key, mixed $value): static
    {
        $method = isConstant($key) ? mutator($this, $key) : null;
        if ($method === null) {
            store($this, $key, $value);
        } elseif (str_starts_with($method, 'set') && str_ends_with($method, 'Attribute')) {
            $this->oaMutate($key, $value, fn (): mixed => $this->$method($value));
        } else {
            $set = $this->$method()->set;
            $set === null
                ? store($this, $key, $value)
                : $this->oaMutate($key, $value, fn (): mixed => $set($value, $this->attributes));
        }

        return $this;
    }

    public function fill(mixed $attributes): static
    {
        $isOpen = self::$unguarded || $this->guarded !== ['*'];
        $columns = $isOpen ? array_diff_key($this->oaColumns, array_flip($this->oaAutomatic())) : [];

        return $this->oaFill(self::$unguarded
            ? fillable($attributes, [], [], $columns)
            : fillable($attributes, $this->fillable === [] ? $this->guarded : [], $this->getFillable(), $columns));
    }

    public function forceFill(mixed $attributes): static
    {
        return $this->oaFill(fillable($attributes, [], [], []));
    }

    public static function unguard(bool $state = true): void
    {
        self::$unguarded = $state;
    }

    public static function reguard(): void
    {
        self::$unguarded = false;
    }

    public function getFillable(): array
    {
        return $this->fillable;
    }

    public function fillable(array $fillable): static
    {
        $this->fillable = $fillable;

        return $this;
    }

    public function mergeFillable(array $fillable): static
    {
        return $this->fillable([...$this->fillable, ...$fillable]);
    }

    public function getGuarded(): array
    {
        return $this->guarded;
    }

    public function isFillable(string $key): bool {}

    public function getAttributes(): array
    {
        $attributes = $this->attributes + $this->oaUnread;

        return $this->oaIsAssumed ? $attributes + mapOf(unknown('a query may have selected more')) : $attributes;
    }

    public function setRawAttributes(array $attributes): static
    {
        $this->attributes = $attributes;

        return $this;
    }

    public function getOriginal(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? serialized($this, $this->oaRow) : read($this, $key);
    }

    public function getRawOriginal(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? $this->oaRow : stored($this, $key);
    }

    public function getDirty(): array
    {
        return optional($this->oaRow);
    }

    public function getChanges(): array
    {
        return optional($this->oaRow);
    }

    public function isDirty(): bool {}

    public function isClean(): bool {}

    public function wasChanged(): bool {}

    public function syncOriginal(): static
    {
        return $this;
    }

    public function only(mixed ...$attributes): array
    {
        $values = [];
        foreach (names($attributes) as $key) {
            $values[$key] = $this->getAttribute($key);
        }

        return isConstant($attributes) ? $values : optional($values === [] ? $this->attributesToArray() : $values);
    }

    public function except(mixed ...$attributes): array
    {
        return $this->only(array_keys(shown($this->attributes, names($attributes), [])));
    }

    public function append(mixed ...$attributes): static
    {
        $this->appends = [...$this->appends, ...names($attributes)];

        return $this;
    }

    public function mergeAppends(array $appends): static
    {
        return $this->append($appends);
    }

    public function setAppends(array $appends): static
    {
        $this->appends = $appends;

        return $this;
    }

    public function withoutAppends(): static
    {
        return $this->setAppends([]);
    }

    public function getAppends(): array
    {
        return $this->appends;
    }

    public function hasAppended(string $attribute): bool
    {
        return in_array($attribute, $this->appends, true);
    }

    public function attributesToArray(): array
    {
        [$hidden, $visible] = [$this->getHidden(), $this->getVisible()];
        $attributes = serialized($this, shown($this->attributes + $this->oaUnread, $hidden, $visible));
        if ($this->appends === []) {
            return $attributes;
        }
        $appended = shown(\OaGen\Eloquent\keyed($this->appends), $hidden, $visible);

        return [...$attributes, ...serialized($this, $appended, true)];
    }

    protected function getAttributeFromArray(string $key): mixed
    {
        return stored($this, $key);
    }

    protected function oaAccessed(string $key, mixed $stored, string $method): mixed
    {
        if (str_starts_with($method, 'get') && str_ends_with($method, 'Attribute')) {
            return refined($this, $key, $this->$method($stored));
        }
        $get = $this->$method()->get;
        if ($get === null) {
            return mayHold($this->oaCasts, $key) ? $this->castAttribute($key, $stored) : refined($this, $key, $stored);
        }

        return refined($this, $key, $get($stored, $this->attributes + $this->oaRow));
    }

    /** What is neither a column nor set: a relation, or something that a query elsewhere selected. */
    protected function oaUnstored(string $key): mixed
    {
        if ($this->isRelation($key) || mayHold($this->relations, $key)) {
            return $this->getRelationValue($key);
        }
        $value = unknown('it is no column, accessor or relation');
        if (mayHold($this->oaCasts, $key)) {
            return $this->castAttribute($key, $value);
        }

        $value = match (true) {
            $this->oaAggregatesRelation($key, '_count') => anyInt(),
            $this->oaAggregatesRelation($key, '_exists') => \OaGen\anyBool(),
            default => refined($this, $key, $value),
        };

        return $this->oaIsAssumed ? $value : either($value, null);
    }

    /** Whether it is the name that `withCount()` or `withExists()` gives for one of the model's relations. */
    private function oaAggregatesRelation(string $key, string $suffix): bool
    {
        return str_ends_with($key, $suffix)
            && ($this->isRelation($name = substr($key, 0, -strlen($suffix))) || $this->isRelation(camel($name)));
    }

    /** An attribute as `toArray()` has it. */
    protected function oaShown(string $key, mixed $stored, ?string $method): mixed
    {
        $value = match (true) {
            $method !== null => $this->oaAccessed($key, $stored, $method),
            mayHold($this->oaCasts, $key) => $this->castAttribute($key, $stored),
            default => read($this, $key),
        };

        return $this->oaSerializeCast($key, $value, $method === null ? $this->oaCasts[$key] ?? '' : '');
    }

    /** The columns that Eloquent fills by itself. */
    private function oaAutomatic(): array
    {
        return names($this->getKeyName(), $this->getDates(), 'deleted_at');
    }

    private function oaFill(array $attributes): static
    {
        foreach ($attributes as $key => $value) {
            $this->setAttribute($key, $value);
        }

        return $this;
    }

    /** A mutator runs for what it throws and for the other attributes that it sets. Its own column keeps its type. */
    private function oaMutate(string $key, mixed $value, callable $mutate): void
    {
        $mutate();
        if (mayHold($this->oaRow, $key)) {
            store($this, $key, \OaGen\isKnown($value) || mayHold($this->oaCasts, $key) ? null : $value);
        }
    }
}

trait HidesAttributes
{
    protected $hidden = [];
    protected $visible = [];

    public function getHidden(): array
    {
        return $this->hidden;
    }

    public function setHidden(array $hidden): static
    {
        $this->hidden = $hidden;

        return $this;
    }

    public function getVisible(): array
    {
        return $this->visible;
    }

    public function setVisible(array $visible): static
    {
        $this->visible = $visible;

        return $this;
    }

    public function mergeVisible(array $visible): static
    {
        return $this->setVisible([...$this->visible, ...$visible]);
    }

    public function mergeHidden(array $hidden): static
    {
        return $this->makeHidden($hidden);
    }

    public function addHidden(mixed ...$attributes): static
    {
        return $this->makeHidden($attributes);
    }

    public function makeHidden(mixed ...$attributes): static
    {
        foreach (names($attributes) as $name) {
            $this->hidden[] = $name;
        }

        return $this;
    }

    public function makeVisible(mixed ...$attributes): static
    {
        $this->hidden = array_diff($this->hidden, names($attributes));

        return $this->visible === [] ? $this : $this->mergeVisible(names($attributes));
    }

    public function makeHiddenIf(mixed $condition, mixed ...$attributes): static
    {
        return value($condition, $this) ? $this->makeHidden($attributes) : $this;
    }

    public function makeVisibleIf(mixed $condition, mixed ...$attributes): static
    {
        return value($condition, $this) ? $this->makeVisible($attributes) : $this;
    }
}
