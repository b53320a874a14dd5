<?php

// The methods of a collection that make one value of its items.

namespace Illuminate\Support\Traits;

use Illuminate\Support\Arr;

use function OaGen\anyFloat;
use function OaGen\Support\{firstOf, mapEach, reordered, some, surely};

trait SummarizesItems
{
    public function count(): int
    {
        return count($this->items);
    }

    public function isEmpty(): bool
    {
        return !$this->items;
    }

    public function isNotEmpty(): bool
    {
        return (bool) $this->items;
    }

    public function containsOneItem(mixed ...$condition): bool {}

    public function containsManyItems(mixed ...$condition): bool {}

    public function hasSole(mixed ...$condition): bool {}

    public function hasMany(mixed ...$condition): bool {}

    public function contains(mixed ...$condition): bool
    {
        return count($condition) === 1 && !surely($condition[0] instanceof \Closure)
            ? in_array($condition[0], $this->items)
            : (bool) $this->matching($condition);
    }

    public function containsStrict(mixed ...$condition): bool
    {
        return $this->contains(...$condition);
    }

    public function some(mixed ...$condition): bool
    {
        return $this->contains(...$condition);
    }

    public function doesntContain(mixed ...$condition): bool
    {
        return !$this->contains(...$condition);
    }

    public function doesntContainStrict(mixed ...$condition): bool
    {
        return !$this->contains(...$condition);
    }

    public function every(mixed ...$condition): bool
    {
        return !Arr::reject($this->items, $this->condition($condition));
    }

    public function sum(mixed $callback = null): mixed
    {
        return array_sum(mapEach($this->items, Arr::reader($callback)));
    }

    public function avg(mixed $callback = null): int|float|null
    {
        return $this->items ? anyFloat() : null;
    }

    public function average(mixed $callback = null): int|float|null
    {
        return $this->items ? anyFloat() : null;
    }

    public function median(mixed $callback = null): int|float|null
    {
        return $this->items ? anyFloat() : null;
    }

    public function percentage(callable $callback, int $precision = 2): ?float {}

    public function min(mixed $callback = null): mixed
    {
        return firstOf(reordered(mapEach($this->items, Arr::reader($callback))));
    }

    public function max(mixed $callback = null): mixed
    {
        return firstOf(reordered(mapEach($this->items, Arr::reader($callback))));
    }

    public function mode(mixed $key = null): ?array
    {
        return $this->items ? some(Arr::pluck($this->items, $key)) : null;
    }

    public function reduce(callable $callback, mixed $initial = null): mixed
    {
        foreach ($this->items as $key => $item) {
            $initial = $callback($initial, $item, $key);
        }

        return $initial;
    }

    public function reduceWithKeys(callable $callback, mixed $initial = null): mixed
    {
        foreach ($this->items as $key => $item) {
            $initial = $callback($initial, $item, $key);
        }

        return $initial;
    }

    public function reduceSpread(callable $callback, mixed ...$initial): array
    {
        return $this->reduce(fn (array $carry, mixed ...$item): array => $callback(...$carry, ...$item), $initial);
    }

    public function implode(mixed $value = '', ?string $glue = null): string
    {
        return $glue === null && !surely(is_object($value))
            ? implode($value, $this->items)
            : implode($glue ?? '', mapEach($this->items, Arr::reader($value)));
    }

    public function join(string $glue, string $finalGlue = ''): string
    {
        return Arr::join($this->items, $glue, $finalGlue);
    }
}
