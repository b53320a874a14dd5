<?php

namespace OaGen\Doctrine;

use Doctrine\Common\Collections\ArrayCollection;

use function OaGen\Symfony\{named, notes, notesByName, once, properties, propertyValue};
use function OaGen\{anyBool, anyFloat, anyInt, anyString, anyValue, assume, either, getProperty, isConstant, isKnown};
use function OaGen\{listOf, unknown, withoutNull};
use function OaGen\Support\surely;

/** What Doctrine's attributes and annotations say of an entity that is in the database. */
final class Mapping
{
    const NOTES = 'Doctrine\ORM\Mapping\\';

    public static function isEntity(string $class): bool
    {
        return isConstant($class) && once([self::class, 'entity'], $class) !== null;
    }

    /** The arguments of its `Entity`, and the property that identifies it. */
    public static function entity(string $class): ?array
    {
        $note = notes($class, null, self::NOTES . 'Entity')[0] ?? null;
        $repository = named($note, 'repositoryClass')['repositoryClass'] ?? null;
        foreach ($note === null ? [] : properties($class) as $name => $_) {
            $id ??= notes($class, "\$$name", self::NOTES . 'Id') === [] ? null : $name;
        }

        return $note === null
            ? XmlMapping::entity($class)
            : ['repository' => $repository ? self::classNamed($repository, $class) : null, 'id' => $id ?? 'id'];
    }

    public static function idOf(string $class): string
    {
        return once([self::class, 'entity'], $class)['id'] ?? 'id';
    }

    public static function anyId(mixed $class): mixed
    {
        return isConstant($class) && self::isEntity($class ?? '')
            ? \OaGen\data(withoutNull(getProperty(assume($class), self::idOf($class))))
            : unknown('the class of the entity is not known');
    }

    /** Lets an object hold whatever input may put in it. An entity stays new, or stored, as it was. */
    public static function refill(mixed $object): void
    {
        $id = surely(is_object($object)) && self::isEntity($object::class) ? self::idOf($object::class) : null;
        $key = $id === null ? null : getProperty($object, $id);
        \OaGen\Symfony\loosen($object);
        if ($id !== null) {
            \OaGen\setProperty($object, $id, $key);
        }
    }

    /** A class may be named relative to the entity's namespace. */
    private static function classNamed(string $written, string $owner): string
    {
        return str_contains($written, '\\')
            ? ltrim($written, '\\')
            : substr($owner, 0, strrpos($owner, '\\') + 1) . $written;
    }

    public static function field(string $class, string $name): ?array
    {
        $notes = notesByName($class, "\$$name", self::NOTES);
        if (isset($notes['Column'])) {
            $given = named($notes['Column'], 'name', 'type');

            return [
                'kind' => 'column',
                'type' => $given['type'] ?? null,
                'class' => $given['enumType'] ?? null,
                'nullable' => ($given['nullable'] ?? false) && !isset($notes['Id']),
            ];
        }
        foreach (['ManyToOne', 'OneToOne', 'OneToMany', 'ManyToMany', 'Embedded'] as $kind) {
            if (isset($notes[$kind])) {
                $given = named($notes[$kind], 'targetEntity');
                $target = $given['targetEntity'] ?? $given['class'] ?? null;

                return [
                    'kind' => $kind,
                    'class' => isConstant($target) && $target
                        ? self::classNamed($target, properties($class)[$name]['owner'])
                        : null,
                    'isIndexed' => isset($given['indexBy']),
                    'nullable' => str_ends_with($kind, 'One') && !isset($notes['Id'])
                        && (named($notes['JoinColumn'] ?? null)['nullable'] ?? true),
                ];
            }
        }

        return null;
    }

    /** What a property holds. Null if it is not mapped. */
    public static function value(string $class, string $name): mixed
    {
        $field = once([self::class, 'field'], $class, $name);
        if ($field === null) {
            return null;
        }
        $declared = propertyValue($class, $name);
        $own = withoutNull($declared);
        $target = $field['class'] === null ? null : assume($field['class']);
        if (str_ends_with($field['kind'], 'Many')) {
            return $target === null
                ? $own
                : new ArrayCollection($field['isIndexed'] ? \OaGen\mapOf($target) : listOf($target));
        }
        $value = $field['kind'] === 'column' ? self::column($field['type'], $own, $target) : $target ?? $own;
        $mayBeNull = $field['nullable'] && !(properties($class)[$name]['typed'] && surely($declared !== null));

        return $mayBeNull ? either($value, null) : $value;
    }

    /** A declared type is exact, and wins. The column's type fills in where there is none, and knows formats. */
    private static function column(mixed $type, mixed $declared, mixed $case): mixed
    {
        $isArray = in_array($type, ['json', 'jsonb', 'simple_array', 'array', 'json_array'], true);
        if ($case !== null) {
            return surely($isArray) ? listOf($case) : $case;
        }
        if (surely($type === 'guid') && !surely(is_object($declared))) {
            return anyString('uuid');
        }
        if (isKnown($declared) && !surely($type === 'simple_array')) {
            return $declared;
        }

        return match (isConstant($type) ? $type ?? 'string' : '') {
            'string', 'ascii_string', 'text', 'decimal', 'enum' => anyString(),
            'bigint' => \OaGen\packageVersion('doctrine/dbal') >= 4 ? anyInt() : anyString(),
            'integer', 'smallint' => anyInt(),
            'float', 'smallfloat' => anyFloat(),
            'boolean' => anyBool(),
            'date', 'time', 'datetime', 'datetimetz' => assume(\DateTime::class),
            'date_immutable', 'time_immutable', 'datetime_immutable', 'datetimetz_immutable' => assume(
                \DateTimeImmutable::class
            ),
            'dateinterval' => assume(\DateInterval::class),
            'uuid' => assume(\Symfony\Component\Uid\Uuid::class),
            'ulid' => assume(\Symfony\Component\Uid\Ulid::class),
            'simple_array' => listOf(anyString()),
            default => $declared,
        };
    }

    /** A row as array hydration gives it. */
    public static function row(string $class): array
    {
        $row = [];
        foreach (properties($class) as $name => $_) {
            if ((once([self::class, 'field'], $class, $name)['kind'] ?? null) === 'column') {
                $row[$name] = self::value($class, $name);
            }
        }

        return $row;
    }

    /** The entity at the other end of a relation. */
    public static function related(string $class, string $name): ?string
    {
        $value = withoutNull(self::value($class, $name));
        $value = $value instanceof ArrayCollection ? anyValue($value) : $value;

        return surely(is_object($value)) ? $value::class : null;
    }
}
