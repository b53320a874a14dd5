<?php

// The methods of a collection that choose and order its items.

namespace Illuminate\Support\Traits;

use Illuminate\Support\Arr;

use function OaGen\{anyBool, isConstant, listOf};
use function OaGen\Support\{dig, items, keep, mapEach, pick, reordered, some, surely, withKeptKeys};

trait FiltersItems
{
    public function filter(?callable $callback = null): static
    {
        return $this->oaKeepingKeys(keep($this->items, $callback));
    }

    public function reject(mixed $callback = true): static
    {
        $test = surely(is_object($callback)) ? $callback : fn (mixed $item): bool => $item == $callback;

        return $this->oaKeepingKeys(Arr::reject($this->items, $test));
    }

    public function where(mixed ...$condition): static
    {
        return $this->oaKeepingKeys($this->matching($condition));
    }

    public function whereStrict(mixed ...$condition): static
    {
        return $this->oaKeepingKeys($this->matching($condition));
    }

    public function whereNull(?string $key = null): static
    {
        return $this->filter(fn (mixed $item): bool => dig($item, $key) === null);
    }

    public function whereNotNull(?string $key = null): static
    {
        return $this->filter(fn (mixed $item): bool => dig($item, $key) !== null);
    }

    public function whereIn(string $key, mixed $values, bool $strict = false): static
    {
        return $this->filter(fn (mixed $item): bool => in_array(dig($item, $key), items($values)));
    }

    public function whereInStrict(string $key, mixed $values, bool $strict = false): static
    {
        return $this->filter(fn (mixed $item): bool => in_array(dig($item, $key), items($values)));
    }

    public function whereNotIn(string $key, mixed $values, bool $strict = false): static
    {
        return $this->filter(fn (mixed $item): bool => !in_array(dig($item, $key), items($values)));
    }

    public function whereNotInStrict(string $key, mixed $values, bool $strict = false): static
    {
        return $this->filter(fn (mixed $item): bool => !in_array(dig($item, $key), items($values)));
    }

    public function whereBetween(string $key, mixed $values): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function whereNotBetween(string $key, mixed $values): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function whereInstanceOf(mixed $type): static
    {
        return $this->filter(fn (mixed $item): bool => is_string($type) ? $item instanceof $type : anyBool());
    }

    public function partition(mixed ...$condition): static
    {
        $test = $this->condition($condition);

        return new static([$this->filter($test), $this->oaKeepingKeys(Arr::reject($this->items, $test))]);
    }

    public function only(mixed ...$keys): static
    {
        return new static($keys === [null] ? $this->items : pick($this->items, Arr::flatten($keys)));
    }

    public function except(mixed ...$keys): static
    {
        return new static(Arr::except($this->items, Arr::flatten($keys)));
    }

    public function unique(mixed $key = null, bool $strict = false): static
    {
        return $key === null && isConstant($this->items)
            ? new static(array_unique($this->items))
            : $this->oaKeepingKeys(some($this->items));
    }

    public function uniqueStrict(mixed $key = null, bool $strict = false): static
    {
        return $key === null && isConstant($this->items)
            ? new static(array_unique($this->items))
            : $this->oaKeepingKeys(some($this->items));
    }

    public function duplicates(mixed $callback = null, bool $strict = false): static
    {
        return $this->oaKeepingKeys(some(mapEach($this->items, Arr::reader($callback))));
    }

    public function duplicatesStrict(mixed $callback = null, bool $strict = false): static
    {
        return $this->oaKeepingKeys(some(mapEach($this->items, Arr::reader($callback))));
    }

    public function diff(mixed $items): static
    {
        return $this->oaKeepingKeys(array_diff($this->items, items($items)));
    }

    public function diffKeys(mixed $items): static
    {
        return $this->oaKeepingKeys(array_diff_key($this->items, items($items)));
    }

    public function intersect(mixed $items): static
    {
        return $this->oaKeepingKeys(array_intersect($this->items, items($items)));
    }

