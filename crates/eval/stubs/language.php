<?php

class stdClass {}

interface Traversable {}

interface IteratorAggregate extends Traversable {}

interface Iterator extends Traversable {}

interface ArrayAccess {}

interface Countable {}

interface Stringable {}

interface JsonSerializable {}

interface UnitEnum {}

interface BackedEnum extends UnitEnum {}

final class Closure
{
    public static function bind(Closure $closure, ?object $newThis, object|string|null $newScope = null): Closure
    {
        return OaGen\bind($closure, $newThis, $newScope);
    }

    public static function fromCallable(callable $callback): Closure
    {
        return OaGen\closure($callback);
    }
}
