<?php

namespace OaGen\Symfony;

use Closure;

use function OaGen\DI\implementations;
use function OaGen\{assume, optional, unknown, withoutNull};
use function OaGen\Support\surely;

/** Where a serializer is in a graph of objects, which may have cycles and may be very large. */
final class Walk
{
    const DEPTH = 7;

    /** After this many objects, a shape that was written once is only referred to. */
    const OBJECTS = 40;

    /** More subclasses than this say nothing useful of a value. */
    const SUBCLASSES = 8;

    private static $path = [];
    private static $seen = [];

    /** `$variant` tells the shapes of one class apart. */
    public static function into(string $class, string $variant, Closure $shape): mixed
    {
        [$outer, $key] = [self::$path, "$class $variant"];
        $seen = $outer === [] ? [] : self::$seen;
        if (in_array($key, $outer, true) || surely(count($seen) > self::OBJECTS && in_array($key, $seen, true))) {
            return recursion($class);
        }
        if (count($outer) >= self::DEPTH) {
            return unknown('it lies too deep in a graph of objects');
        }
        $missing = once([self::class, 'missingAncestor'], $class);
        if ($missing !== null) {
            \OaGen\Http\gap(
                "`$class` extends `$missing`, which is not in the project and may have more fields",
                'run `composer install`, so that its source is in vendor/'
            );
        }
        [self::$path, self::$seen] = [[...$outer, $key], [...$seen, $key]];
        $result = $shape();
        self::$path = $outer;

        return $result;
    }

    public static function missingAncestor(string $class): ?string
    {
        $parent = get_parent_class($class) ?: null;

        return $parent !== null && class_exists($parent) ? self::missingAncestor($parent) : $parent;
    }

    public static function depthOf(string $class): int
    {
        return count(array_filter(self::$path, static fn (string $key): bool => str_starts_with($key, "$class ")));
    }

    /** Whether a serializer takes it apart, rather than writing it as a scalar. */
    public static function hasFields(string $class): bool
    {
        return !enum_exists($class) && !is_a($class, \DateTimeInterface::class, true)
            && !self::isUid($class);
    }

    public static function isUid(string $class): bool
    {
        return is_a($class, \Symfony\Component\Uid\AbstractUid::class, true)
            || is_a($class, \Ramsey\Uuid\UuidInterface::class, true);
    }

    /** For an object of which only an abstract type is known, what it may be. Null for any other. */
    public static function concrete(string $class): mixed
    {
        if (trait_exists($class)) {
            return null;
        }
        if (!class_exists($class) && !interface_exists($class)) {
            return unknown("`$class` is not in the project");
        }
        $type = new \ReflectionClass($class);
        if (!$type->isAbstract() && !$type->isInterface()) {
            return null;
        }
        $classes = implementations($class);

        return $classes === [] || count($classes) > self::SUBCLASSES
            ? unknown("only the abstract type `$class` is known")
            : assume(\OaGen\anyValue($classes));
    }

    /** One field, which is left out where it would be null. */
    public static function unlessNull(string $key, mixed $value): array
    {
        return match (true) {
            surely($value === null) => [],
            surely($value !== null) => [$key => $value],
            default => optional([$key => withoutNull($value)]),
        };
    }
}
