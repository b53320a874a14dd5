<?php

namespace OaGen\Symfony;

use function OaGen\{allocate, parameters};

/** What the Serializer knows of a class. Each result is the same for all operations. */
final class Metadata
{
    const NOTES = ['Symfony\Component\Serializer\Attribute\\', 'Symfony\Component\Serializer\Annotation\\'];

    /** What the attributes say, by the name of the property or accessor. */
    public static function of(string $class): array
    {
        $all = [];
        foreach (properties($class) as $name => ['owner' => $owner]) {
            $notes = [...notes($owner, null, self::NOTES), ...notes($class, "\$$name", self::NOTES)];
            $all[$name] = self::read($notes, ['member' => "\$$name"]);
        }
        foreach (methods($class) as $method => $_) {
            if (preg_match('/^(?:get|is|has|can|set)([A-Z_].*)$/', $method, $parts)) {
                $notes = notes($class, $method, self::NOTES);
                $name = isset($all[$parts[1]]) ? $parts[1] : lcfirst($parts[1]);
                $all[$name] = self::read($notes, $all[$name] ?? ['member' => $method]);
            }
        }
        foreach ([...class_parents($class), $class] as $owner) {
            foreach (once([self::class, 'written'])[$owner]['attributes'] ?? [] as $name => $given) {
                $all[$name] = [
                    'groups' => [...$all[$name]['groups'] ?? [], ...$given['groups'] ?? []],
                ] + ($given ?? []) + ($all[$name] ?? []);
            }
        }

        return $all;
    }

    /** The mappings in YAML, by class. */
    public static function written(): array
    {
        return mappingFiles('serializer', Config::get('framework.serializer.mapping.paths'));
    }

    private static function read(array $notes, array $facts): array
    {
        foreach ($notes as $note) {
            $given = named($note, 'first');
            $first = reset($given);
            $facts = match ($note['name']) {
                'Groups' => ['groups' => [...$facts['groups'] ?? [], ...(array) $first]],
                'SerializedName' => ['serialized_name' => $first],
                'SerializedPath' => ['serialized_path' => $first],
                'MaxDepth' => ['max_depth' => $first],
                'Ignore' => ['ignore' => true],
                'Context' => ['contexts' => [...$facts['contexts'] ?? [], [
                    'context' => $given['first'] ?? $given['context'] ?? [],
                    'normalization_context' => $given['normalizationContext'] ?? [],
                    'denormalization_context' => $given['denormalizationContext'] ?? [],
                    'groups' => $given['groups'] ?? [],
                ]]],
                default => [],
            } + $facts;
        }

        return $facts;
    }

    private static function chosen(string $class, array $groups, string $direction, bool $heedsNotes = true): array
    {
        $chosen = [];
        foreach (once([self::class, 'of'], $class) as $name => $facts) {
            $facts = $heedsNotes ? $facts : ['member' => $facts['member'] ?? null];
            $isInGroup = $groups === [] || array_intersect([...$facts['groups'] ?? [], '*'], $groups) !== [];
            if ($isInGroup && !($facts['ignore'] ?? false)) {
                $context = [];
                foreach ($facts['contexts'] ?? [] as $one) {
                    if (!($one['groups'] ?? []) || array_intersect((array) $one['groups'], $groups) !== []) {
                        $context = (($one[$direction] ?? []) ?: $one['context'] ?? []) + $context;
                    }
                }
                $path = isset($facts['serialized_path']) ? explode('][', trim($facts['serialized_path'], '[]')) : null;
                $chosen[$name] = [
                    'keys' => $path ?? [$facts['serialized_name'] ?? self::converted($name)],
                    'isRenamed' => $path !== null || isset($facts['serialized_name']),
                    'member' => $facts['member'] ?? null,
                    'depth' => $facts['max_depth'] ?? null,
                    'context' => $context,
                ];
            }
        }

        return $chosen;
    }

    private static function converted(string $name): string
    {
        $converter = Config::get('framework.serializer.name_converter');

        return match (true) {
            $converter === null => $name,
            $converter === 'serializer.name_converter.camel_case_to_snake_case' => snakeCase($name),
            default => Container::get($converter)->normalize($name),
        };
    }

