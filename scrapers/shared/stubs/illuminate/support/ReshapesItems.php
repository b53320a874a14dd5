<?php

// The methods of a collection that change its items or their keys.

namespace Illuminate\Support\Traits;

use Illuminate\Support\Arr;

use function OaGen\{anyInt, anyValue, listOf};
use function OaGen\Support\{items, mapEach, some, surely};

trait ReshapesItems
{
    public function map(callable $callback): static
    {
        return new static(mapEach($this->items, $callback));
    }

    public function mapInto(string $class): static
    {
        return $this->map(fn (mixed $item, mixed $key): object => is_subclass_of($class, \BackedEnum::class)
            ? $class::from($item)
            : new $class($item, $key));
    }

    public function mapSpread(callable $callback): static
    {
        return new static(Arr::mapSpread($this->items, $callback));
    }

    public function mapWithKeys(callable $callback): static
    {
        return new static(Arr::mapWithKeys($this->items, $callback));
    }

    public function mapToDictionary(callable $callback): static
    {
        $pairs = Arr::mapWithKeys($this->items, $callback);

        return new static(mapEach($pairs, fn (): array => listOf(anyValue($pairs))));
    }

    public function mapToGroups(callable $callback): static
    {
        return new static(
            mapEach($this->mapToDictionary($callback)->all(), fn (array $group): self => new static($group))
        );
    }

    public function flatMap(callable $callback): static
    {
        return new static(Arr::collapse(mapEach($this->items, $callback)));
    }

    public function pluck(mixed $value, mixed $key = null): static
    {
        return new static(Arr::pluck($this->items, $value, $key));
    }

    public function select(mixed ...$keys): static
    {
        return new static(Arr::select($this->items, Arr::flatten($keys)));
    }

    public function keyBy(mixed $keyBy): static
    {
        return new static(Arr::keyBy($this->items, $keyBy));
    }

    public function groupBy(mixed $groupBy, bool $preserveKeys = false): static
    {
        $levels = surely(is_array($groupBy)) ? $groupBy : [$groupBy];
        [$read, $groups] = [Arr::reader($levels[0]), []];
        $group = new static(some($preserveKeys ? $this->items : array_values($this->items)));
        if (surely(count($levels) > 1)) {
            $group = $group->groupBy(array_slice($levels, 1), $preserveKeys);
        }
        foreach ($this->items as $key => $item) {
            $name = $read($item, $key);
            $groups[Arr::asKey(surely(is_array($name)) ? anyValue($name) : $name)] = $group;
        }

        return new static($groups);
    }

    public function countBy(mixed $countBy = null): static
    {
        return new static(mapEach(Arr::keyBy($this->items, $countBy), fn (): int => anyInt()));
    }

    public function values(): static
    {
        return new static(array_values($this->items));
    }

    public function keys(): static
    {
        return new static(array_keys($this->items));
    }

    public function flip(): static
    {
        return new static(array_flip($this->items));
    }

    public function collapse(): static
    {
        return new static(Arr::collapse($this->items));
    }

    public function collapseWithKeys(): static
    {
        return $this->mapWithKeys(fn (mixed $item): array => items($item));
    }

    public function flatten(int|float $depth = 8): static
    {
        return new static(Arr::flatten($this->items, $depth));
    }

    public function dot(): static
    {
        return new static(Arr::dot($this->items));
    }

    public function undot(): static
    {
        return new static(Arr::undot($this->items));
    }

    public function merge(mixed $items): static
    {
        return new static(array_merge($this->items, items($items)));
    }

    public function mergeRecursive(mixed $items): static
    {
        return new static(array_merge_recursive($this->items, items($items)));
    }

    public function replace(mixed $items): static
    {
        return new static(array_replace($this->items, items($items)));
    }

    public function replaceRecursive(mixed $items): static
    {
        return new static(array_replace_recursive($this->items, items($items)));
    }

    public function union(mixed $items): static
    {
        return new static($this->items + items($items));
    }

    public function concat(iterable $source): static
    {
        return new static([...$this->items, ...array_values(items($source))]);
    }

    public function combine(mixed $values): static
    {
        return new static(array_combine($this->items, items($values)));
    }

    public function crossJoin(mixed ...$lists): static
    {
        return new static(Arr::crossJoin($this->items, ...$lists));
    }

    public function zip(mixed ...$lists): static
    {
        return new static(listOf(new static(anyValue(Arr::crossJoin($this->items, ...$lists)))));
    }

    public function multiply(int $multiplier): static
    {
        return new static(some(array_values($this->items)));
    }

    public function pad(int $size, mixed $value): static
    {
        return new static(array_pad($this->items, $size, $value));
    }
}