    public function intersectByKeys(mixed $items): static
    {
        return new static(pick($this->items, array_keys(items($items))));
    }

    public function diffAssoc(mixed $items): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function intersectAssoc(mixed $items): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function diffUsing(mixed $items, callable $callback): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function diffKeysUsing(mixed $items, callable $callback): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function diffAssocUsing(mixed $items, callable $callback): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function intersectUsing(mixed $items, callable $callback): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function slice(int $offset, ?int $length = null): static
    {
        $isFixed = isConstant([$offset, $length, count($this->items)]);

        return match (true) {
            $isFixed => new static(array_slice($this->items, $offset, $length, true)),
            surely($offset === 0) => new static(some($this->items)),
            default => $this->oaKeepingKeys(some($this->items)),
        };
    }

    public function skip(int $count): static
    {
        return $this->slice($count);
    }

    public function take(int $limit): static
    {
        return surely($limit < 0) ? $this->slice($limit) : $this->slice(0, $limit);
    }

    public function forPage(int $page, int $perPage): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function nth(int $step, int $offset = 0): static
    {
        return new static(some(array_values($this->items)));
    }

    public function skipUntil(mixed $value): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function skipWhile(mixed $value): static
    {
        return $this->oaKeepingKeys(some($this->items));
    }

    public function takeUntil(mixed $value): static
    {
        return new static(some($this->items));
    }

    public function takeWhile(mixed $value): static
    {
        return new static(some($this->items));
    }

    public function sort(mixed $callback = null): static
    {
        $items = $this->items;
        if ($callback !== null || !isConstant($items) || !array_is_list($items)) {
            return $this->oaKeepingKeys(reordered($items));
        }
        sort($items);

        return new static($items);
    }

    public function sortDesc(int $options = 0): static
    {
        return $this->sort()->reverse();
    }

    public function sortBy(mixed $callback, int $options = 0, bool $descending = false): static
    {
        return $this->oaKeepingKeys(reordered($this->items));
    }

    public function sortByDesc(mixed $callback, int $options = 0, bool $descending = false): static
    {
        return $this->oaKeepingKeys(reordered($this->items));
    }

    public function sortKeys(mixed ...$options): static
    {
        return new static($this->items);
    }

    public function sortKeysDesc(mixed ...$options): static
    {
        return new static($this->items);
    }

    public function sortKeysUsing(mixed ...$options): static
    {
        return new static($this->items);
    }

    public function reverse(): static
    {
        return $this->oaKeepingKeys(array_reverse($this->items));
    }

    public function shuffle(): static
    {
        return new static(Arr::shuffle($this->items));
    }

    public function chunk(int $size, bool $preserveKeys = true): static
    {
        return new static(listOf(new static(some($this->items))));
    }

    public function chunkWhile(callable $callback): static
    {
        return $this->chunk(1);
    }

    public function split(int $numberOfGroups): static
    {
        return $this->chunk(1);
    }

    public function splitIn(int $numberOfGroups): static
    {
        return $this->chunk(1);
    }

    public function sliding(int $size = 2, int $step = 1): static
    {
        return $this->chunk($size);
    }

    protected function oaKeepingKeys(array $items): static
    {
        return new static(withKeptKeys($items));
    }

    /** The items that may meet the arguments of `where()`. */
    protected function matching(array $condition): array
    {
        return $condition === [] ? $this->items : keep($this->items, $this->condition($condition));
    }

    protected function condition(array $arguments): callable
    {
        $read = Arr::reader($arguments[0] ?? null);
        if (count($arguments) === 1) {
            return $read;
        }
        [$operator, $value] = count($arguments) === 2 ? ['=', $arguments[1] ?? null] : array_slice($arguments, 1);

        return fn (mixed $item): bool => match ($operator) {
            '=', '==', '===' => $read($item) == $value,
            '!=', '<>', '!==' => $read($item) != $value,
            '<' => $read($item) < $value,
            '<=' => $read($item) <= $value,
            '>' => $read($item) > $value,
            '>=' => $read($item) >= $value,
            default => anyBool(),
        };
    }
}
