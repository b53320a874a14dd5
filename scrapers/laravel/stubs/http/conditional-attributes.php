<?php

namespace Illuminate\Http\Resources;

use Illuminate\Support\Arr;
use Illuminate\Support\Collection;
use Illuminate\Support\Str;

use function OaGen\anyBool;
use function OaGen\isKnown;

interface PotentiallyMissing {}

class MissingValue implements PotentiallyMissing
{
    public function isMissing(): bool
    {
        return true;
    }
}

class MergeValue
{
    public $data;

    public function __construct(mixed $data)
    {
        $this->data = match (true) {
            !isKnown($data) => $data,
            $data instanceof Collection => $data->all(),
            $data instanceof \JsonSerializable => $data->jsonSerialize(),
            default => $data,
        };
    }
}

trait ConditionallyLoadsAttributes
{
    protected function filter(mixed $data): mixed
    {
        return \OaGen\Laravel\withoutMissing($data, $this instanceof Json\JsonResource && $this->oaPreservesKeys());
    }

    protected function when(mixed $condition, mixed $value, mixed $default = new MissingValue()): mixed
    {
        return $condition ? value($value) : value($default);
    }

    public function unless(mixed $condition, mixed $value, mixed $default = new MissingValue()): mixed
    {
        return $condition ? value($default) : value($value);
    }

    protected function merge(mixed $value): MergeValue
    {
        return new MergeValue(value($value));
    }

    protected function mergeWhen(mixed $condition, mixed $value, mixed $default = []): MergeValue
    {
        return $condition ? $this->merge($value) : $this->merge($default);
    }

    protected function mergeUnless(mixed $condition, mixed $value, mixed $default = []): MergeValue
    {
        return $this->mergeWhen(!$condition, $value, $default);
    }

    protected function attributes(array $attributes): MergeValue
    {
        return new MergeValue(Arr::only($this->resource->toArray(), $attributes));
    }

    public function whenHas(string $attribute, mixed $value = null, mixed $default = new MissingValue()): mixed
    {
        if (!array_key_exists($attribute, $this->resource->getAttributes())) {
            return value($default);
        }

        return $value === null ? $this->resource->{$attribute} : value($value, $this->resource->{$attribute});
    }

    protected function whenNull(mixed $value, mixed $default = new MissingValue()): mixed
    {
        return $value === null ? null : value($default);
    }

    protected function whenNotNull(mixed $value, mixed $default = new MissingValue()): mixed
    {
        return $value !== null ? value($value) : value($default);
    }

    protected function whenAppended(string $attribute, mixed $value = null, mixed $default = new MissingValue()): mixed
    {
        return anyBool() ? value($value) ?? $this->resource->{$attribute} : value($default);
    }

    /** A relation may have been loaded by code that was not followed, so only its presence is ever certain. */
    protected function whenLoaded(string $relationship, mixed $value = null, mixed $default = new MissingValue()): mixed
    {
        if (!$this->resource->relationLoaded($relationship) && anyBool()) {
            return value($default);
        }
        $related = $this->resource->{$relationship};
        if ($value === null || (isKnown($related) && $related === null)) {
            return $related;
        }

        return value($value, $related);
    }

    public function whenCounted(string $relationship, mixed $value = null, mixed $default = new MissingValue()): mixed
    {
        return $this->oaWhenComputed(
            Str::finish(Str::snake($relationship), '_count'),
            \OaGen\anyInt(),
            $value,
            $default
        );
    }

    public function whenExistsLoaded(string $relation, mixed $value = null, mixed $default = new MissingValue()): mixed
    {
        return $this->oaWhenComputed(Str::finish(Str::snake($relation), '_exists'), anyBool(), $value, $default);
    }

    public function whenAggregated(
        string $relationship,
        string $column,
        string $aggregate,
        mixed $value = null,
        mixed $default = new MissingValue(),
    ): mixed {
        $attribute = Str::snake($relationship) . "_{$aggregate}_{$column}";

        return $this->oaWhenComputed($attribute, $this->resource->{$attribute}, $value, $default);
    }

    protected function whenPivotLoaded(string $table, mixed $value, mixed $default = new MissingValue()): mixed
    {
        return $this->when(anyBool(), $value, $default);
    }

    protected function whenPivotLoadedAs(
        string $accessor,
        string $table,
        mixed $value,
        mixed $default = new MissingValue(),
    ): mixed {
        return $this->when(anyBool(), $value, $default);
    }

    protected function hasPivotLoaded(string $table): bool {}

    protected function hasPivotLoadedAs(string $accessor, string $table): bool {}

    protected function transform(mixed $value, callable $callback, mixed $default = new MissingValue()): mixed
    {
        return filled($value) ? $callback(\OaGen\withoutNull($value)) : value($default, $value);
    }

    private function oaWhenComputed(string $attribute, mixed $like, mixed $value, mixed $default): mixed
    {
        if (!array_key_exists($attribute, $this->resource->getAttributes()) && anyBool()) {
            return value($default);
        }

        return $value === null ? $like : value($value, $like);
    }
}

namespace OaGen\Laravel;

/** Applies missing and merged values at every depth. Unless keys are preserved, numbered elements become a list. */
function withoutMissing(mixed $data, bool $preservesKeys): mixed {}

/** Without null and `MissingValue`, unless it can be nothing else. */
function present(mixed $value): mixed {}

/** What a resource wraps. Where that is unknown, its class says: by `@mixin`, by `$resource`'s type, or by its name. */
function subjectOf(string $resourceClass, mixed $given): mixed {}

/** Whether the source shows that key. Never undecided. */
function hasKey(mixed $data, string $key): bool {}
