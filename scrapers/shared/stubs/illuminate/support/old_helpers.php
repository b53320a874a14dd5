<?php

// The helpers of Laravel 5, which laravel/helpers keeps alive.

use Illuminate\Support\{Arr, Str};

function array_add(mixed ...$arguments): mixed
{
    return Arr::add(...$arguments);
}

function array_collapse(mixed ...$arguments): mixed
{
    return Arr::collapse(...$arguments);
}

function array_divide(mixed ...$arguments): mixed
{
    return Arr::divide(...$arguments);
}

function array_dot(mixed ...$arguments): mixed
{
    return Arr::dot(...$arguments);
}

function array_except(mixed ...$arguments): mixed
{
    return Arr::except(...$arguments);
}

function array_flatten(mixed ...$arguments): mixed
{
    return Arr::flatten(...$arguments);
}

function array_get(mixed ...$arguments): mixed
{
    return Arr::get(...$arguments);
}

function array_has(mixed ...$arguments): mixed
{
    return Arr::has(...$arguments);
}

function array_only(mixed ...$arguments): mixed
{
    return Arr::only(...$arguments);
}

function array_pluck(mixed ...$arguments): mixed
{
    return Arr::pluck(...$arguments);
}

function array_prepend(mixed ...$arguments): mixed
{
    return Arr::prepend(...$arguments);
}

function array_random(mixed ...$arguments): mixed
{
    return Arr::random(...$arguments);
}

function array_sort(mixed ...$arguments): mixed
{
    return Arr::sort(...$arguments);
}

function array_where(mixed ...$arguments): mixed
{
    return Arr::where(...$arguments);
}

function array_wrap(mixed ...$arguments): mixed
{
    return Arr::wrap(...$arguments);
}

function array_sort_recursive(mixed ...$arguments): mixed
{
    return Arr::sortRecursive(...$arguments);
}

function array_set(mixed &$array, mixed $key, mixed $value): mixed
{
    return Arr::set($array, $key, $value);
}

function array_forget(mixed &$array, mixed $keys): void
{
    Arr::forget($array, $keys);
}

function array_pull(mixed &$array, mixed $key, mixed $default = null): mixed
{
    return Arr::pull($array, $key, $default);
}

function camel_case(mixed ...$arguments): mixed
{
    return Str::camel(...$arguments);
}

function kebab_case(mixed ...$arguments): mixed
{
    return Str::kebab(...$arguments);
}

function snake_case(mixed ...$arguments): mixed
{
    return Str::snake(...$arguments);
}

function studly_case(mixed ...$arguments): mixed
{
    return Str::studly(...$arguments);
}

function title_case(mixed ...$arguments): mixed
{
    return Str::title(...$arguments);
}

function ends_with(mixed ...$arguments): mixed
{
    return Str::endsWith(...$arguments);
}

function starts_with(mixed ...$arguments): mixed
{
    return Str::startsWith(...$arguments);
}

function str_after(mixed ...$arguments): mixed
{
    return Str::after(...$arguments);
}

function str_before(mixed ...$arguments): mixed
{
    return Str::before(...$arguments);
}

function str_finish(mixed ...$arguments): mixed
{
    return Str::finish(...$arguments);
}

function str_is(mixed ...$arguments): mixed
{
    return Str::is(...$arguments);
}

function str_limit(mixed ...$arguments): mixed
{
    return Str::limit(...$arguments);
}

function str_plural(mixed ...$arguments): mixed
{
    return Str::plural(...$arguments);
}

function str_random(mixed ...$arguments): mixed
{
    return Str::random(...$arguments);
}

function str_replace_array(mixed ...$arguments): mixed
{
    return Str::replaceArray(...$arguments);
}

function str_replace_first(mixed ...$arguments): mixed
{
    return Str::replaceFirst(...$arguments);
}

function str_replace_last(mixed ...$arguments): mixed
{
    return Str::replaceLast(...$arguments);
}

function str_singular(mixed ...$arguments): mixed
{
    return Str::singular(...$arguments);
}

function str_slug(mixed ...$arguments): mixed
{
    return Str::slug(...$arguments);
}

function str_start(mixed ...$arguments): mixed
{
    return Str::start(...$arguments);
}
