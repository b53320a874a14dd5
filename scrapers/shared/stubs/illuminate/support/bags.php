<?php

namespace Illuminate\Support;

use Illuminate\Contracts\Support\{Arrayable, Jsonable, MessageBag as MessageBagContract, MessageProvider};
use Illuminate\Support\Traits\{Conditionable, Macroable};

use function OaGen\{anyString, listOf, mapOf};
use function OaGen\Support\{dig, digAll, items, pick};

class Fluent implements Arrayable, \ArrayAccess, \IteratorAggregate, Jsonable, \JsonSerializable
{
    use Conditionable;
    use Macroable;

    protected $attributes = [];

    public function __construct(mixed $attributes = [])
    {
        $this->fill($attributes);
    }

    public function __assume(): void
    {
        $this->attributes = items(\OaGen\unknown('the declared type `Fluent` does not say what it holds'));
    }

    public static function make(mixed $attributes = []): static
    {
        return new static($attributes);
    }

    public function fill(mixed $attributes): static
    {
        $this->attributes = array_replace($this->attributes, items($attributes));

        return $this;
    }

    public function get(mixed $key, mixed $default = null): mixed
    {
        return digAll($this->attributes, $key, $default);
    }

    public function value(mixed $key, mixed $default = null): mixed
    {
        return digAll($this->attributes, $key, $default);
    }

    public function set(mixed $key, mixed $value): static
    {
        Arr::set($this->attributes, $key, $value);

        return $this;
    }

    public function scope(string $key, mixed $default = null): static
    {
        return new static($this->get($key, $default));
    }

    public function has(mixed $key): bool
    {
        return Arr::has($this->attributes, $key);
    }

    public function only(mixed ...$keys): array
    {
        return pick($this->attributes, Arr::flatten($keys));
    }

    public function except(mixed ...$keys): array
    {
        return Arr::except($this->attributes, Arr::flatten($keys));
    }

    public function collect(?string $key = null): Collection
    {
        return new Collection($this->get($key));
    }

    public function isEmpty(): bool {}

    public function isNotEmpty(): bool {}

    public function all(): array
    {
        return $this->attributes;
    }

    public function getAttributes(): array
    {
        return $this->attributes;
    }

    public function toArray(): array
    {
        return $this->attributes;
    }

    public function getIterator(): array
    {
        return $this->attributes;
    }

    public function jsonSerialize(): array
    {
        return $this->toArray();
    }

    public function toJson(int $options = 0): string
    {
        return json_encode($this);
    }

    public function __call(string $method, array $parameters): mixed
    {
        if (static::hasMacro($method)) {
            return static::runMacro($this, $method, $parameters);
        }
        $this->attributes[$method] = $parameters === [] ? true : $parameters[0];

        return $this;
    }

    public function __get(mixed $key): mixed
    {
        return dig($this->attributes, [$key]);
    }

    public function offsetGet(mixed $key): mixed
    {
        return dig($this->attributes, [$key]);
    }

    public function __set(mixed $key, mixed $value): void
    {
        $this->attributes[$key] = $value;
    }

    public function offsetSet(mixed $key, mixed $value): void
    {
        $this->attributes[$key] = $value;
    }

    public function __isset(mixed $key): bool
    {
        return isset($this->attributes[$key]);
    }

    public function offsetExists(mixed $key): bool
    {
        return isset($this->attributes[$key]);
    }

    public function __unset(mixed $key): void
    {
        unset($this->attributes[$key]);
    }

    public function offsetUnset(mixed $key): void
    {
        unset($this->attributes[$key]);
    }
}

/** Whatever is put in, it holds lists of messages under any keys. */
class MessageBag implements Jsonable, \JsonSerializable, MessageBagContract, MessageProvider, \Stringable
{
    public function __construct(array $messages = []) {}

    public function add(mixed ...$arguments): static
    {
        return $this;
    }

    public function addIf(mixed ...$arguments): static
    {
        return $this;
    }

    public function merge(mixed ...$arguments): static
    {
        return $this;
    }

    public function forget(mixed ...$arguments): static
    {
        return $this;
    }

    public function setFormat(mixed ...$arguments): static
    {
        return $this;
    }

    public function getMessageBag(mixed ...$arguments): static
    {
        return $this;
    }

    public function messages(): array
    {
        return mapOf(listOf(anyString()));
    }

    public function getMessages(): array
    {
        return mapOf(listOf(anyString()));
    }

    public function toArray(): array
    {
        return mapOf(listOf(anyString()));
    }

    public function jsonSerialize(): array
    {
        return mapOf(listOf(anyString()));
    }

    public function all(mixed ...$arguments): array
    {
        return listOf(anyString());
    }

    public function unique(mixed ...$arguments): array
    {
        return listOf(anyString());
    }

    public function keys(mixed ...$arguments): array
    {
        return listOf(anyString());
    }

    public function get(mixed ...$arguments): array
    {
        return listOf(anyString());
    }

    public function first(?string $key = null, ?string $format = null): string {}

    public function has(mixed ...$keys): bool {}

    public function hasAny(mixed ...$keys): bool {}

    public function missing(mixed ...$keys): bool {}

    public function any(mixed ...$keys): bool {}

    public function isEmpty(mixed ...$keys): bool {}

    public function isNotEmpty(mixed ...$keys): bool {}

    public function count(): int {}

    public function toJson(): string
    {
        return json_encode($this);
    }

    public function __toString(): string
    {
        return json_encode($this);
    }
}
