<?php

namespace Carbon;

use function OaGen\{allocate, anyBool, anyFloat, anyInt, anyString, listOf};
use function OaGen\Support\mapEach;

class CarbonInterval extends \DateInterval implements \OaGen\Settled
{
    public function __construct(mixed ...$arguments) {}

    public static function createFromDateString(string $datetime): static {}

    public static function __callStatic(string $method, array $parameters): static
    {
        return allocate(static::class);
    }

    public function __call(string $method, array $parameters): mixed
    {
        return preg_match('/^(is|eq|ne$|gte?$|lte?$|greater|less|between)/', $method) ? anyBool() : $this;
    }

    public function __get(string $name): int|float
    {
        return str_starts_with($name, 'total') ? anyFloat() : anyInt();
    }

    public function total(string $unit): float {}

    public function spec(): string
    {
        return anyString('duration');
    }

    public function forHumans(mixed ...$arguments): string {}

    public function format(mixed ...$arguments): string {}

    public function __toString(): string {}

    public function toPeriod(mixed ...$arguments): CarbonPeriod {}

    public function toArray(): array
    {
        $units = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'microseconds'];

        return array_fill_keys($units, anyInt());
    }
}

class CarbonPeriod implements \Countable, \IteratorAggregate, \JsonSerializable, \OaGen\Settled
{
    const EXCLUDE_START_DATE = 1, EXCLUDE_END_DATE = 2, IMMUTABLE = 4;

    public Carbon $start;
    public Carbon $end;

    public function __construct(mixed ...$arguments) {}

    public static function __callStatic(string $method, array $parameters): static
    {
        return \OaGen\assume(static::class);
    }

    public function __call(string $method, array $parameters): mixed
    {
        return preg_match('/^(is|has|contains|overlaps|starts|ends|eq|ne$)/', $method) ? anyBool() : $this;
    }

    public function getIterator(): array
    {
        return listOf(allocate(Carbon::class));
    }

    public function toArray(): array
    {
        return listOf(allocate(Carbon::class));
    }

    public function jsonSerialize(): array
    {
        return listOf(allocate(Carbon::class));
    }

    public function map(callable $callback): array
    {
        return mapEach($this->toArray(), $callback);
    }

    public function forEach(callable $callback): array
    {
        return mapEach($this->toArray(), $callback);
    }

    public function first(): Carbon {}

    public function last(): Carbon {}

    public function getStartDate(): Carbon {}

    public function getEndDate(): Carbon {}

    public function current(): Carbon {}

    public function getDateInterval(): CarbonInterval {}

    public function count(): int {}

    public function toString(): string {}

    public function toIso8601String(): string {}

    public function __toString(): string {}
}
