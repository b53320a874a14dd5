<?php

// The functions of chevere/parameter. `spellings.php` has their other names.

namespace Chevere\Parameter;

use OaGen\Chevere\Parameter;

use function OaGen\Chevere\saysSomething;

function string(mixed $regex = '', string $description = '', ?string $default = null): StringParameter
{
    return (new StringParameter($description))->withRegex($regex)->withDefault($default);
}

function enum(string ...$strings): StringParameter
{
    return (new StringParameter())->oaWith(['enum' => array_values($strings)]);
}

function intString(string $description = '', ?string $default = null): StringParameter
{
    return string('/^\d+$/', $description, $default);
}

function boolString(string $description = '', ?string $default = null): StringParameter
{
    return string('', $description, $default)->oaWith(['enum' => ['0', '1']]);
}

function date(string $description = 'YYYY-MM-DD', ?string $default = null): StringParameter
{
    return string('', $description, $default)->oaWith(['format' => 'date']);
}

/** The hours may have three digits, and there is no zone, so it is not RFC 3339. */
function time(string $description = 'hh:mm:ss', ?string $default = null): StringParameter
{
    return string('/^\d{2,3}(:[0-5]\d){2}$/', $description, $default);
}

function datetime(string $description = 'YYYY-MM-DD hh:mm:ss', ?string $default = null): StringParameter
{
    return string('/^\d{4}(-\d\d){2}\s\d{2,3}(:[0-5]\d){2}$/', $description, $default);
}

function int(
    string $description = '',
    ?int $default = null,
    ?int $min = null,
    ?int $max = null,
    array $accept = [],
    array $reject = [],
    ?int $minimum = null,
    ?int $maximum = null,
): IntParameter {
    $parameter = new IntParameter($description);

    return $parameter->oaBounded($default, $min ?? $minimum, $max ?? $maximum, $accept, $reject);
}

function float(
    string $description = '',
    ?float $default = null,
    ?float $min = null,
    ?float $max = null,
    array $accept = [],
    array $reject = [],
    ?float $minimum = null,
    ?float $maximum = null,
): FloatParameter {
    $parameter = new FloatParameter($description);

    return $parameter->oaBounded($default, $min ?? $minimum, $max ?? $maximum, $accept, $reject);
}

function boolInt(string $description = '', ?int $default = null): IntParameter
{
    return int($description, $default, accept: [0, 1]);
}

function bool(string $description = '', ?bool $default = null): BoolParameter
{
    return (new BoolParameter($description))->withDefault($default);
}

function null(string $description = ''): NullParameter
{
    return new NullParameter($description);
}

function mixed(string $description = ''): MixedParameter
{
    return new MixedParameter($description);
}

function object(string $className, string $description = ''): ObjectParameter
{
    return (new ObjectParameter($description))->withClassName($className);
}

function arrayp(mixed ...$required): ArrayParameter
{
    return (new ArrayParameter())->withRequired(...$required);
}

function file(mixed ...$arguments): FileParameter
{
    $description = $arguments['description'] ?? $arguments[0] ?? '';
    $members = ['error' => int(), 'name' => string(), 'size' => int(), 'type' => string(), 'tmp_name' => string()];

    return (new FileParameter(is_string($description) ? $description : ''))->withRequired(...$members);
}

function iterable(mixed $V, mixed $K = null, string $description = ''): IterableParameter
{
    return new IterableParameter($V, $K ?? int(), $description);
}

function union(mixed ...$members): UnionParameter
{
    return (new UnionParameter())->withAdded(...$members);
}

function unionNull(mixed ...$members): UnionParameter
{
    return union(...$members)->withAdded(new NullParameter());
}

function toParameter(string $type): Parameter
{
    return match ($type) {
        'string' => string(),
        'int' => int(),
        'float' => float(),
        'bool' => bool(),
        'array' => arrayp(),
        default => class_exists($type) ? object($type) : mixed(),
    };
}

function takeFrom(ArrayParameter $parameter, string ...$name): array
{
    return array_combine($name, array_map($parameter->get(...), $name));
}

function takeKeys(ArrayParameter $parameter): array
{
    return $parameter->keys();
}

function arrayFrom(ArrayParameter $parameter, string ...$name): ArrayParameter
{
    return arrayp(...takeFrom($parameter, ...$name));
}

function arguments(mixed $parameters, mixed $arguments): Arguments
{
    return new Arguments(assertArgument($parameters, $arguments));
}

function assertArgument(mixed $parameter, mixed $argument): mixed
{
    return saysSomething($parameter) ? $parameter($argument) : $argument;
}

function cast(mixed $argument): Cast
{
    return new Cast($argument);
}

function arrayop(mixed ...$optional): ArrayParameter
{
    return (new ArrayParameter())->withOptional(...$optional);
}
