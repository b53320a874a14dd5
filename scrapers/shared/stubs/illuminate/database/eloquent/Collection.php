<?php

namespace Illuminate\Database\Eloquent;

use Illuminate\Support\Collection as BaseCollection;

use function OaGen\{anyValue, assume, either, listOf, mayThrow, unknown};
use function OaGen\Eloquent\{blank, modelOf};
use function OaGen\Support\{mapEach, some, surely};

class Collection extends BaseCollection
{
    /** Each of these is passed on to the models. */
    private const ON_EACH = [
        'load', 'loadMissing', 'loadMorph', 'loadCount', 'loadExists', 'loadSum', 'loadAvg', 'loadMin', 'loadMax',
        'loadAggregate', 'makeHidden', 'makeVisible', 'mergeHidden', 'mergeVisible', 'setHidden', 'setVisible',
        'append', 'setAppends', 'withoutAppends',
    ];

    public function __assume(mixed ...$types): void
    {
        $class = modelOf($this);
        $types === [] && $class !== null ? parent::__assume(assume($class)) : parent::__assume(...$types);
    }

    public function __call(string $method, array $parameters): mixed
    {
        if (!in_array($method, self::ON_EACH, true)) {
            return parent::__call($method, $parameters);
        }
        mapEach($this->items, fn (mixed $model): mixed => $model->$method(...$parameters));

        return $this;
    }

    public function find(mixed $key, mixed $default = null): mixed
    {
        return surely(is_array($key)) ? new static(some($this->items)) : either(anyValue($this->items), $default);
    }

    public function findOrFail(mixed $key): mixed
    {
        mayThrow(new ModelNotFoundException());

        return surely(is_array($key)) ? new static(some($this->items)) : anyValue($this->items);
    }

    public function modelKeys(): array
    {
        return mapEach($this->items, fn (mixed $model): mixed => $model->getKey());
    }

    /** It picks by the models' keys, not by the collection's. */
    public function only(mixed ...$keys): static
    {
        return new static(listOf(anyValue($this->items)));
    }

    public function except(mixed ...$keys): static
    {
        return $this->only();
    }

    /** Without a key, it compares the models' keys, and renumbers. */
    public function unique(mixed $key = null, bool $strict = false): static
    {
        return $key === null ? $this->only() : parent::unique($key, $strict);
    }

    public function diff(mixed $items): static
    {
        return $this->only();
    }

    public function intersect(mixed $items): static
    {
        return $this->only();
    }

    public function fresh(mixed ...$with): static
    {
        return $this->map(fn (mixed $model): mixed => $model->fresh($with));
    }

    public function toQuery(): Builder
    {
        return blank(anyValue($this->items))->newModelQuery();
    }

    public function withRelationshipAutoloading(): static
    {
        return $this;
    }

    public function toResourceCollection(?string $resourceClass = null): mixed
    {
        return self::oaResourcesOf($this, anyValue($this->items), $resourceClass);
    }

    public static function oaResourcesOf(mixed $subject, mixed $model, ?string $class): mixed
    {
        $collection = $class === null ? blank($model)->oaResourceClass('Collection') : null;
        if ($collection !== null) {
            return new $collection($subject);
        }
        $class ??= blank($model)->oaResourceClass();

        return $class === null ? unknown('no resource is named after the model') : $class::collection($subject);
    }
}
