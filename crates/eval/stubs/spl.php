<?php

trait OaGenArrayStorage
{
    private array $storage = [];

    public function __construct(array|object $array = [], int $flags = 0)
    {
        $this->storage = iterator_to_array($array);
    }

    public function __assume(mixed ...$types): void
    {
        $element = $types ? end($types) : OaGen\unknown('its declared type does not say what it holds');
        $this->storage = count($types) > 1 && is_string($types[0]) ? OaGen\mapOf($element) : OaGen\listOf($element);
    }

    public function offsetExists(mixed $key): bool
    {
        return array_key_exists($key, $this->storage);
    }

    public function offsetGet(mixed $key): mixed
    {
        return $this->storage[$key];
    }

    public function offsetSet(mixed $key, mixed $value): void
    {
        if ($key === null && OaGen\isKnown($key)) {
            $this->storage[] = $value;
        } else {
            $this->storage[$key] = $value;
        }
    }

    public function offsetUnset(mixed $key): void
    {
        unset($this->storage[$key]);
    }

    public function append(mixed $value): void
    {
        $this->storage[] = $value;
    }

    public function count(): int
    {
        return count($this->storage);
    }

    public function getArrayCopy(): array
    {
        return $this->storage;
    }

    public function getIterator(): iterable
    {
        return new ArrayIterator($this->storage);
    }
}

class ArrayObject implements IteratorAggregate, ArrayAccess, Countable
{
    use OaGenArrayStorage;

    public const STD_PROP_LIST = 1;
    public const ARRAY_AS_PROPS = 2;

    public function exchangeArray(array|object $array): array
    {
        [$old, $this->storage] = [$this->storage, iterator_to_array($array)];

        return $old;
    }

    /** PHP has no such method, but this is what `json_encode` writes. */
    public function jsonSerialize(): mixed
    {
        return (object) $this->storage;
    }
}

/** Its position is not kept. */
class ArrayIterator implements Iterator, ArrayAccess, Countable
{
    use OaGenArrayStorage;

    public function getIterator(): iterable
    {
        return $this->storage;
    }

    public function current(): mixed
    {
        return OaGen\anyValue($this->storage);
    }

    public function key(): mixed
    {
        return OaGen\anyKey($this->storage);
    }

    public function valid(): bool {}

    public function next(): void {}

    public function rewind(): void {}
}

class RecursiveArrayIterator extends ArrayIterator {}
class EmptyIterator extends ArrayIterator {}
class IteratorIterator extends ArrayIterator {}

class CallbackFilterIterator extends ArrayIterator
{
    public function __construct(iterable $iterator, callable $callback)
    {
        parent::__construct(array_filter(iterator_to_array($iterator), $callback, ARRAY_FILTER_USE_BOTH));
    }
}

class SplDoublyLinkedList extends ArrayIterator
{
    private array $storage = [];

    public function push(mixed $value): void
    {
        $this->storage[] = $value;
    }

    public function pop(): mixed
    {
        return array_pop($this->storage);
    }

    public function shift(): mixed
    {
        return array_shift($this->storage);
    }

    public function top(): mixed
    {
        return array_last($this->storage);
    }

    public function isEmpty(): bool
    {
        return !$this->storage;
    }

    public function toArray(): array
    {
        return $this->storage;
    }
}

class SplQueue extends SplDoublyLinkedList
{
    public function enqueue(mixed $value): void
    {
        $this->push($value);
    }

    public function dequeue(): mixed
    {
        return $this->shift();
    }
}

class SplStack extends SplDoublyLinkedList
{
    public function getIterator(): iterable
    {
        return array_reverse($this->toArray(), true);
    }
}

/** One object stands for many, so it is never certain that a given one is inside. */
class SplObjectStorage implements Iterator, ArrayAccess, Countable
{
    private array $objects = [];
    private array $data = [];

    public function attach(object $object, mixed $info = null): void
    {
        $this->objects[] = $object;
        $this->data[] = $info;
    }

    public function offsetSet(mixed $object, mixed $info = null): void
    {
        $this->attach($object, $info);
    }

    public function offsetGet(mixed $object): mixed
    {
        return OaGen\anyValue($this->data);
    }

    public function offsetExists(mixed $object): bool
    {
        return $this->objects && OaGen\anyBool();
    }

    public function contains(object $object): bool
    {
        return $this->offsetExists($object);
    }

    public function offsetUnset(mixed $object): void {}

    public function detach(object $object): void {}

    public function count(): int {}

    public function getIterator(): iterable
    {
        return $this->objects ? OaGen\listOf(OaGen\anyValue($this->objects)) : [];
    }
}

final class WeakMap extends SplObjectStorage {}

function iterator_count(iterable $iterator): int
{
    return count(iterator_to_array($iterator, false));
}