    /** What `ObjectNormalizer` writes, each with its getter or null. `PropertyNormalizer` takes properties instead. */
    public static function readable(
        string $class,
        array $groups,
        bool $heedsNotes = true,
        bool $takesProperties = false
    ): array {
        [$properties, $readable, $groups] = [properties($class), [], $heedsNotes ? $groups : []];
        $chosen = self::chosen($class, $groups, 'normalization_context', $heedsNotes);
        if ($takesProperties) {
            $held = array_intersect_key($chosen, $properties);

            return array_map(static fn (array $field): array => $field + ['getter' => null], $held);
        }
        $getters = array_filter(methods($class), static fn (array $it): bool => $it['public'] && $it['required'] === 0);
        $getters = array_change_key_case($getters);
        foreach ($chosen as $name => $field) {
            $stem = strtolower(str_replace('_', '', $name));
            // Without groups, the names come from the accessors, so `isOpen()` gives `open` and never `isOpen`.
            foreach ($groups === [] ? ['get', 'is', 'has', 'can'] : ['get', '', 'is', 'has', 'can'] as $prefix) {
                $isSpelt = $groups !== [] || !str_contains($name, '_') || isset($getters[strtolower($prefix . $name)]);
                foreach ($isSpelt ? [$prefix . $stem, strtolower($prefix . $name)] : [] as $getter) {
                    $field['getter'] ??= isset($getters[$getter]) ? $getter : null;
                }
            }
            if (isset($field['getter']) || ($properties[$name]['public'] ?? false)) {
                $readable[$name] = $field + ['getter' => null];
            }
        }

        return $readable;
    }

    /** What `ObjectNormalizer` reads, each with the parameter that takes it or null. */
    public static function writable(string $class, array $groups): array
    {
        [$properties, $methods, $writable] = [properties($class), methods($class), []];
        $chosen = self::chosen($class, $groups, 'denormalization_context');
        foreach (parameters([allocate($class), '__construct']) as $index => $parameter) {
            $name = $parameter['name'];
            if (isset($chosen[$name]) || (!isset($properties[$name]) && $groups === [])) {
                $writable[$name] = ($chosen[$name] ?? ['keys' => [self::converted($name)], 'member' => null]) + [
                    'through' => ['__construct', $index],
                    'needed' => !$parameter['optional'] && !$parameter['nullable'],
                    'default' => \OaGen\isConstant($parameter['default']) ? $parameter['default'] : null,
                ];
            }
        }
        foreach (array_diff_key($chosen, $writable) as $name => $field) {
            $stem = str_replace('_', '', ucwords($name, '_'));
            $field['default'] = $properties[$name]['default'] ?? null;
            $adders = ['add' . substr($stem, 0, -1), 'add' . substr($stem, 0, -2), 'add' . substr($stem, 0, -3) . 'y'];
            if ($methods["set$stem"]['public'] ?? false) {
                $writable[$name] = $field + ['through' => ["set$stem", 0]];
            } elseif (
                ($properties[$name]['public'] ?? false)
                || array_intersect($adders, array_keys($methods)) !== []
            ) {
                $writable[$name] = $field;
            }
        }

        return $writable;
    }

    /** The property that tells the subclasses apart, and the class for each of its values. */
    public static function discriminator(string $class): ?array
    {
        foreach ([$class, ...class_parents($class), ...class_implements($class)] as $owner) {
            $note = notesByName($owner, null, self::NOTES)['DiscriminatorMap'] ?? null;
            if ($note !== null) {
                $given = named($note, 'typeProperty', 'mapping');

                return [$given['typeProperty'], $given['mapping']];
            }
        }

        return null;
    }
}

/** The YAML mappings of a component, by class. */
function mappingFiles(string $component, ?array $paths): array
{
    $mappings = [];
    foreach (["config/$component", ...Config::resolve($paths ?? [])] as $path) {
        foreach (preg_grep('/\.ya?ml$/', filesMatching($path)) as $file) {
            $mappings += yaml($file);
        }
    }

    return $mappings;
}
