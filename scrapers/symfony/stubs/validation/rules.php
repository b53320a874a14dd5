<?php

namespace OaGen\Symfony;

use OaGen\Validation\Constraints;
use Symfony\Component\Validator\Constraints\Compound;

use function OaGen\{attempt, isConstant, isKnown};
use function OaGen\Support\{baseName, surely};

/** What the Validator's constraints say of input. Each constraint is a note, whether an attribute or code made it. */
final class Rules
{
    const NAMESPACE = 'Symfony\Component\Validator\Constraints\\';

    /** The option that a constraint's first argument is. */
    const FIRST = [
        'All' => 'constraints', 'Sequentially' => 'constraints', 'Required' => 'constraints',
        'Optional' => 'constraints', 'Collection' => 'fields', 'Choice' => 'choices', 'Regex' => 'pattern',
        'Type' => 'type', 'Length' => 'exactly', 'Count' => 'exactly', 'DateTime' => 'format',
    ];

    const FORMATS = ['Email' => 'email', 'Url' => 'uri', 'Uuid' => 'uuid', 'Date' => 'date', 'Hostname' => 'hostname'];

    const TEXTS = [
        'Ulid', 'Time', 'Json', 'Country', 'Currency', 'Language', 'Locale', 'Timezone', 'Iban', 'Bic', 'Isbn', 'Issn',
        'CssColor', 'Cidr', 'Ip', 'PasswordStrength', 'NotCompromisedPassword',
    ];

    const BOUNDS = [
        'GreaterThan' => 'exclusiveMinimum', 'GreaterThanOrEqual' => 'minimum', 'LessThan' => 'exclusiveMaximum',
        'LessThanOrEqual' => 'maximum', 'DivisibleBy' => 'multipleOf', 'Positive' => 'exclusiveMinimum',
        'PositiveOrZero' => 'minimum', 'Negative' => 'exclusiveMaximum', 'NegativeOrZero' => 'maximum',
    ];

    const TYPES = [
        'int' => 'integer', 'integer' => 'integer', 'long' => 'integer', 'float' => 'number', 'double' => 'number',
        'numeric' => 'number', 'number' => 'number', 'bool' => 'boolean', 'boolean' => 'boolean',
        'string' => 'string', 'digit' => 'string', 'alpha' => 'string', 'alnum' => 'string', 'list' => 'array',
    ];

    /** @return list<string> */
    public static function groups(mixed $given): array
    {
        $given = surely(is_object($given)) ? $given->oaArguments[0] ?? null : $given;

        if (!isConstant($given)) {
            // Only those that hold whatever is chosen at run time.
            return isKnown($given) && surely(is_array($given)) ? possibleNames($given)[1] : [];
        }

        return $given === false ? [] : (array) ($given ?: 'Default');
    }

    /** `Default` stands for the class's own name too, or for its sequence of groups. */
    public static function forClass(string $class, array $groups): array
    {
        $sequence = once([self::class, 'ofClass'], $class)['GroupSequence']['arguments'] ?? [];
        $groups = in_array(baseName($class), $groups, true) ? [...$groups, 'Default'] : $groups;

        return in_array('Default', $groups, true)
            ? [...$groups, baseName($class), ...reset($sequence) ?: []]
            : $groups;
    }

    public static function ofClass(string $class): array
    {
        return notesByName($class, null, self::NAMESPACE);
    }

    public static function cascades(string $class): bool
    {
        return isset(once([self::class, 'ofClass'], $class)['Cascade']);
    }

    public static function ofProperty(string $class, string $name): array
    {
        $notes = notes($class, "\$$name", [self::NAMESPACE, Compound::class]);
        foreach (once([self::class, 'written'])[$class]['properties'][$name] ?? [] as $entry) {
            $notes[] = self::ofYaml($entry);
        }

        return array_map(static fn (array $note): array => $note + ['owner' => $class], $notes);
    }

    public static function written(): array
    {
        return mappingFiles('validator', Config::get('framework.validation.mapping.paths'));
    }

    private static function ofYaml(array|string $entry): array
    {
        $name = is_array($entry) ? array_key_first($entry) : $entry;

        return ['class' => self::NAMESPACE . $name, 'name' => $name, 'arguments' => [$entry[$name] ?? []]];
    }

    /** One constraint or several, as objects, notes or YAML, as a list of notes. */
    public static function listed(mixed $given): array
    {
        $notes = [];
        foreach (isKnown($given) && (!is_array($given) || isset($given['class'])) ? [$given] : $given as $one) {
            if (!isKnown($one)) {
                continue;
            } elseif (is_object($one)) {
                $notes[] = ['class' => $one::class, 'name' => baseName($one::class), 'arguments' => $one->oaArguments];
            } elseif (is_array($one)) {
                $notes[] = isset($one['class']) ? $one : self::ofYaml($one);
            }
        }

        return $notes;
    }

    private static function options(array $note): array
    {
        $first = self::FIRST[$note['name']] ?? 'value';
        $given = named($note, $first, ...($first === 'exactly' ? ['min', 'max'] : []));
        $array = $given['options'] ?? $given[$first] ?? null;
        $isOptions = isKnown($array) && is_array($array) && !isset($array['class']) && !array_is_list($array)
            && (isset($array[$first]) || !in_array($first, ['fields', 'choices'], true) || isset($array['callback']));

        return match (true) {
            surely($isOptions) => $array + array_diff_key($given, [$first => 0]),
            $array === [] => array_diff_key($given, [$first => 0]),
            default => $given + [$first => $array],
        };
    }

