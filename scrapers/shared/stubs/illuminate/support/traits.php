<?php

namespace Illuminate\Support\Traits;

use Closure;
use Illuminate\Support\HigherOrderWhenProxy;

use function OaGen\bind;
use function OaGen\Support\surely;
use function OaGen\unknown;
use function OaGen\withoutNull;

trait Macroable
{
    protected static array $macros = [];

    public static function macro(string $name, mixed $macro): void
    {
        if (\OaGen\isConstant($name)) {
            static::$macros[$name] = $macro;
        }
    }

    public static function mixin(object $mixin, bool $replace = true): void
    {
        foreach (get_class_methods($mixin) as $name) {
            if (\OaGen\isConstant($name) && $name !== '__construct') {
                static::$macros[$name] = \OaGen\attempt(fn (): mixed => $mixin->$name());
            }
        }
    }

    public static function hasMacro(string $name): bool
    {
        return withoutNull(static::$macros[$name] ?? null) !== null;
    }

    public static function flushMacros(): void {}

    public static function __callStatic(string $method, array $parameters): mixed
    {
        return static::runMacro(null, $method, $parameters);
    }

    public function __call(string $method, array $parameters): mixed
    {
        return static::runMacro($this, $method, $parameters);
    }

    protected static function runMacro(?object $receiver, string $method, array $parameters): mixed
    {
        $macro = withoutNull(static::$macros[$method] ?? null);
        if ($macro === null) {
            return unknown('`' . static::class . "::$method()` is neither a known method nor a macro");
        }

        return ($macro instanceof Closure ? bind($macro, $receiver, static::class) : $macro)(...$parameters);
    }
}

trait Conditionable
{
    public function when(mixed $value = null, ?callable $callback = null, ?callable $default = null): mixed
    {
        $value = surely($value instanceof Closure) ? $value($this) : $value;
        if ($callback === null) {
            return new HigherOrderWhenProxy($this, $value);
        }
        if ($value) {
            return $callback($this, $value) ?? $this;
        }

        return $default === null ? $this : $default($this, $value) ?? $this;
    }

    public function unless(mixed $value = null, ?callable $callback = null, ?callable $default = null): mixed
    {
        $value = surely($value instanceof Closure) ? $value($this) : $value;
        if ($callback === null) {
            return new HigherOrderWhenProxy($this, !$value);
        }
        if (!$value) {
            return $callback($this, $value) ?? $this;
        }

        return $default === null ? $this : $default($this, $value) ?? $this;
    }
}

trait Tappable
{
    public function tap(?callable $callback = null): mixed
    {
        return tap($this, $callback);
    }
}

trait ForwardsCalls
{
    protected function forwardCallTo(mixed $object, string $method, array $parameters): mixed
    {
        return $object->$method(...$parameters);
    }

    protected function forwardDecoratedCallTo(mixed $object, string $method, array $parameters): mixed
    {
        $result = $object->$method(...$parameters);

        return surely($result === $object) ? $this : $result;
    }

    protected static function throwBadMethodCallException(string $method): never {}
}

trait Localizable
{
    public function withLocale(?string $locale, callable $callback): mixed
    {
        return $callback();
    }
}

trait Dumpable
{
    public function dump(mixed ...$arguments): static
    {
        return $this;
    }

    public function dd(mixed ...$arguments): never {}
}
