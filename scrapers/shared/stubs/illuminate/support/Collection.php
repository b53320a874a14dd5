<?php

// A list that is filtered or sorted counts as a list, although PHP keeps its keys.

namespace Illuminate\Support;

use Illuminate\Contracts\Support\{Arrayable, Jsonable};
use Illuminate\Support\Traits\{Conditionable, FiltersItems, Macroable, ReshapesItems, SummarizesItems};

use function OaGen\{anyInt, anyValue, eachCase, listOf, mapOf, unknown};
use function OaGen\Support\{dig, firstOf, holds, items, keep, lastOf, mapEach, some, surely};

interface Enumerable extends Arrayable, \Countable, \IteratorAggregate, Jsonable, \JsonSerializable
{
    const OA_IMPLEMENTATION = Collection::class;
}

class ItemNotFoundException extends \RuntimeException {}

class MultipleItemsFoundException extends \RuntimeException {}

class Collection implements \ArrayAccess, Enumerable
{
    use Conditionable;
    use FiltersItems;
    use Macroable;
    use ReshapesItems;
    use SummarizesItems;

    const OA_ELEMENTS = 'items';

    protected $items = [];

    public function __construct(mixed $items = [])
    {
        $this->items = items($items);
    }

    public function __assume(mixed ...$types): void
    {
        $this->items = match (count($types)) {
            0 => items(unknown('the declared type `Collection` does not say of what')),
            1 => listOf($types[0]),
            default => surely(is_string($types[0])) ? mapOf($types[1]) : listOf($types[1]),
        };
    }

    public static function make(mixed $items = []): static
    {
        return new static($items);
    }

    public static function empty(): static
    {
        return new static([]);
    }

    public static function wrap(mixed $value): static
    {
        return new static(eachCase(
            $value,
            fn (mixed $case): array => surely($case instanceof Enumerable) ? $case->all() : Arr::wrap($case),
        ));
    }

    public static function unwrap(mixed $value): mixed
    {
        return eachCase($value, fn (mixed $case): mixed => surely($case instanceof Enumerable) ? $case->all() : $case);
    }

    public static function range(int $from, int $to, int $step = 1): static
    {
        return new static(range($from, $to, $step));
    }

    public static function times(int $number, ?callable $callback = null): static
    {
        return new static($callback === null ? listOf(anyInt()) : mapEach(listOf(anyInt()), $callback));
    }

    public static function fromJson(string $json): static
    {
        return new static(json_decode($json, true));
    }

    public static function proxy(string $method): void {}

    public function __get(string $key): mixed
    {
        return method_exists($this, $key)
            ? new HigherOrderCollectionProxy($this, $key)
            : unknown("a collection has no property `$key`");
    }

    public function all(): array
    {
        return $this->items;
    }

    public function toArray(): array
    {
        return mapEach($this->items, fn (mixed $item): mixed => eachCase(
            $item,
            fn (mixed $case): mixed => surely($case instanceof Arrayable) ? self::labelled($case) : $case,
        ));
    }

    public function jsonSerialize(): array
    {
        return $this->items;
    }

    public function toJson(int $options = 0): string
    {
        return json_encode($this);
    }

    public function toPrettyJson(int $options = 0): string
    {
        return json_encode($this);
    }

    public function __toString(): string
    {
        return json_encode($this);
    }

    public function getIterator(): iterable
    {
        return $this->items;
    }

    public function collect(): Collection
    {
        return new Collection($this->items);
    }

    public function toBase(): Collection
    {
        return new Collection($this->items);
    }

    public function lazy(): LazyCollection
    {
        return new LazyCollection($this->items);
    }

    public function get(mixed $key, mixed $default = null): mixed
    {
        return dig($this->items, [$key], $default);
    }

    public function getOrPut(mixed $key, mixed $value): mixed
    {
        return $this->items[$key] = dig($this->items, [$key], $value);
    }

    public function has(mixed ...$keys): bool
    {
        return Arr::has($this->items, Arr::flatten($keys));
    }

    public function hasAny(mixed ...$keys): bool
    {
        return Arr::hasAny($this->items, Arr::flatten($keys));
    }

    public function first(?callable $callback = null, mixed $default = null): mixed
    {
        return firstOf($callback === null ? $this->items : keep($this->items, $callback), $default);
    }

    public function last(?callable $callback = null, mixed $default = null): mixed
    {
        return lastOf($callback === null ? $this->items : keep($this->items, $callback), $default);
    }

    public function firstWhere(mixed ...$condition): mixed
    {
        return firstOf($this->matching($condition));
    }

    public function firstOrFail(mixed ...$condition): mixed
    {
        return firstOf($this->matching($condition), fn (): never => throw new ItemNotFoundException());
    }

    public function sole(mixed ...$condition): mixed
    {
        return $this->firstOrFail(...$condition);
    }

