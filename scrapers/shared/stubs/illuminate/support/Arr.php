<?php

namespace Illuminate\Support;

use Illuminate\Support\Traits\Macroable;

use function OaGen\{anyValue, eachCase, isConstant, isKnown, listOf};
use function OaGen\Support\{dig, digAll, firstOf, holds, items, keep, lastOf, mapEach, pick, reordered, some, surely};

class Arr
{
    use Macroable;

    public static function accessible(mixed $value): bool
    {
        return is_array($value) || $value instanceof \ArrayAccess;
    }

    public static function arrayable(mixed $value): bool {}

    public static function from(mixed $items): array
    {
        return items($items);
    }

    public static function get(mixed $array, mixed $key, mixed $default = null): mixed
    {
        return dig($array, $key, $default);
    }

    public static function array(mixed $array, mixed $key, ?array $default = null): array
    {
        return items(dig($array, $key, $default));
    }

    public static function boolean(mixed $array, mixed $key, ?bool $default = null): bool
    {
        return (bool) dig($array, $key, $default);
    }

    public static function float(mixed $array, mixed $key, ?float $default = null): float
    {
        return (float) dig($array, $key, $default);
    }

    public static function integer(mixed $array, mixed $key, ?int $default = null): int
    {
        return (int) dig($array, $key, $default);
    }

    public static function string(mixed $array, mixed $key, ?string $default = null): string
    {
        return (string) dig($array, $key, $default);
    }

    public static function exists(mixed $array, mixed $key): bool
    {
        return holds($array, [$key]);
    }

    public static function has(mixed $array, mixed $keys): bool
    {
        $all = true;
        foreach (items($keys) as $key) {
            $all = holds($array, $key) && $all;
        }

        return $all;
    }

    public static function hasAll(mixed $array, mixed $keys): bool
    {
        return static::has($array, $keys);
    }

    public static function hasAny(mixed $array, mixed $keys): bool
    {
        $any = false;
        foreach (items($keys) as $key) {
            $any = holds($array, $key) || $any;
        }

        return $any;
    }

    public static function set(mixed &$array, mixed $key, mixed $value): mixed
    {
        return $array = $key === null ? $value : self::placed($array, self::segments($key), $value);
    }

    public static function add(mixed $array, mixed $key, mixed $value): array
    {
        return self::placed($array, self::segments($key), dig($array, $key) ?? $value);
    }

    public static function push(mixed &$array, mixed $key, mixed ...$values): array
    {
        return static::set($array, $key, [...dig($array, $key, []), ...$values]);
    }

    public static function forget(mixed &$array, mixed $keys): void
    {
        $array = static::except($array, $keys);
    }

    public static function pull(mixed &$array, mixed $key, mixed $default = null): mixed
    {
        $value = dig($array, $key, $default);
        $array = static::except($array, $key);

        return $value;
    }

    public static function only(mixed $array, mixed $keys): array
    {
        return pick($array, $keys);
    }

    public static function except(mixed $array, mixed $keys): array
    {
        $array = items($array);
        foreach (items($keys) as $key) {
            unset($array[$key]);
            if (isConstant($key) && str_contains((string) $key, '.')) {
                [$first, $deeper] = explode('.', $key, 2);
                if (isset($array[$first]) && surely(is_array($array[$first]))) {
                    $array[$first] = static::except($array[$first], $deeper);
                }
            }
        }

        return $array;
    }

    public static function onlyValues(mixed $array, mixed $values, bool $strict = false): array
    {
        return keep($array, fn (mixed $item): bool => in_array($item, items($values), $strict));
    }

    public static function exceptValues(mixed $array, mixed $values, bool $strict = false): array
    {
        return keep($array, fn (mixed $item): bool => !in_array($item, items($values), $strict));
    }

    public static function select(mixed $array, mixed $keys): array
    {
        return mapEach($array, function (mixed $item) use ($keys): array {
            if (surely(is_array($item))) {
                return pick($item, $keys);
            }
            $selected = [];
            foreach (items($keys) as $key) {
                $selected[$key] = dig($item, [$key]);
            }

            return $selected;
        });
    }

    public static function wrap(mixed $value): array
    {
        return eachCase($value, fn (mixed $case): array => surely(is_object($case)) ? [$case] : items($case));
    }

    public static function first(mixed $array, ?callable $callback = null, mixed $default = null): mixed
    {
        return firstOf($callback === null ? $array : keep($array, $callback), $default);
    }

    public static function last(mixed $array, ?callable $callback = null, mixed $default = null): mixed
    {
        return lastOf($callback === null ? $array : keep($array, $callback), $default);
    }

    public static function sole(mixed $array, ?callable $callback = null): mixed
    {
        return anyValue($callback === null ? $array : keep($array, $callback));
    }

    public static function random(mixed $array, ?int $number = null, bool $preserveKeys = false): mixed
    {
        return $number === null ? anyValue($array) : some($preserveKeys ? $array : array_values($array));
    }

    public static function take(mixed $array, int $limit): array
    {
        return $limit < 0 ? array_slice($array, $limit) : array_slice($array, 0, $limit);
    }

    public static function map(mixed $array, callable $callback): array
    {
        return mapEach($array, $callback);
    }

    public static function mapSpread(mixed $array, callable $callback): array
    {
        return mapEach($array, fn (mixed $chunk, mixed $key): mixed => $callback(...[...$chunk, $key]));
    }

    public static function mapWithKeys(mixed $array, callable $callback): array
    {
        $result = [];
        foreach (mapEach($array, $callback) as $pairs) {
            foreach ($pairs as $key => $value) {
                $result[$key] = $value;
            }
        }

        return $result;
    }

