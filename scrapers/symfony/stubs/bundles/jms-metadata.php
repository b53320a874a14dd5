<?php

namespace OaGen\Symfony;

use JMS\Serializer\Metadata\PropertyMetadata;

use function OaGen\Http\gap;
use function OaGen\Support\baseName;

/** What JMS Serializer's attributes, annotations and YAML files say of a class. */
final class JmsMetadata
{
    const NOTES = 'JMS\Serializer\Annotation\\';

    /** The attribute that each key of a YAML file stands for. */
    const KEYS = [
        'exclusion_policy' => 'ExclusionPolicy', 'access_type' => 'AccessType', 'serialized_name' => 'SerializedName',
        'groups' => 'Groups', 'type' => 'Type', 'max_depth' => 'MaxDepth', 'since_version' => 'Since',
        'until_version' => 'Until', 'exclude_if' => 'Exclude', 'expose_if' => 'Expose', 'name' => 'VirtualProperty',
    ];
    const FLAGS = [
        'exclude' => 'Exclude', 'expose' => 'Expose', 'inline' => 'Inline', 'read_only' => 'ReadOnly',
        'skip_when_empty' => 'SkipWhenEmpty',
    ];

    /** @param ?string $naming The class of a naming strategy. With null, it is the bundle's. */
    public static function readable(string $class, array $groups, ?string $naming = null): array
    {
        $fields = [];
        foreach (once([self::class, 'of'], $class) ?? [] as $name => $field) {
            if ($groups === [] || array_intersect($field['groups'], $groups) !== []) {
                $fields[$name] = $field + ['keys' => [self::key($class, $name, $field['renamed'], $naming)]];
            }
        }

        return $fields;
    }

    public static function writable(string $class, array $groups): array
    {
        return array_filter(self::readable($class, $groups), static fn (array $it): bool => !$it['isReadOnly']);
    }

    public static function of(string $class): array
    {
        $parent = get_parent_class($class);
        $inherited = $parent && class_exists($parent) ? once([self::class, 'of'], $parent) ?? [] : [];
        $fields = self::virtualFields($class) + array_filter($inherited, static fn (array $it) => $it['isVirtual']);
        foreach (properties($class) as $name => ['owner' => $owner, 'default' => $default]) {
            [$notes, $shared] = [self::notes($owner, "\$$name"), self::notes($owner, null)];
            $isOptIn = strtolower(self::first($shared['ExclusionPolicy'] ?? null) ?? 'none') === 'all';
            $isExcluded = static fn (array $of): bool => isset($of['Exclude']) && self::first($of['Exclude']) === null;
            $isExposed = isset($notes['Expose']) || (isset($notes['Exclude']) && !$isExcluded($notes));
            if (($isExposed || !$isOptIn) && !$isExcluded($notes) && !$isExcluded($shared)) {
                $getter = self::getter($class, $name, $notes + $shared);
                $fields[$name] = compact('getter', 'default') + self::field("\$$name", $notes);
            }
        }

        return $fields;
    }

    private static function virtualFields(string $class): array
    {
        [$fields, $virtual] = [[], ['isVirtual' => true, 'isReadOnly' => true]];
        $written = self::writtenOf($class);
        foreach ($written['virtual_properties'] ?? [] as $method => $given) {
            $notes = self::asNotes($given ?? []);
            $fields += isset($given['exp'])
                ? [$given['name'] ?? $method => ['expression' => $given['exp']] + $virtual + self::field(null, $notes)]
                : self::ofGetter($method, $notes, $virtual);
        }
        foreach ($written === null ? notes($class, null, self::NOTES . 'VirtualProperty') : [] as $note) {
            $given = named($note, 'name');
            $notes = array_column($given['options'] ?? [], null, 'name');
            $fields[$given['name']] = ['expression' => $given['exp'] ?? ''] + $virtual + self::field(null, $notes);
        }
        foreach ($written === null ? methods($class, true) : [] as $method => $_) {
            $notes = notesByName($class, $method, self::NOTES);
            $fields += isset($notes['VirtualProperty']) ? self::ofGetter($method, $notes, $virtual) : [];
        }

        return $fields;
    }

    private static function ofGetter(string $method, array $notes, array $facts): array
    {
        $name = self::first($notes['VirtualProperty'] ?? null) ?? lcfirst(preg_replace('/^get/', '', $method));

        return [$name => ['getter' => $method] + $facts + self::field($method, $notes)];
    }

    private static function getter(string $class, string $name, array $notes): ?string
    {
        $usesMethods = self::first($notes['AccessType'] ?? null) === 'public_method';
        $getters = array_filter(["get$name", "is$name", "has$name"], static fn ($it) => method_exists($class, $it));

        return named($notes['Accessor'] ?? null, 'getter')['getter'] ?? ($usesMethods ? reset($getters) ?: null : null);
    }

