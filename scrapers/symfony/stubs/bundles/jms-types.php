<?php

namespace OaGen\Symfony;

use function OaGen\{anyBool, anyFloat, anyInt, anyString, anyValue, assume, dateFormat, isConstant, isKnown, listOf};
use function OaGen\{mapOf, unknown};
use function OaGen\Support\{baseName, surely};

/** The types that `Type` takes, such as `array<string, DateTime<'Y-m-d'>>`. */
final class JmsTypes
{
    const LISTS = ['array', 'list', 'iterable', 'ArrayCollection', 'PersistentCollection', 'Iterator', 'Generator'];

    /** @return array{string, list<string>} */
    public static function parse(string $type): array
    {
        preg_match('/^([^<]*)(?:<(.*)>)?$/s', trim($type), $parts);
        $inner = $parts[2] ?? '';
        $parameters = preg_match('/^(\w+|\'[^\']*\'|"[^"]*")\s*,(.*)$/s', $inner, $pair)
            ? [$pair[1], $pair[2]]
            : [$inner];

        return [
            ltrim($parts[1], '\\'),
            $inner === '' ? [] : array_map(static fn (string $it) => trim($it, ' \'"'), $parameters),
        ];
    }

    public static function date(?string $format): mixed
    {
        $format = $format ?: Config::get('jms_serializer.handlers.datetime.default_format') ?? DATE_ATOM;

        return $format === 'U' ? anyInt() : dateFormat($format);
    }

    /** Any value of the type, with dates as text. `$held` fills in what the type leaves open. */
    public static function any(string $type, mixed $held = null): mixed
    {
        if (!isConstant($type)) {
            return $held ?? unknown('its serializer type is not a constant');
        }
        [$name, $parameters] = once([self::class, 'parse'], $type);
        $held ??= unknown("its type is `$type`");
        if (in_array(str_starts_with($name, 'Doctrine\\') ? baseName($name) : $name, self::LISTS, true)) {
            return self::many($parameters, $held);
        }

        return match ($name) {
            'string' => surely(is_string($held)) && !isConstant($held) ? $held : anyString(),
            'int', 'integer' => anyInt(),
            'float', 'double' => anyFloat(),
            'bool', 'boolean' => anyBool(),
            'DateTime', 'DateTimeImmutable', 'DateTimeInterface' => self::date($parameters[0] ?? null),
            'DateInterval' => anyString(),
            'enum' => match (true) {
                ($parameters[1] ?? null) === 'name' => anyString(),
                default => isset($parameters[0]) ? assume($parameters[0]) : $held,
            },
            default => surely($held instanceof $name) || !(class_exists($name) || interface_exists($name))
                ? $held
                : assume($name),
        };
    }

    /** One parameter makes a list whatever the keys are, and two make an object even of no entries. */
    private static function many(array $parameters, mixed $held): mixed
    {
        if ($parameters === []) {
            return $held;
        }
        $item = self::any(end($parameters), isKnown($held) && surely(is_iterable($held)) ? anyValue($held) : null);

        return count($parameters) === 1 ? listOf($item) : (object) mapOf($item);
    }
}