    public static function pluck(mixed $array, mixed $value, mixed $key = null): array
    {
        $read = self::reader($value);
        if ($key === null) {
            return array_values(mapEach($array, $read));
        }
        [$result, $readKey] = [[], self::reader($key)];
        foreach ($array as $item) {
            $result[self::asKey($readKey($item))] = $read($item);
        }

        return $result;
    }

    public static function keyBy(mixed $array, mixed $keyBy): array
    {
        [$result, $read] = [[], self::reader($keyBy)];
        foreach ($array as $key => $item) {
            $result[self::asKey($read($item, $key))] = $item;
        }

        return $result;
    }

    public static function prependKeysWith(mixed $array, string $prependWith): array
    {
        return \OaGen\Support\mapKeys($array, fn (mixed $item, mixed $key): string => $prependWith . $key);
    }

    public static function where(mixed $array, callable $callback): array
    {
        return keep($array, $callback);
    }

    public static function reject(mixed $array, callable $callback): array
    {
        return keep($array, fn (mixed $item, mixed $key): bool => !$callback($item, $key));
    }

    public static function whereNotNull(mixed $array): array
    {
        return keep($array, fn (mixed $item): bool => $item !== null);
    }

    public static function partition(mixed $array, callable $callback): array
    {
        return [keep($array, $callback), static::reject($array, $callback)];
    }

    public static function some(mixed $array, callable $callback): bool
    {
        return keep($array, $callback) !== [];
    }

    public static function every(mixed $array, callable $callback): bool
    {
        return static::reject($array, $callback) === [];
    }

    public static function collapse(mixed $array): array
    {
        $result = [];
        foreach ($array as $values) {
            $result = [...$result, ...$values];
        }

        return $result;
    }

    public static function flatten(mixed $array, int|float $depth = 8): array
    {
        $result = [];
        foreach ($array as $item) {
            $result = [...$result, ...eachCase($item, fn (mixed $case): array => match (true) {
                !surely(is_array($case) || $case instanceof Enumerable) => [$case],
                surely($depth <= 1) => array_values(items($case)),
                default => static::flatten($case, $depth - 1),
            })];
        }

        return $result;
    }

    public static function dot(mixed $array, string $prepend = ''): array
    {
        $result = [];
        foreach ($array as $key => $value) {
            if (surely(is_array($value)) && !surely($value === [])) {
                $result = [...$result, ...static::dot($value, "$prepend$key.")];
            } else {
                $result[$prepend . $key] = $value;
            }
        }

        return $result;
    }

    public static function undot(mixed $array): array
    {
        $result = [];
        foreach ($array as $key => $value) {
            $result = self::placed($result, self::segments($key), $value);
        }

        return $result;
    }

    public static function divide(mixed $array): array
    {
        return [array_keys($array), array_values($array)];
    }

    public static function crossJoin(mixed ...$arrays): array
    {
        return listOf(mapEach($arrays, fn (mixed $array): mixed => anyValue($array)));
    }

    public static function prepend(mixed $array, mixed $value, mixed $key = null): array
    {
        return $key === null ? [$value, ...$array] : [$key => $value] + $array;
    }

    public static function shuffle(mixed $array): array
    {
        return reordered(array_values($array));
    }

    public static function sort(mixed $array, mixed $callback = null): array
    {
        return (new Collection($array))->sort($callback)->all();
    }

    public static function sortDesc(mixed $array, mixed $callback = null): array
    {
        return reordered($array);
    }

    public static function sortRecursive(mixed $array, int $options = 0, bool $descending = false): array
    {
        return reordered($array);
    }

    public static function sortRecursiveDesc(mixed $array, int $options = 0): array
    {
        return reordered($array);
    }

    public static function isAssoc(mixed $array): bool
    {
        return !array_is_list($array);
    }

    public static function isList(mixed $array): bool
    {
        return array_is_list($array);
    }

    public static function join(mixed $array, string $glue, string $finalGlue = ''): string
    {
        if ($finalGlue === '' || count($array) < 2) {
            return implode($glue, $array);
        }

        return implode($glue, array_slice($array, 0, -1)) . $finalGlue . lastOf($array);
    }

    public static function query(mixed $array): string {}

    public static function toCssClasses(mixed $array): string {}

    public static function toCssStyles(mixed $array): string {}

    /** Not in Laravel. A callback as it is, or one that reads a dotted key. */
    public static function reader(mixed $key): callable
    {
        return surely(is_object($key)) ? $key : fn (mixed $item): mixed => digAll($item, $key);
    }

    /** Not in Laravel. What a value becomes as the key of a map. */
    public static function asKey(mixed $value): mixed
    {
        return eachCase($value, fn (mixed $case): mixed => match (true) {
            !isKnown($case) => \OaGen\anyString(),
            $case instanceof \BackedEnum => $case->value,
            $case instanceof \UnitEnum => $case->name,
            is_int($case), is_bool($case) => (int) $case,
            $case === null => \OaGen\anyString(),
            default => (string) $case,
        });
    }

    private static function segments(mixed $key): array
    {
        return match (true) {
            surely(is_array($key)) => $key,
            surely(is_string($key) && str_contains($key, '.')) => explode('.', $key),
            default => [$key],
        };
    }

    private static function placed(mixed $target, array $segments, mixed $value): mixed
    {
        if (!surely(count($segments) > 0)) {
            return $value;
        }
        [$key, $deeper] = [$segments[0], array_slice($segments, 1)];
        if ($deeper !== []) {
            $value = self::placed(dig($target, [$key], []), $deeper, $value);
        }
        if (surely(is_object($target) && !$target instanceof \ArrayAccess)) {
            $target->$key = $value;
        } else {
            $target[$key] = $value;
        }

        return $target;
    }
}
