<?php

use Illuminate\Support\{Arr, Carbon, Collection, Env, Fluent, HigherOrderTapProxy, Optional, Str};

use function OaGen\isKnown;
use function OaGen\Support\{digAll, firstOf, lastOf, surely};

function collect(mixed $value = []): Collection
{
    return new Collection($value);
}

function data_get(mixed $target, mixed $key, mixed $default = null): mixed
{
    return digAll($target, $key, $default);
}

function data_has(mixed $target, mixed $key): bool
{
    return Arr::has($target, $key);
}

function data_set(mixed &$target, mixed $key, mixed $value, bool $overwrite = true): mixed
{
    if (!surely(is_string($key) && str_contains($key, '*.'))) {
        return Arr::set($target, $key, $overwrite ? $value : digAll($target, $key, $value));
    }
    [$list, $deeper] = explode('*.', $key, 2);
    $list = $list === '' ? null : rtrim($list, '.');
    $change = fn (mixed $item): mixed => data_set($item, $deeper, $value, $overwrite);

    return Arr::set($target, $list, Arr::map(digAll($target, $list), $change));
}

function data_fill(mixed &$target, mixed $key, mixed $value): mixed
{
    return data_set($target, $key, $value, false);
}

function data_forget(mixed &$target, mixed $key): mixed
{
    return $target = Arr::except($target, $key);
}

function head(mixed $array): mixed
{
    return firstOf($array, false);
}

function last(mixed $array): mixed
{
    return lastOf($array, false);
}

function value(mixed $value, mixed ...$args): mixed
{
    if (!isKnown($value)) {
        return $value;
    }

    return $value instanceof Closure ? $value(...$args) : $value;
}

function when(mixed $condition, mixed $value, mixed $default = null): mixed
{
    $condition = value($condition);

    return $condition ? value($value, $condition) : value($default, $condition);
}

function tap(mixed $value, ?callable $callback = null): mixed
{
    if ($callback === null) {
        return new HigherOrderTapProxy($value);
    }
    $callback($value);

    return $value;
}

function with(mixed $value, ?callable $callback = null): mixed
{
    return $callback === null ? $value : $callback($value);
}

function optional(mixed $value = null, ?callable $callback = null): mixed
{
    if ($callback === null) {
        return new Optional($value);
    }

    return $value === null ? null : $callback($value);
}

function transform(mixed $value, callable $callback, mixed $default = null): mixed
{
    return $value !== null && filled($value) ? $callback($value) : value($default, $value);
}

function blank(mixed $value): bool
{
    return match (true) {
        !isKnown($value) => OaGen\anyBool(),
        $value === null => true,
        is_string($value), $value instanceof Illuminate\Support\Stringable => trim((string) $value) === '',
        is_array($value), $value instanceof Countable => count($value) === 0,
        default => false,
    };
}

function filled(mixed $value): bool
{
    return !blank($value);
}

function once(callable $callback): mixed
{
    return $callback();
}

function retry(mixed $times, callable $callback, mixed $sleepMilliseconds = 0, ?callable $when = null): mixed
{
    return $callback(OaGen\anyInt());
}

function throw_if(mixed $condition, mixed $exception = RuntimeException::class, mixed ...$parameters): mixed
{
    if ($condition) {
        $exception = value($exception, ...$parameters);
        if (is_string($exception)) {
            throw surely(class_exists($exception)) ? new $exception(...$parameters) : new RuntimeException($exception);
        }
        throw $exception;
    }

    return $condition;
}

function throw_unless(mixed $condition, mixed $exception = RuntimeException::class, mixed ...$parameters): mixed
{
    if (!$condition) {
        throw_if(true, $exception, ...$parameters);
    }

    return $condition;
}

function object_get(mixed $object, ?string $key, mixed $default = null): mixed
{
    return digAll($object, $key, $default);
}

function fluent(mixed $value = []): Fluent
{
    return new Fluent($value);
}

function literal(mixed ...$arguments): mixed
{
    return count($arguments) === 1 && array_is_list($arguments) ? $arguments[0] : (object) $arguments;
}

function e(mixed $value, bool $doubleEncode = true): string {}

function preg_replace_array(string $pattern, array $replacements, string $subject): string {}

function windows_os(): bool {}

function str(mixed $string = null): mixed
{
    return func_num_args() === 0 ? new Str() : new Illuminate\Support\Stringable($string);
}

function class_basename(object|string $class): string
{
    return OaGen\Support\baseName($class);
}

function class_uses_recursive(object|string $class): array
{
    $traits = [];
    foreach ([...array_values(class_parents($class)), $class] as $each) {
        $traits += trait_uses_recursive($each);
    }

    return $traits;
}

function trait_uses_recursive(object|string $trait): array
{
    $traits = class_uses($trait) ?: [];
    foreach (OaGen\isConstant($traits) ? $traits : [] as $used) {
        $traits += trait_uses_recursive($used);
    }

    return $traits;
}

function env(string $key, mixed $default = null): mixed
{
    return Env::get($key, $default);
}

function now(mixed $tz = null): Carbon {}

function today(mixed $tz = null): Carbon {}
