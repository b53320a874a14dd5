<?php

namespace Doctrine\Common\Collections;

use Closure;

use function OaGen\{anyValue, either, listOf};

interface ReadableCollection extends \IteratorAggregate, \Countable
{
    const OA_IMPLEMENTATION = ArrayCollection::class;
}

interface Collection extends ReadableCollection, \ArrayAccess
{
    const OA_IMPLEMENTATION = ArrayCollection::class;
}

interface Selectable {}

class ArrayCollection implements Collection, Selectable
{
    const OA_ELEMENTS = 'elements';

    private $elements = [];

    public function __construct(array $elements = [])
    {
        $this->elements = $elements;
    }

    public function __assume(mixed ...$types): void
    {
        $this->elements = listOf($types === [] ? \OaGen\unknown('the collection does not say of what') : end($types));
    }

    public function toArray(): array
    {
        return $this->elements;
    }

    public function getIterator(): \ArrayIterator
    {
        return new \ArrayIterator($this->elements);
    }

    public function getValues(): array
    {
        return array_values($this->elements);
    }

    public function getKeys(): array
    {
        return array_keys($this->elements);
    }

    public function add(mixed $element): void
    {
        $this->elements[] = $element;
    }

    public function set(mixed $key, mixed $value): void
    {
        $this->elements[$key] = $value;
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        $offset === null ? $this->add($value) : $this->set($offset, $value);
    }

    public function get(mixed $key): mixed
    {
        return $this->elements[$key] ?? null;
    }

    public function offsetGet(mixed $offset): mixed
    {
        return $this->get($offset);
    }

    public function first(): mixed
    {
        return either(anyValue($this->elements) ?? false, false);
    }

    public function last(): mixed
    {
        return $this->first();
    }

    public function current(): mixed
    {
        return $this->first();
    }

    public function findFirst(Closure $p): mixed
    {
        return either(anyValue($this->elements), null);
    }

    public function map(Closure $func): self
    {
        return new self(array_map($func, $this->elements));
    }

    public function filter(Closure $p): self
    {
        return new self(array_filter($this->elements, $p));
    }

    public function matching(mixed $criteria): self
    {
        return new self($this->slice(0));
    }

    public function slice(int $offset, ?int $length = null): array
    {
        return $this->elements === [] ? [] : listOf(anyValue($this->elements));
    }

    public function reduce(Closure $func, mixed $initial = null): mixed
    {
        return array_reduce($this->elements, $func, $initial);
    }

    public function count(): int {}

    public function isEmpty(): bool {}

    public function contains(mixed $element): bool {}

    public function containsKey(mixed $key): bool {}

    public function offsetExists(mixed $offset): bool {}

    public function exists(Closure $p): bool {}

    public function forAll(Closure $p): bool {}

    public function removeElement(mixed $element): bool {}

    public function clear(): void {}
}