    private static function field(?string $member, array $notes): array
    {
        return [
            'member' => $member,
            'renamed' => self::first($notes['SerializedName'] ?? null),
            'groups' => (array) (self::first($notes['Groups'] ?? null) ?? 'Default'),
            'type' => self::first($notes['Type'] ?? null),
            'depth' => self::first($notes['MaxDepth'] ?? null),
            'since' => self::first($notes['Since'] ?? null),
            'until' => self::first($notes['Until'] ?? null),
            'isInline' => isset($notes['Inline']),
            'isVirtual' => false,
            'isReadOnly' => isset($notes['ReadOnly']) || isset($notes['ReadOnlyProperty']),
            'mayLack' => isset($notes['SkipWhenEmpty'])
                || self::first($notes['Exclude'] ?? $notes['Expose'] ?? null) !== null,
        ];
    }

    private static function key(string $class, string $name, ?string $renamed, ?string $naming): string
    {
        $settings = $naming === null ? Config::get('jms_serializer.property_naming') ?? [] : [];
        $id = $naming ?? (is_string($settings) ? $settings : $settings['id'] ?? '');
        $own = Container::classOf($id);
        if (class_exists($own) && \OaGen\isOwnMethod($own, 'translateName')) {
            return Container::get($id)->translateName(new PropertyMetadata($class, $name, $renamed));
        }
        $snake = preg_replace('/[A-Z]+/', ($settings['separator'] ?? '_') . '$0', $name);
        $alias = Container::classOf('jms_serializer.camel_case_naming_strategy')
            . Container::classOf('jms_serializer.naming_strategy');

        return $renamed ?? match (true) {
            stripos($naming ?? "$id $own $alias", 'identical') !== false => $name,
            $settings['lower_case'] ?? true => strtolower($snake),
            default => ucfirst($snake),
        };
    }

    /** The field that tells the class from the others of its family, with its value. */
    public static function discriminator(string $class, array $groups): array
    {
        foreach ([$class, ...class_parents($class)] as $owner) {
            $given = self::writtenOf($owner)['discriminator']
                ?? named(notesByName($owner, null, self::NOTES)['Discriminator'] ?? null, 'values', 'field', 'groups');
            $value = array_search($class, $given['map'] ?? [], true);
            $isWanted = $groups === [] || array_intersect(($given['groups'] ?? []) ?: ['Default'], $groups) !== [];
            if ($value !== false && $isWanted && !($given['disabled'] ?? false)) {
                return [$given['field_name'] ?? $given['field'] ?? 'type' => (string) $value];
            }
        }

        return [];
    }

    /** A file about a class takes the place of the class's own attributes. */
    private static function notes(string $class, ?string $member): array
    {
        $written = self::writtenOf($class);
        if ($written === null) {
            return notesByName($class, $member, self::NOTES);
        }
        $given = $member === null ? $written : $written['properties'][substr($member, 1)] ?? null;
        $isListed = $member !== null && $given !== null && ($given['expose'] ?? true);

        return self::asNotes($given ?? []) + ($isListed ? ['Expose' => ['arguments' => []]] : []);
    }

    private static function asNotes(array $given): array
    {
        $notes = isset($given['accessor']) ? ['Accessor' => ['arguments' => $given['accessor']]] : [];
        foreach (array_intersect_key(self::KEYS, $given) as $key => $name) {
            $notes[$name] = ['arguments' => [$given[$key]]];
        }
        foreach (array_intersect_key(self::FLAGS, array_filter($given)) as $name) {
            $notes[$name] ??= ['arguments' => []];
        }

        return $notes;
    }

    private static function first(?array $note): mixed
    {
        return array_values($note['arguments'] ?? [])[0] ?? null;
    }

    private static function writtenOf(string $class): ?array
    {
        return once([self::class, 'written'])[$class] ?? null;
    }

    public static function written(): array
    {
        return mappingFiles('serializer', self::folders());
    }

    private static function folders(): array
    {
        $folders = array_column(Config::get('jms_serializer.metadata.directories') ?? [], 'path');
        $located = array_map(static fn (string $it): string => Config::locate($it, projectDir()), $folders);

        return [...$located, 'src/**/Resources/config/serializer'];
    }

    /** @return array<string, true> The short names of the classes that an XML file is about. */
    public static function inXml(): array
    {
        $names = [];
        foreach (self::folders() as $folder) {
            foreach (filesMatching($folder) as $file) {
                $names += preg_match('~(\w+)\.xml$~', $file, $found) ? [$found[1] => true] : [];
            }
        }

        return $names;
    }

    public static function reportUnread(string $class): void
    {
        if (isset(once([self::class, 'inXml'])[baseName($class)]) && self::writtenOf($class) === null) {
            gap("the serializer's metadata of `$class` is in XML, which is not read", 'write it in YAML instead');
        }
    }
}
