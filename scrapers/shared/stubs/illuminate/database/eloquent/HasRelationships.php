<?php

namespace Illuminate\Database\Eloquent\Concerns;

use Illuminate\Database\Eloquent\{Builder, Model};
use Illuminate\Database\Eloquent\Relations\{BelongsTo, BelongsToMany, HasMany, HasManyThrough, HasOne, HasOneThrough};
use Illuminate\Database\Eloquent\Relations\{MorphMany, MorphOne, MorphTo, MorphToMany};

use function OaGen\Eloquent\{blank, callingMethod};
use function OaGen\Support\{baseName, plural, snake};

trait HasRelationships
{
    public function hasOne(string $related, ?string $foreignKey = null): HasOne
    {
        return new HasOne($this->oaQueryOf($related), $this, $foreignKey ?? $this->getForeignKey());
    }

    public function hasMany(string $related, ?string $foreignKey = null): HasMany
    {
        return new HasMany($this->oaQueryOf($related), $this, $foreignKey ?? $this->getForeignKey());
    }

    public function morphOne(string $related, string $name): MorphOne
    {
        return new MorphOne($this->oaQueryOf($related), $this, "{$name}_id");
    }

    public function morphMany(string $related, string $name): MorphMany
    {
        return new MorphMany($this->oaQueryOf($related), $this, "{$name}_id");
    }

    public function hasOneThrough(string $related): HasOneThrough
    {
        return new HasOneThrough($this->oaQueryOf($related), $this);
    }

    public function hasManyThrough(string $related): HasManyThrough
    {
        return new HasManyThrough($this->oaQueryOf($related), $this);
    }

    public function through(mixed $relationship): \Illuminate\Database\Eloquent\PendingHasThroughRelationship
    {
        $first = is_string($relationship) ? $this->$relationship() : $relationship;

        return new \Illuminate\Database\Eloquent\PendingHasThroughRelationship($this, $first);
    }

    public function belongsTo(
        string $related,
        ?string $foreignKey = null,
        ?string $ownerKey = null,
        ?string $relation = null
    ): BelongsTo {
        $query = $this->oaQueryOf($related);
        $relation ??= callingMethod();

        return new BelongsTo(
            $query,
            $this,
            $foreignKey ?? snake($relation) . '_' . $query->getModel()->getKeyName(),
            $relation
        );
    }

    public function morphTo(?string $name = null, ?string $type = null, ?string $id = null): MorphTo
    {
        $name ??= callingMethod();

        return new MorphTo(blank(Model::class)->newQuery(), $this, $id ?? snake($name) . '_id', $name);
    }

    public function belongsToMany(
        string $related,
        ?string $table = null,
        ?string $foreignPivotKey = null,
        ?string $relatedPivotKey = null
    ): BelongsToMany {
        $query = $this->oaQueryOf($related);
        $keys = [$foreignPivotKey ?? $this->getForeignKey(), $relatedPivotKey ?? $query->getModel()->getForeignKey()];

        return new BelongsToMany($query, $this, $table ?? $this->joiningTable($related), $keys);
    }

    public function morphToMany(
        string $related,
        string $name,
        ?string $table = null,
        ?string $foreignPivotKey = null,
        ?string $relatedPivotKey = null
    ): MorphToMany {
        $query = $this->oaQueryOf($related);
        $keys = [$foreignPivotKey ?? "{$name}_id", $relatedPivotKey ?? $query->getModel()->getForeignKey()];

        return new MorphToMany($query, $this, $table ?? plural($name), ["{$name}_type", ...$keys]);
    }

    public function morphedByMany(
        string $related,
        string $name,
        ?string $table = null,
        ?string $foreignPivotKey = null,
        ?string $relatedPivotKey = null
    ): MorphToMany {
        return $this->morphToMany(
            $related,
            $name,
            $table,
            $foreignPivotKey ?? $this->getForeignKey(),
            $relatedPivotKey ?? "{$name}_id"
        );
    }

    public function joiningTable(string $related): string
    {
        [$own, $other] = [snake(baseName($this)), snake(baseName($related))];

        return strcmp($own, $other) < 0 ? "{$own}_$other" : "{$other}_$own";
    }

    public function getMorphClass(): string {}

    private function oaQueryOf(mixed $class): Builder
    {
        return blank($class)->newQuery();
    }
}
