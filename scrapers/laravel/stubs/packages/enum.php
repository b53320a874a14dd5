<?php

// bensampo/laravel-enum, whose cases are the constants of a class.

namespace BenSampo\Enum;

use Illuminate\Contracts\Database\Eloquent\Castable;
use Illuminate\Contracts\Support\Arrayable;

use function OaGen\{anyKey, anyString, anyValue, isConstant};
use function OaGen\Support\{constantsOf, mapEach, pick};

abstract class Enum implements Arrayable, Castable, \JsonSerializable, \OaGen\Settled
{
    public $value;
    public $key;
    public $description;

    public function __construct(mixed $value)
    {
        $this->value = isConstant($value) ? $value : static::getRandomValue();
        $this->key = static::getKey($this->value);
        $this->description = anyString();
    }

    public function __assume(): void
    {
        self::__construct(anyString());
    }

    public static function __callStatic(string $key, array $arguments): mixed
    {
        return new static(static::getValue($key));
    }

    public function __call(string $key, array $arguments): mixed
    {
        return static::__callStatic($key, $arguments);
    }

    public static function fromValue(mixed $value): static
    {
        return new static($value);
    }

    public static function getInstance(mixed $value): static
    {
        return new static($value);
    }

    public static function fromKey(string $key): static
    {
        return new static(static::getValue($key));
    }

    public static function coerce(mixed $keyOrValue): ?static {}

    public static function getRandomInstance(): static {}

    public static function getInstances(): array
    {
        return mapEach(static::asArray(), fn (mixed $value): self => new static($value));
    }

    public static function asArray(): array
    {
        return constantsOf(static::class);
    }

    public static function getConstants(): array
    {
        return constantsOf(static::class);
    }

    public static function getKeys(): array
    {
        return array_keys(static::asArray());
    }

    public static function getValues(mixed $keys = null): array
    {
        return array_values($keys === null ? static::asArray() : pick(static::asArray(), $keys));
    }

    public static function getKey(mixed $value): string
    {
        return isConstant($value) ? array_search($value, static::asArray(), true) : static::getRandomKey();
    }

    public static function getValue(string $key): mixed
    {
        return static::asArray()[$key];
    }

    public static function getRandomKey(): string
    {
        return anyKey(static::asArray());
    }

    public static function getRandomValue(): mixed
    {
        return anyValue(static::asArray());
    }

    public static function getDescription(mixed $value): string {}

    public static function asSelectArray(): array
    {
        return array_fill_keys(static::getValues(), anyString());
    }

    public static function toSelectArray(): array
    {
        return array_fill_keys(static::getValues(), anyString());
    }

    public static function hasKey(mixed ...$arguments): bool {}

    public static function hasValue(mixed ...$arguments): bool {}

    public static function castUsing(array $arguments): Casts\EnumCast
    {
        return new Casts\EnumCast(static::class);
    }

    public function is(mixed $other): bool {}

    public function isNot(mixed $other): bool {}

    public function in(mixed $other): bool {}

    public function notIn(mixed $other): bool {}

    /** Whichever case this is, JSON shows the type that all of them have. */
    public function toArray(): mixed
    {
        return static::getRandomValue();
    }

    public function jsonSerialize(): mixed
    {
        return $this->toArray();
    }

    public function __toString(): string
    {
        return (string) $this->value;
    }
}

abstract class FlaggedEnum extends Enum
{
    public static function getRandomValue(): int {}

    public static function flags(array $flags): static {}

    public function hasFlag(mixed $flags): bool {}

    public function hasFlags(mixed $flags): bool {}

    public function notHasFlag(mixed $flags): bool {}

    public function notHasFlags(mixed $flags): bool {}
}

namespace BenSampo\Enum\Contracts;

interface LocalizedEnum {}

namespace BenSampo\Enum\Traits;

trait CastsEnums {}

trait QueriesFlaggedEnums {}

namespace BenSampo\Enum\Casts;

class EnumCast implements \Illuminate\Contracts\Database\Eloquent\CastsAttributes
{
    public function __construct(protected string $enumClass) {}

    public function get(mixed $model, string $key, mixed $value, array $attributes): mixed
    {
        return $value === null ? null : \OaGen\assume($this->enumClass);
    }

    public function set(mixed $model, string $key, mixed $value, array $attributes): mixed
    {
        return $value;
    }
}

namespace BenSampo\Enum\Rules;

use OaGen\Laravel\RuleObject;

class EnumValue extends RuleObject
{
    public function __construct(string $enumClass, bool $strict = true)
    {
        $this->oaAdd('in', $enumClass::getValues());
    }
}

class Enum extends EnumValue {}

class EnumKey extends RuleObject
{
    public function __construct(string $enumClass)
    {
        $this->oaAdd('in', $enumClass::getKeys());
    }
}
