<?php

// myclabs/php-enum, whose cases are the constants of a class.

namespace MyCLabs\Enum;

use function OaGen\{anyKey, anyValue, isConstant};
use function OaGen\Support\{constantsOf, mapEach};

abstract class Enum implements \JsonSerializable, \Stringable, \OaGen\Settled
{
    protected $value;

    public function __construct(mixed $value)
    {
        $this->value = isConstant($value) ? $value : anyValue(static::toArray());
    }

    public function __assume(): void
    {
        $this->value = anyValue(static::toArray());
    }

    public static function __callStatic(string $name, array $arguments): static
    {
        return new static(static::toArray()[$name]);
    }

    public static function from(mixed $value): static
    {
        return new static($value);
    }

    public static function toArray(): array
    {
        return constantsOf(static::class);
    }

    public static function keys(): array
    {
        return array_keys(static::toArray());
    }

    public static function values(): array
    {
        return mapEach(static::toArray(), fn (mixed $value): self => new static($value));
    }

    public static function search(mixed $value): string|false
    {
        return array_search($value, static::toArray(), true);
    }

    public static function isValid(mixed $value): bool {}

    public static function isValidKey(mixed $value): bool {}

    public static function assertValidValue(mixed $value): void {}

    public function getValue(): mixed
    {
        return $this->value;
    }

    /** Whichever case this is, JSON shows the type that all of them have. */
    public function jsonSerialize(): mixed
    {
        return anyValue(static::toArray());
    }

    public function getKey(): string
    {
        return anyKey(static::toArray());
    }

    public function equals(mixed $other = null): bool {}

    public function __toString(): string
    {
        return (string) $this->value;
    }
}
