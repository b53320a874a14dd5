<?php

// Other names that the functions in `functions.php` have, or had in an earlier version.

namespace Chevere\Parameter;

function stringp(mixed ...$arguments): mixed
{
    return string(...$arguments);
}

function integer(mixed ...$arguments): mixed
{
    return int(...$arguments);
}

function integerp(mixed ...$arguments): mixed
{
    return int(...$arguments);
}

function floatp(mixed ...$arguments): mixed
{
    return float(...$arguments);
}

function boolean(mixed ...$arguments): mixed
{
    return bool(...$arguments);
}

function booleanp(mixed ...$arguments): mixed
{
    return bool(...$arguments);
}

function nullp(mixed ...$arguments): mixed
{
    return null(...$arguments);
}

function enump(mixed ...$arguments): mixed
{
    return enum(...$arguments);
}

function datep(mixed ...$arguments): mixed
{
    return \Chevere\Parameter\date(...$arguments);
}

function timep(mixed ...$arguments): mixed
{
    return \Chevere\Parameter\time(...$arguments);
}

function datetimep(mixed ...$arguments): mixed
{
    return datetime(...$arguments);
}

function arrayString(mixed ...$arguments): mixed
{
    return arrayp(...$arguments);
}

function parameters(mixed ...$arguments): mixed
{
    return arrayp(...$arguments);
}

function generic(mixed ...$arguments): mixed
{
    return iterable(...$arguments);
}

function genericp(mixed ...$arguments): mixed
{
    return iterable(...$arguments);
}

function unionp(mixed ...$arguments): mixed
{
    return union(...$arguments);
}

function objectp(mixed ...$arguments): mixed
{
    return object(...$arguments);
}

function filep(mixed ...$arguments): mixed
{
    return \Chevere\Parameter\file(...$arguments);
}

function parametersFrom(mixed ...$arguments): mixed
{
    return arrayFrom(...$arguments);
}

function typed(mixed ...$arguments): mixed
{
    return cast(...$arguments);
}

function assertArray(mixed ...$arguments): mixed
{
    return assertArgument(...$arguments);
}

function assertArrayString(mixed ...$arguments): mixed
{
    return assertArgument(...$arguments);
}

function assertGeneric(mixed ...$arguments): mixed
{
    return assertArgument(...$arguments);
}

function assertUnion(mixed ...$arguments): mixed
{
    return assertArgument(...$arguments);
}
