<?php

namespace OaGen\Laravel;

use Illuminate\Support\Arr;
use Illuminate\Support\Carbon;
use Illuminate\Support\Collection;
use Illuminate\Support\Stringable;

use function OaGen\anyBool;

/** The accessors that a request and validated input share. Its user has `all()` and `oaRead()`. */
trait ReadsData
{
    public function has(string|array $key): bool
    {
        foreach (is_array($key) ? $key : func_get_args() as $name) {
            $this->oaRead($name);
        }

        return anyBool();
    }

    public function exists(mixed ...$keys): bool
    {
        return $this->has(...$keys);
    }

    public function hasAny(mixed ...$keys): bool
    {
        return $this->has(...$keys);
    }

    public function filled(mixed ...$keys): bool
    {
        return $this->has(...$keys);
    }

    public function isNotFilled(mixed ...$keys): bool
    {
        return $this->has(...$keys);
    }

    public function anyFilled(mixed ...$keys): bool
    {
        return $this->has(...$keys);
    }

    public function missing(mixed ...$keys): bool
    {
        return $this->has(...$keys);
    }

    public function whenHas(string $key, callable $callback, ?callable $default = null): mixed
    {
        return ($this->has($key) ? $callback($this->oaRead($key)) : value($default)) ?: $this;
    }

    public function whenFilled(string $key, callable $callback, ?callable $default = null): mixed
    {
        return $this->whenHas($key, $callback, $default);
    }

    public function whenMissing(string $key, callable $callback, ?callable $default = null): mixed
    {
        return $this->whenHas($key, $callback, $default);
    }

    public function str(string $key, mixed $default = null): Stringable
    {
        return $this->string($key, $default);
    }

    public function string(string $key, mixed $default = null): Stringable
    {
        return new Stringable((string) $this->oaRead($key, $default));
    }

    public function boolean(?string $key = null, ?bool $default = null): bool
    {
        return (bool) $this->oaRead($key, $default);
    }

    public function integer(string $key, ?int $default = null): int
    {
        return (int) $this->oaRead($key, $default);
    }

    public function float(string $key, ?float $default = null): float
    {
        return (float) $this->oaRead($key, $default);
    }

    public function clamp(string $key, int|float $min, int|float $max, mixed $default = null): int|float
    {
        return is_int($min) ? $this->integer($key, $default) : $this->float($key, $default);
    }

    public function date(string $key, ?string $format = null, ?string $tz = null): ?Carbon
    {
        \OaGen\observeFormat($this->oaRead($key), $format === 'Y-m-d' ? 'date' : '');

        return anyBool() ? \OaGen\assume(Carbon::class) : null;
    }

    public function enum(string $key, string $enumClass, mixed $default = null): mixed
    {
        return $enumClass::tryFrom($this->oaRead($key)) ?? value($default);
    }

    public function enums(string $key, string $enumClass): array
    {
        return \OaGen\listOf($enumClass::from(\OaGen\anyValue($this->oaRead($key))));
    }

    public function array(mixed $key = null): array
    {
        return is_array($key) ? $this->only($key) : (array) $this->oaRead($key);
    }

    public function collect(mixed $key = null): Collection
    {
        return new Collection($this->array($key));
    }

    public function fluent(mixed $key = null): \Illuminate\Support\Fluent
    {
        return new \Illuminate\Support\Fluent($this->array($key));
    }

    public function only(mixed $keys): array
    {
        $chosen = [];
        foreach (is_array($keys) ? $keys : func_get_args() as $key) {
            $name = explode('.', $key)[0];
            $this->oaRead($key);
            $chosen[$name] = $this->oaRead($name);
        }

        return \OaGen\optional($chosen);
    }

    public function except(mixed $keys): array
    {
        return Arr::except($this->all(), is_array($keys) ? $keys : func_get_args());
    }

    /** @return list<string> */
    public function keys(): array {}
}
