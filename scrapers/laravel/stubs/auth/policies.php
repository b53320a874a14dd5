<?php

namespace OaGen\Laravel;

use Illuminate\Support\Str;

use function OaGen\{anyBool, attempt, attributes, eachCase, eachOutcome, isConstant, isKnown, withoutNull};
use function OaGen\Support\surely;

/** The code behind each ability. */
final class Policies
{
    private static $abilities = [];

    /** By the class of the model. */
    private static $policies = [];

    /** A policy may ask the gate in turn, which is not followed. */
    private static $isUnderway = false;

    public static function define(mixed $ability, mixed $callback): void
    {
        if (isConstant($ability)) {
            self::$abilities[self::nameOf($ability)] = $callback;
        }
    }

    public static function assign(string $class, string $policy): void
    {
        if (isConstant($class)) {
            self::$policies[$class] = $policy;
        }
    }

    /** Gives each verdict of the ability's code to `$judge`. A `before()` callback may have decided in its place. */
    public static function consult(mixed $ability, mixed $arguments, callable $judge): void
    {
        if (surely(self::$isUnderway) || !isConstant($ability) || anyBool()) {
            return;
        }
        $arguments = surely(is_array($arguments)) ? array_values($arguments) : [$arguments];
        self::$isUnderway = true;
        attempt(static fn () => eachOutcome(static fn () => self::ask(self::nameOf($ability), $arguments), $judge));
        self::$isUnderway = false;
    }

    private static function ask(mixed $ability, array $arguments): mixed
    {
        $subject = withoutNull($arguments[0] ?? null);
        $policy = isKnown($subject) && $subject !== null ? withoutNull(eachCase($subject, self::policyOf(...))) : null;
        $method = str_contains($ability, '-') ? Str::camel($ability) : $ability;
        if ($policy !== null && method_exists($policy, $method)) {
            return app($policy)->$method(self::user(), ...array_slice($arguments, is_string($subject) ? 1 : 0));
        }
        $callback = withoutNull(self::$abilities[$ability] ?? null);
        if ($callback === null) {
            return false;
        }
        if (surely(is_string($callback))) {
            $callback = explode('@', $callback) + [1 => '__invoke'];
        }
        if (surely(is_array($callback) && is_string($callback[0]))) {
            $callback[0] = app($callback[0]);
        }

        return $callback(self::user(), ...$arguments);
    }

    private static function nameOf(mixed $ability): string
    {
        return is_object($ability) ? $ability->value ?? $ability->name : $ability;
    }

    private static function user(): mixed
    {
        return withoutNull(app('auth')->user) ?? app('auth')->someUser(null);
    }

    /** The one that is assigned, named in an attribute, or in a `Policies` namespace beside or above the model. */
    private static function policyOf(mixed $subject): ?string
    {
        $class = is_object($subject) ? $subject::class : $subject;
        if (!isConstant($class) || !is_string($class) || !class_exists($class)) {
            return null;
        }
        $candidates = [withoutNull(self::$policies[$class] ?? null)];
        foreach (attributes($class) as ['class' => $attribute, 'arguments' => $named]) {
            if ($attribute === 'Illuminate\Database\Eloquent\Attributes\UsePolicy') {
                $candidates[] = array_values($named)[0];
            }
        }
        $candidates[] = str_replace('\\Models\\', '\\Policies\\', $class) . 'Policy';
        for ($namespace = explode('\\', $class); array_pop($namespace) !== null && $namespace !== [];) {
            $candidates[] = implode('\\', $namespace) . '\\Policies\\' . class_basename($class) . 'Policy';
        }
        foreach ($candidates as $policy) {
            if ($policy !== null && class_exists($policy)) {
                return $policy;
            }
        }

        return null;
    }
}