    public function value(string $key, mixed $default = null): mixed
    {
        return dig(firstOf($this->items), $key, $default);
    }

    public function random(mixed $number = null, bool $preserveKeys = false): mixed
    {
        return $number === null ? anyValue($this->items) : new static(Arr::random($this->items, 1, $preserveKeys));
    }

    public function before(mixed $value, bool $strict = false): mixed
    {
        return firstOf(some($this->items));
    }

    public function after(mixed $value, bool $strict = false): mixed
    {
        return firstOf(some($this->items));
    }

    public function search(mixed $value, bool $strict = false): mixed
    {
        return surely($value instanceof \Closure)
            ? array_search(true, mapEach($this->items, $value))
            : array_search($value, $this->items, $strict);
    }

    public function add(mixed $item): static
    {
        $this->items[] = $item;

        return $this;
    }

    public function push(mixed ...$values): static
    {
        foreach ($values as $value) {
            $this->items[] = $value;
        }

        return $this;
    }

    public function put(mixed $key, mixed $value): static
    {
        $this->offsetSet($key, $value);

        return $this;
    }

    public function prepend(mixed $value, mixed $key = null): static
    {
        $this->items = Arr::prepend($this->items, $value, $key);

        return $this;
    }

    public function unshift(mixed ...$values): static
    {
        $this->items = [...$values, ...$this->items];

        return $this;
    }

    public function forget(mixed $keys): static
    {
        foreach (items($keys) as $key) {
            unset($this->items[$key]);
        }

        return $this;
    }

    public function pull(mixed $key, mixed $default = null): mixed
    {
        return Arr::pull($this->items, $key, $default);
    }

    public function pop(int $count = 1): mixed
    {
        return $count === 1 ? array_pop($this->items) : $this->splice(0);
    }

    public function shift(int $count = 1): mixed
    {
        return $count === 1 ? array_shift($this->items) : $this->splice(0);
    }

    public function splice(int $offset, ?int $length = null, mixed $replacement = []): static
    {
        $removed = some($this->items);
        $this->items = some([...$removed, ...items($replacement)]);

        return new static($removed);
    }

    public function transform(callable $callback): static
    {
        $this->items = mapEach($this->items, $callback);

        return $this;
    }

    public function each(callable $callback): static
    {
        mapEach($this->items, $callback);

        return $this;
    }

    public function eachSpread(callable $callback): static
    {
        Arr::mapSpread($this->items, $callback);

        return $this;
    }

    public function tap(callable $callback): static
    {
        $callback($this);

        return $this;
    }

    public function pipe(callable $callback): mixed
    {
        return $callback($this);
    }

    public function pipeInto(string $class): object
    {
        return new $class($this);
    }

    public function pipeThrough(iterable $callbacks): mixed
    {
        $carry = $this;
        foreach ($callbacks as $callback) {
            $carry = $callback($carry);
        }

        return $carry;
    }

    public function whenEmpty(callable $callback, ?callable $default = null): mixed
    {
        return $this->when($this->isEmpty(), $callback, $default);
    }

    public function whenNotEmpty(callable $callback, ?callable $default = null): mixed
    {
        return $this->when($this->isNotEmpty(), $callback, $default);
    }

    public function unlessEmpty(callable $callback, ?callable $default = null): mixed
    {
        return $this->whenNotEmpty($callback, $default);
    }

    public function unlessNotEmpty(callable $callback, ?callable $default = null): mixed
    {
        return $this->whenEmpty($callback, $default);
    }

    public function ensure(mixed $type): static
    {
        return $this;
    }

    public function escapeWhenCastingToString(bool $escape = true): static
    {
        return $this;
    }

    public function offsetExists(mixed $key): bool
    {
        return holds($this->items, [$key]);
    }

    public function offsetGet(mixed $key): mixed
    {
        return $this->items[$key];
    }

    public function offsetSet(mixed $key, mixed $value): void
    {
        if (surely($key === null)) {
            $this->items[] = $value;
        } else {
            $this->items[Arr::asKey($key)] = $value;
        }
    }

    public function offsetUnset(mixed $key): void
    {
        unset($this->items[$key]);
    }

    protected function getArrayableItems(mixed $items): array
    {
        return items($items);
    }

    private static function labelled(Arrayable $item): mixed
    {
        return $item instanceof Enumerable ? $item->toArray() : \OaGen\label($item->toArray(), $item::class);
    }
}

class LazyCollection extends Collection
{
    public function __construct(mixed $source = [])
    {
        $this->items = items(surely($source instanceof \Closure) ? $source() : $source);
    }

    public function eager(): static
    {
        return $this;
    }

    public function remember(): static
    {
        return $this;
    }

    public function tapEach(callable $callback): static
    {
        return $this->each($callback);
    }

    public function takeUntilTimeout(mixed $timeout): static
    {
        return new static(some($this->items));
    }

    public function throttle(float $seconds): static
    {
        return $this;
    }
}
