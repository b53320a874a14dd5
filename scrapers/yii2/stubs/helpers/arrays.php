<?php

namespace yii\helpers;

use Closure;
use Yii;
use yii\base\Arrayable;

use function OaGen\{anyValue, eachCase, isConstant, isKnown, listOf, mapOf};
use function OaGen\Support\{dig, mapEach, reordered, surely};
use function OaGen\Yii\isPlain;

class BaseArrayHelper
{
    /** What is not known, such as a local config file that is not there, adds nothing. */
    public static function merge(mixed ...$arrays): mixed
    {
        $merged = [];
        foreach ($arrays as $array) {
            if (\OaGen\inputPath($array) !== null) {
                $merged = array_merge($merged, $array);
            } elseif (isKnown($array)) {
                $merged = $merged === [] ? $array : self::oaMergeTwo($merged, $array);
            }
        }

        return $merged;
    }

    private static function oaMergeTwo(array $merged, array $added): array
    {
        foreach ($added as $key => $value) {
            if (!isConstant($key)) {
                return array_merge($merged, $added);
            } elseif (isKnown($value) && $value instanceof UnsetArrayValue) {
                unset($merged[$key]);
            } elseif (isKnown($value) && $value instanceof ReplaceArrayValue) {
                $merged[$key] = $value->value;
            } elseif (is_int($key) && array_key_exists($key, $merged)) {
                $merged[] = $value;
            } elseif (surely(is_array($value)) && surely(is_array($merged[$key] ?? null))) {
                $merged[$key] = self::oaMergeTwo($merged[$key], $value);
            } elseif (surely(!array_key_exists($key, $merged))) {
                // Unlike an assignment, this keeps the line that the entry comes from.
                $merged += array_intersect_key($added, [$key => true]);
            } else {
                $merged[$key] = $value;
            }
        }

        return $merged;
    }

    public static function getValue(mixed $array, mixed $key, mixed $default = null): mixed
    {
        return isKnown($key) && $key instanceof Closure ? $key($array, $default) : dig($array, $key, $default);
    }

    public static function setValue(array &$array, mixed $path, mixed $value): void
    {
        $keys = is_array($path) ? $path : explode('.', $path);
        if (isConstant($keys) && count($keys) > 1) {
            $inner = $array[$keys[0]] ?? [];
            self::setValue($inner, array_slice($keys, 1), $value);
            $value = $inner;
        }
        $array[$keys[0]] = $value;
    }

    public static function remove(mixed &$array, mixed $key, mixed $default = null): mixed
    {
        $value = $array[$key] ?? $default;
        unset($array[$key]);

        return $value;
    }

    public static function toArray(mixed $object, array $properties = [], bool $recursive = true): mixed
    {
        return isPlain($object) ? $object : eachCase($object, fn (mixed $one): mixed => match (true) {
            isPlain($one) => $one,
            is_array($one) => mapEach($one, fn (mixed $inner): mixed => self::toArray($inner, $properties)),
            !empty($properties[get_class($one)]) => self::toArray(
                self::oaPicked($one, $properties[get_class($one)]),
                $properties
            ),
            $one instanceof Arrayable => $one->toArray(),
            default => Yii::getObjectVars($one),
        });
    }

    private static function oaPicked(object $object, array $names): array
    {
        $names = \OaGen\Support\mapKeys($names, fn (mixed $name, mixed $key): mixed => is_int($key) ? $name : $key);

        return mapEach($names, fn (mixed $name): mixed => self::getValue($object, $name));
    }

    public static function getColumn(mixed $array, mixed $name, bool $keepKeys = true): array
    {
        $column = mapEach($array, fn (mixed $element): mixed => self::getValue($element, $name));

        return $keepKeys ? $column : array_values($column);
    }

    public static function map(mixed $array, mixed $from, mixed $to, mixed $group = null): array
    {
        $map = mapOf(self::getValue(anyValue($array), $to));

        return $group === null ? $map : mapOf($map);
    }

    public static function index(mixed $array, mixed $key, mixed $groups = []): array
    {
        $indexed = $key === null ? listOf(anyValue($array)) : mapOf(anyValue($array));

        return array_reduce((array) $groups, fn (array $inner): array => mapOf($inner), $indexed);
    }

    public static function filter(array $array, array $filters): array
    {
        $isFlat = isConstant($filters) && !preg_match('/[.!]/', implode($filters));

        return $isFlat ? array_intersect_key($array, array_flip($filters)) : \OaGen\optional($array);
    }

    public static function keyExists(mixed $key, mixed $array): bool
    {
        return array_key_exists($key, $array);
    }

    public static function isIn(mixed $needle, mixed $haystack, bool $strict = false): bool
    {
        return in_array($needle, $haystack, $strict);
    }

    public static function multisort(array &$array, mixed $key): void
    {
        $array = reordered($array);
    }

    public static function htmlEncode(array $data): array
    {
        return \OaGen\generalize($data);
    }

    public static function removeValue(array &$array, mixed $value): array {}

    public static function isAssociative(mixed $array): bool {}

    public static function isIndexed(mixed $array): bool {}

    public static function isSubset(mixed $needles, mixed $haystack): bool {}

    public static function isTraversable(mixed $var): bool {}
}

class ArrayHelper extends BaseArrayHelper {}

class UnsetArrayValue {}

class ReplaceArrayValue
{
    public function __construct(public mixed $value) {}
}
