<?php

// Objects that pass a call on to another.

namespace Illuminate\Support;

use function OaGen\Support\dig;
use function OaGen\Support\holds;

class HigherOrderCollectionProxy
{
    public function __construct(protected Enumerable $collection, protected string $method) {}

    public function __get(string $key): mixed
    {
        return $this->collection->{$this->method}(fn (mixed $item): mixed => dig($item, [$key]));
    }

    public function __call(string $method, array $parameters): mixed
    {
        return $this->collection->{$this->method}(fn (mixed $item): mixed => $item->$method(...$parameters));
    }
}

class HigherOrderTapProxy
{
    public function __construct(public mixed $target) {}

    public function __call(string $method, array $parameters): mixed
    {
        $this->target->$method(...$parameters);

        return $this->target;
    }
}

class HigherOrderWhenProxy
{
    public function __construct(protected mixed $target, protected mixed $condition) {}

    public function __get(string $key): mixed
    {
        return $this->condition ? $this->target->$key : $this->target;
    }

    public function __call(string $method, array $parameters): mixed
    {
        return $this->condition ? $this->target->$method(...$parameters) : $this->target;
    }
}

class Optional implements \ArrayAccess
{
    public function __construct(protected mixed $value) {}

    public function __get(string $key): mixed
    {
        return $this->value?->$key;
    }

    public function __isset(string $key): bool
    {
        return holds($this->value, [$key]);
    }

    public function __call(string $method, array $parameters): mixed
    {
        return $this->value?->$method(...$parameters);
    }

    public function offsetExists(mixed $key): bool
    {
        return holds($this->value, $key);
    }

    public function offsetGet(mixed $key): mixed
    {
        return dig($this->value, $key);
    }

    public function offsetSet(mixed $key, mixed $value): void {}

    public function offsetUnset(mixed $key): void {}
}
