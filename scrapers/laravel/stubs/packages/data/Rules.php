<?php

namespace OaGen\Data;

use Illuminate\Support\{Arr, Str};
use Illuminate\Validation\Rule;
use Spatie\LaravelData\Attributes\{Computed, MergeValidationRules, WithCast};
use Spatie\LaravelData\Contracts\BaseData;

use function OaGen\{anyValue, attributes, invoke, isConstant, isKnown, withoutNull};
use function OaGen\Support\{keep, mapEach, mapKeys, surely};

/** The validation rules that spatie/laravel-data derives from a class. */
final class Rules
{
    private const ATTRIBUTES = 'Spatie\LaravelData\Attributes\\';

    /** The attributes whose rule is not their name in snake case. */
    private const NAMES = [
        'AlphaNumeric' => 'alpha_num', 'ArrayType' => 'array', 'BooleanType' => 'boolean', 'IntegerType' => 'integer',
        'ListType' => 'list', 'StringType' => 'string', 'GreaterThan' => 'gt', 'GreaterThanOrEqualTo' => 'gte',
        'LessThan' => 'lt', 'LessThanOrEqualTo' => 'lte', 'IP' => 'ip', 'IPv4' => 'ipv4', 'IPv6' => 'ipv6',
        'MimeTypes' => 'mimetypes',
    ];

    /** @param list<string> $enclosing The classes that this one is nested in, so that cycles end. */
    public static function of(string $class, array $enclosing = []): array
    {
        $fields = keep(fields($class), self::isInput(...));
        $rename = fn (mixed $_, string $name): mixed => isset($fields[$name])
            ? mappedName($class, $name, 'input')
            : $name;
        $rules = mapKeys(mapEach($fields, self::inferred(...)), $rename);
        foreach ($fields as $name => $field) {
            $rules += self::nested($rename(null, $name), $field, [...$enclosing, $class]);
        }
        if (!method_exists($class, 'rules')) {
            return $rules;
        }
        $own = mapKeys(invoke([$class, 'rules']), $rename);
        if (in_array(MergeValidationRules::class, array_column(attributes($class), 'class'), true)) {
            return array_replace($rules, mapEach($own, fn (mixed $one, mixed $key): array => [
                ...$rules[$key] ?? [],
                ...is_string($one) ? explode('|', $one) : Arr::wrap($one),
            ]));
        }

        return array_replace($rules, $own);
    }

    private static function isInput(array $field): bool
    {
        foreach ($field['attributes'] as $attribute => $arguments) {
            if ($attribute === Computed::class || str_starts_with($attribute, self::ATTRIBUTES . 'From')) {
                return false;
            }
        }

        return true;
    }

    private static function inferred(array $field): array
    {
        $written = [];
        foreach ($field['attributes'] as $attribute => $arguments) {
            if (str_starts_with($attribute, self::ATTRIBUTES . 'Validation\\')) {
                $written = [...$written, ...self::written(class_basename($attribute), array_values($arguments))];
            }
        }
        $names = implode(' ', array_keys($field['attributes']));
        $isNullable = isKnown($field['value']) && !surely($field['value'] !== null);
        $mayBeLeftOut = $isNullable || $field['isOptional'] || $field['hasDefault'] || !isKnown($field['value'])
            || preg_match('/\\\\(Required[A-Z]|Nullable|Sometimes|Prohibited|Exclude|WithoutValidation)/', $names);
        $isList = surely(is_iterable(withoutNull($field['value']))) && self::itemOf($field) !== null;
        $presence = [$mayBeLeftOut ? 'sometimes' : ($isList ? 'present' : 'required')];
        if ($mayBeLeftOut && preg_match('/Required( |$)/', $names)) {
            $presence = [];
        }

        return [...$presence, ...$isNullable ? ['nullable'] : [], ...self::typed($field), ...$written];
    }

    private static function written(string $attribute, array $arguments): array
    {
        return match ($attribute) {
            'Rule' => Arr::flatten(
                mapEach($arguments, fn (mixed $one): mixed => is_string($one) ? explode('|', $one) : $one)
            ),
            'Exists', 'Unique', 'Password', 'Dimensions' => [strtolower($attribute)],
            default => [\OaGen\Laravel\RuleObject::of([
                'rule' => self::NAMES[$attribute] ?? Str::snake($attribute),
                'arguments' => Arr::flatten($arguments),
            ])],
        };
    }

    private static function typed(array $field): array
    {
        $value = withoutNull($field['value']);
        $cast = $field['attributes'][WithCast::class] ?? null;
        if (surely($value instanceof \DateTimeInterface)) {
            $format = dateFormatOf($cast);

            return [surely(is_string($format)) && isConstant($format) ? "date_format:$format" : 'date'];
        }

        return $cast !== null ? [] : self::ofType($value);
    }

    private static function ofType(mixed $value): array
    {
        return match (true) {
            surely(is_string($value)) => ['string'],
            surely(is_int($value)) => ['integer'],
            surely(is_int($value) || is_float($value)) => ['numeric'],
            surely(is_bool($value)) => ['boolean'],
            surely($value instanceof \BackedEnum) => [Rule::enum($value::class)],
            surely($value instanceof \Illuminate\Http\UploadedFile) => ['file'],
            surely(is_iterable($value) || $value instanceof BaseData) => ['array'],
            default => [],
        };
    }

    private static function itemOf(array $field): ?string
    {
        $item = anyValue(withoutNull($field['value']));

        return itemClass($field) ?? (surely($item instanceof BaseData) ? $item::class : null);
    }

    private static function nested(mixed $name, array $field, array $enclosing): array
    {
        $value = withoutNull($field['value']);
        $isList = surely(is_iterable($value));
        $class = $isList ? self::itemOf($field) : (surely($value instanceof BaseData) ? $value::class : null);
        if ($class === null) {
            return $isList ? array_filter(["$name.*" => self::ofType(anyValue($value))]) : [];
        }
        if (!isConstant($class) || in_array($class, $enclosing, true)) {
            return [];
        }

        return Arr::prependKeysWith(self::of($class, $enclosing), $isList ? "$name.*." : "$name.");
    }
}