    /** The options of those in the groups, by name. Those that only hold others are opened. */
    private static function active(array $constraints, array $groups): array
    {
        $active = [];
        foreach ($constraints as $note) {
            $options = self::options($note) + ['owner' => $note['owner'] ?? null];
            if (!surely(array_intersect((array) ($options['groups'] ?? 'Default'), $groups) !== [])) {
                continue;
            }
            if (in_array($note['name'], ['Sequentially', 'Required', 'Optional'], true)) {
                $active = [
                    ...$active,
                    ...self::active(self::listed($options['constraints'] ?? []), ['Default', ...$groups]),
                ];
            } elseif (is_a($note['class'], Compound::class, true)) {
                $inner = attempt(static fn () => \OaGen\allocate($note['class'])->oaConstraints());
                $active = [...$active, ...self::active(self::listed($inner), ['Default', ...$groups])];
            } elseif (str_starts_with($note['class'], self::NAMESPACE)) {
                $active[] = [$note['name'], $options];
            }
        }

        return $active;
    }

    public static function refuseNull(array $constraints, array $groups): bool
    {
        foreach (self::active($constraints, $groups) as [$name, $options]) {
            if ($name === 'NotNull' || ($name === 'NotBlank' && !($options['allowNull'] ?? false))) {
                return true;
            }
        }

        return false;
    }

    /** @param bool $hasValue Whether it has a value that is not blank even if the request leaves it out. */
    public static function declare(
        string $source,
        array $path,
        Constraints $rules,
        array $constraints,
        array $groups,
        bool $hasValue = false,
    ): void {
        $active = self::active($constraints, $groups);
        if (self::refuseNull($constraints, $groups)) {
            [$rules->isRequired, $rules->isNullable] = [$rules->isRequired || !$hasValue, false];
        }
        $isText = $source === 'query' && $rules->like === null;
        if ($isText && array_intersect(array_column($active, 0), [...array_keys(self::BOUNDS), 'Range']) !== []) {
            // In a URL, text of digits that is compared with a number is that number.
            $types = array_column(array_column($active, 1), 'type');
            $rules->like = array_intersect($types, ['digit', 'int', 'integer']) ? \OaGen\anyInt() : \OaGen\anyFloat();
        }
        foreach ($active as [$name, $options]) {
            self::apply($rules, $name, $options);
        }
        $rules->declare($source, $path);
        foreach ($active as [$name, $options]) {
            if ($name === 'All') {
                $inner = self::listed($options['constraints'] ?? []);
                self::declare($source, [...$path, '*'], new Constraints(), $inner, ['Default', ...$groups]);
            } elseif ($name === 'Collection') {
                self::collection($source, $path, $options, ['Default', ...$groups]);
            } elseif ($name === 'Choice' && ($options['multiple'] ?? false)) {
                $item = new Constraints();
                $item->choices(self::choices($options));
                $item->declare($source, [...$path, '*']);
            }
        }
    }

    private static function collection(string $source, array $path, array $options, array $groups): void
    {
        foreach ($options['fields'] ?? [] as $key => $given) {
            [$constraints, $rules] = [self::listed($given), new Constraints()];
            $rules->isRequired = ($constraints[0]['name'] ?? null) !== 'Optional'
                && !($options['allowMissingFields'] ?? false);
            self::declare($source, [...$path, $key], $rules, $constraints, $groups, true);
        }
    }

    private static function apply(Constraints $rules, string $name, array $options): void
    {
        $exactly = $options['exactly'] ?? null;
        if (isset(self::FORMATS[$name])) {
            $rules->type(self::FORMATS[$name]);
        } elseif (isset(self::BOUNDS[$name])) {
            $rules->bound(self::BOUNDS[$name], $options['value'] ?? (preg_match('/^(Pos|Neg)/', $name) ? 0 : null));
        } elseif (in_array($name, self::TEXTS, true)) {
            $rules->usually('string');
        }
        match ($name) {
            'NotBlank' => $rules->isFilled = true,
            'Length' => $rules->length($exactly ?? $options['min'] ?? null, $exactly ?? $options['max'] ?? null),
            'Count' => [$rules->usually('array'), self::apply($rules, 'Length', $options)],
            'Range' => [
                $rules->bound('minimum', $options['min'] ?? null),
                $rules->bound('maximum', $options['max'] ?? null),
            ],
            'Regex' => ($options['match'] ?? true) ? $rules->pattern($options['pattern']) : $rules->usually('string'),
            'Choice' => ($options['multiple'] ?? false)
                ? $rules->usually('array')
                : $rules->choices(self::choices($options)),
            'Type' => is_string($options['type'])
                && isset(self::TYPES[$options['type']])
                && $rules->type(self::TYPES[$options['type']]),
            'DateTime' => $rules->like = \OaGen\dateFormat($options['format'] ?? 'Y-m-d H:i:s'),
            'Unique' => $rules->keyword('uniqueItems', true),
            'IsTrue', 'IsFalse' => [$rules->type('boolean'), $rules->keyword('enum', [$name === 'IsTrue'])],
            'File', 'Image' => $rules->like = \OaGen\anyString('binary'),
            'All' => $rules->usually('array'),
            default => null,
        };
    }

    private static function choices(array $options): mixed
    {
        $callback = $options['callback'] ?? null;
        if (is_string($callback) && $options['owner'] !== null && method_exists($options['owner'], $callback)) {
            $callback = [\OaGen\assume($options['owner']), $callback];
        }
        $choices = $callback === null ? $options['choices'] ?? null : attempt(static fn () => $callback());
        if (!isConstant($choices) || !is_array($choices) || !($options['match'] ?? true)) {
            return null;
        }

        return array_map(static fn (mixed $it): mixed => $it instanceof \BackedEnum ? $it->value : $it, $choices);
    }
}
