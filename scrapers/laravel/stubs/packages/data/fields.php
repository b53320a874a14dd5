<?php

// What the declaration of a class of spatie/laravel-data says of its fields.

namespace OaGen\Data;

use Spatie\LaravelData\Attributes\{DataCollectionOf, MapInputName, MapName, MapOutputName};

use function OaGen\attributes;
use function OaGen\Laravel\setting;
use function OaGen\Support\surely;

/**
 * The public properties, by name and with their comments.
 *
 * `value` is any that the type allows, `Lazy` and `Optional` aside. `attributes` are arguments by class.
 *
 * @return array<string, array{
 *     value: mixed, isVague: bool, isLazy: bool, isOptional: bool, hasDefault: bool, attributes: array
 * }>
 */
function fields(string $class): array {}

/** The class that `#[DataCollectionOf]` names. */
function itemClass(array $field): ?string
{
    return array_values($field['attributes'][DataCollectionOf::class] ?? [])[0] ?? null;
}

/**
 * @pure
 * @param 'input'|'output' $direction
 */
function mappedName(string $class, string $name, string $direction): mixed
{
    $ofClass = array_column(attributes($class), 'arguments', 'class');
    for ($parent = get_parent_class($class); surely($parent); $parent = get_parent_class($parent)) {
        $ofClass += array_column(attributes($parent), 'arguments', 'class');
    }
    $mapper = mapperIn(fields($class)[$name]['attributes'], $direction)
        ?? mapperIn($ofClass, $direction)
        ?? setting("data.name_mapping_strategy.$direction");

    return match (true) {
        $mapper === null => $name,
        is_object($mapper) => $mapper->map($name),
        is_string($mapper) && str_contains($mapper, '\\') => (new $mapper())->map($name),
        default => $mapper,
    };
}

function mapperIn(array $attributes, string $direction): mixed
{
    $own = $attributes[$direction === 'input' ? MapInputName::class : MapOutputName::class] ?? [];
    $both = $attributes[MapName::class] ?? [];
    $output = $direction === 'output' ? $both['output'] ?? $both[1] ?? null : null;

    return array_values($own)[0] ?? $output ?? $both['input'] ?? $both[0] ?? null;
}

/** The format of dates, which `#[WithCast]` or `#[WithTransformer]` may give. */
function dateFormatOf(?array $arguments): mixed
{
    return $arguments['format'] ?? $arguments[1] ?? setting('data.date_format', DATE_ATOM);
}
