<?php

namespace OaGen\Symfony;

use Hateoas\Representation\PaginatedRepresentation;
use JMS\Serializer\Context;
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\JsonSerializationVisitor;
use JMS\Serializer\Metadata\PropertyMetadata;
use Symfony\Component\ErrorHandler\Exception\FlattenException;
use Symfony\Component\Form\Form;
use Symfony\Component\Validator\ConstraintViolationList;

use function OaGen\DI\implementations;
use function OaGen\{anyBool, anyFloat, anyInt, anyString, assume, attempt, dateFormat, either, getProperty};
use function OaGen\{isConstant, isKnown, listOf, mapOf, optional, unknown, withoutNull};
use function OaGen\Support\{baseName, surely};

/** What JMS Serializer's attributes and annotations say of a class. */
final class JmsMetadata
{
    const NOTES = 'JMS\Serializer\Annotation\\';

    public static function of(string $class): array
    {
        $fields = [];
        foreach (notes($class, null, self::NOTES . 'VirtualProperty') as $note) {
            $given = named($note, 'name');
            $notes = array_column($given['options'] ?? [], null, 'name');
            $fields[$given['name']] = ['expression' => $given['exp'] ?? ''] + self::field($given['name'], null, $notes);
        }
        $parent = get_parent_class($class);
        $inherited = $parent && class_exists($parent) ? once([self::class, 'of'], $parent) ?? [] : [];
        $fields += array_filter($inherited, static fn (array $it) => isset($it['expression']));
        foreach (methods($class, true) as $method => $_) {
            $notes = notesByName($class, $method, self::NOTES);
            if (isset($notes['VirtualProperty'])) {
                $name = self::first($notes['VirtualProperty']) ?? lcfirst(preg_replace('/^get/', '', $method));
                $fields[$name] = ['getter' => $method, 'isVirtual' => true] + self::field($name, $method, $notes);
            }
        }
        foreach (properties($class) as $name => ['owner' => $owner, 'default' => $default]) {
            [$notes, $shared] = [notesByName($class, "\$$name", self::NOTES), notesByName($owner, null, self::NOTES)];
            $isOptIn = strtolower(self::first($shared['ExclusionPolicy'] ?? null) ?? 'none') === 'all';
            $isExcluded = static fn (array $of): bool => isset($of['Exclude']) && self::first($of['Exclude']) === null;
            if (($isOptIn ? isset($notes['Expose']) : !$isExcluded($notes)) && !$isExcluded($shared)) {
                $usesMethods = self::first($notes['AccessType'] ?? $shared['AccessType'] ?? null) === 'public_method';
                $getters = array_filter(
                    ["get$name", "is$name", "has$name"],
                    static fn ($it) => method_exists($class, $it)
                );
                $getter = named($notes['Accessor'] ?? null)['getter']
                    ?? ($usesMethods ? reset($getters) ?: null : null);
                $fields[$name] = compact('getter', 'default') + self::field($name, "\$$name", $notes);
            }
        }

        return $fields;
    }

    private static function first(?array $note): mixed
    {
        return array_values($note['arguments'] ?? [])[0] ?? null;
    }

    private static function field(string $name, ?string $member, array $notes): array
    {
        $naming = Config::get('jms_serializer.property_naming');
        $naming = is_string($naming) ? ['id' => $naming] : $naming ?? [];
        $snake = preg_replace('/[A-Z]+/', ($naming['separator'] ?? '_') . '$0', $name);
        $converted = match (true) {
            stripos($naming['id'] ?? '', 'identical') !== false => $name,
            $naming['lower_case'] ?? true => strtolower($snake),
            default => ucfirst($snake),
        };

        return [
            'keys' => [self::first($notes['SerializedName'] ?? null) ?? $converted],
            'member' => $member,
            'groups' => (array) (self::first($notes['Groups'] ?? null) ?? 'Default'),
            'type' => self::first($notes['Type'] ?? null),
            'depth' => self::first($notes['MaxDepth'] ?? null),
            'since' => self::first($notes['Since'] ?? null),
            'until' => self::first($notes['Until'] ?? null),
            'isInline' => isset($notes['Inline']),
            'isReadOnly' => isset($notes['ReadOnly']) || isset($notes['ReadOnlyProperty']),
            'mayLack' => isset($notes['SkipWhenEmpty'])
                || self::first($notes['Exclude'] ?? $notes['Expose'] ?? null) !== null,
        ];
    }

    public static function readable(string $class, array $groups): array
    {
        $isWanted = static fn (array $field): bool => $groups === []
            || array_intersect($field['groups'], $groups) !== [];

        return array_filter(once([self::class, 'of'], $class) ?? [], $isWanted);
    }

    public static function writable(string $class, array $groups): array
    {
        $isWritable = static fn (array $it): bool => !$it['isReadOnly']
            && !isset($it['expression'])
            && !isset($it['isVirtual']);

        return array_filter(self::readable($class, $groups), $isWritable);
    }

    /** @return array<string, array{string, string}> The application's own handler of each type. */
    public static function handlers(): array
    {
        $handlers = [];
        foreach (implementations(SubscribingHandlerInterface::class) as $class) {
            foreach (attempt(static fn () => $class::getSubscribingMethods()) ?? [] as $given) {
                if (isConstant($given) && ($given['direction'] ?? 1) === 1 && $given['format'] === 'json') {
                    $handlers[$given['type']] = [
                        $class,
                        $given['method'] ?? 'serialize' . baseName($given['type']) . 'ToJson',
                    ];
                }
            }
        }

        return $handlers;
    }
}

/** The types that `Type` takes, such as `array<string, DateTime<'Y-m-d'>>`. */
final class JmsTypes
{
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

        return match ($name) {
            'string' => surely(is_string($held)) && !isConstant($held) ? $held : anyString(),
            'int', 'integer' => anyInt(),
            'float', 'double' => anyFloat(),
            'bool', 'boolean' => anyBool(),
            'DateTime', 'DateTimeImmutable', 'DateTimeInterface' => self::date($parameters[0] ?? null),
            'DateInterval' => anyString(),
            'array', 'iterable', 'ArrayCollection', 'Doctrine\Common\Collections\ArrayCollection' => match (
                count($parameters)
            ) {
                0 => $held,
                1 => listOf(self::any($parameters[0])),
                default => mapOf(self::any($parameters[1])),
            },
            'enum' => isset($parameters[0]) ? assume($parameters[0]) : $held,
            default => surely($held instanceof $name) || !(class_exists($name) || interface_exists($name))
                ? $held
                : assume($name),
        };
    }
}

/** What JMS Serializer makes of a value. */
final class JmsWalk
{
    /** Those that apply at this place in the graph. Without any, every field is written. */
    private mixed $groups;

    public function __construct(private Context $context, mixed $groups = null)
    {
        $this->groups = $groups ?? $context->oaGroups;
    }

    public function accept(mixed $data): mixed
    {
        return $this->value($data);
    }

    public function value(mixed $data): mixed
    {
        return mapObjects($data, $this->object(...));
    }

    private function object(object $object): mixed
    {
        $class = $object::class;
        $isRest = $this->context->hasAttribute('oa_is_rest');

        return match (true) {
            isset(once([JmsMetadata::class, 'handlers'])[$class]) => $this->byHandler($class, $object),
            is_a($class, \DateTimeInterface::class, true) => JmsTypes::date(null),
            is_a($class, \DateInterval::class, true) => anyString(),
            $class === PaginatedRepresentation::class => $this->value($object->oaData),
            $class === FlattenException::class => RestView::error(),
            $class === Form::class => $isRest ? RestView::formErrors() : RestView::formTree(),
            $class === ConstraintViolationList::class => listOf(
                ['property_path' => anyString(), 'message' => anyString()]
            ),
            $class === \stdClass::class => (object) $this->value((array) $object),
            is_a($class, \Doctrine\Common\Collections\Collection::class, true), $class === \ArrayIterator::class,
            $class === \Doctrine\ORM\Tools\Pagination\Paginator::class => $this->value(iterator_to_array($object)),
            preg_match('/\\\\(Uid|Uuid)\\\\/', $class) === 1 => \OaGen\data($object),
            default => $this->fields($object, $class),
        };
    }

    private function byHandler(string $type, mixed $value): mixed
    {
        [$class, $method] = once([JmsMetadata::class, 'handlers'])[$type];
        $arguments = [new JsonSerializationVisitor(), $value, ['name' => $type, 'params' => []], $this->context];

        return $this->value(Container::get($class)->$method(...$arguments));
    }

    private function fields(object $object, string $class): mixed
    {
        $concrete = Walk::concrete($class);
        if (!surely($concrete === null)) {
            return $this->value($concrete);
        }
        $own = isConstant($this->groups) ? array_values(array_filter($this->groups, is_string(...))) : $this->groups;
        [$possible, $certain] = isConstant($own)
            ? [$this->groups === [] ? [] : ($own ?: ['Default']), null]
            : possibleNames($own);
        if ($possible === null) {
            return unknown('the serialization groups are only known at run time');
        }

        return Walk::into(
            $class,
            implode(',', $possible),
            fn (): mixed => $this->shape(loosened($object), $possible, $certain)
        );
    }

    private function shape(object $object, array $groups, ?array $certain): mixed
    {
        [$class, $context, $data, $members] = [$object::class, $this->context, [], []];
        foreach (once([JmsMetadata::class, 'readable'], $class, $groups) as $name => $field) {
            $isSkipped = $this->isSkipped($object, $name, $field);
            if (surely($isSkipped)) {
                continue;
            }
            $key = $field['keys'][0];
            $members[$key] = $field['member'];
            $value = $this->under($name)->value($this->typed($field['type'], self::held($object, $name, $field)));
            if ($field['isInline']) {
                $data += isKnown($value) ? withoutNull($value) ?? [] : mapOf($value);
                continue;
            }
            $entry = surely($context->oaSerializesNull) ? [$key => $value] : Walk::unlessNull($key, $value);
            $mayLack = $field['mayLack']
                || !isConstant($isSkipped)
                || ($context->oaChecksDepth && $field['depth'] !== null)
                || ($certain !== null && array_intersect($field['groups'], $certain) === []);
            $data += $mayLack ? optional($entry) : $entry;
        }

        return shape($class, $data + once([self::class, 'links'], $class), $members);
    }

    /** What the relations of willdurand/hateoas add. */
    public static function links(string $class): array
    {
        $parts = [];
        foreach (notes($class, null, 'Hateoas\Configuration\Annotation\Relation') as $note) {
            $given = named($note, 'name');
            $name = $given['name'] ?? $given['values'];
            $present = ['_links' => isset($given['href']), '_embedded' => isset($given['embedded'])];
            foreach (array_keys(array_filter($present)) as $key) {
                $entry = [$name => $key === '_links' ? ['href' => anyString()] : unknown('an expression embeds it')];
                $parts[$key] = ($parts[$key] ?? []) + (isset($given['exclusion']) ? optional($entry) : $entry);
            }
        }

        return optional($parts);
    }

    private function isSkipped(object $object, string $name, array $field): bool
    {
        $version = $this->context->oaVersion;
        if ($version !== null && ($field['since'] !== null || $field['until'] !== null)) {
            return version_compare($version, $field['since'] ?? $version, '<')
                || version_compare($version, $field['until'] ?? $version, '>');
        }
        $isSkipped = false;
        foreach ($this->context->oaStrategies as $strategy) {
            $this->context->oaObject = $object;
            $property = new PropertyMetadata($object::class, $name, $field['keys'][0], $field['groups']);
            $isSkipped = $isSkipped
                || (aside(fn () => $strategy->shouldSkipProperty($property, $this->context)) ?? anyBool());
        }

        return $isSkipped;
    }

    /** Groups may be nested, by the name of the property. */
    private function under(string $name): self
    {
        if (!isConstant($this->groups) || array_is_list($this->groups)) {
            return $this;
        }

        return new self($this->context, match (true) {
            isset($this->groups[$name]) => $this->groups[$name],
            $this->groups === $this->context->oaGroups
                => array_values(array_filter($this->groups, is_string(...))) ?: ['Default'],
            default => ['Default'],
        });
    }

    private static function held(object $object, string $name, array $field): mixed
    {
        if (!isset($field['expression'])) {
            return $field['getter'] === null ? getProperty($object, $name) : readSafely($object, $field['getter']);
        }
        // Most expressions are a chain of getters, perhaps behind a test for null.
        $form = '/^(?:(.*?)\s*===?\s*null\s*\?\s*null\s*:\s*)?(object(?:\??\.\w+\(\))+)$/';
        if (!preg_match($form, trim($field['expression']), $parts)) {
            $value = unknown('it is computed by an expression');

            return preg_match('/null|\?\./', $field['expression']) && $field['type'] !== null
                ? either(JmsTypes::any($field['type']), null)
                : $value;
        }
        $value = self::follow($object, $parts[2]);
        $mayBeNull = ($parts[1] !== '' && !surely(self::follow($object, $parts[1]) !== null))
            || str_contains($parts[2], '?.');

        return $mayBeNull ? either($value, null) : $value;
    }

    private static function follow(mixed $value, string $chain): mixed
    {
        preg_match_all('/\.(\w+)\(\)/', $chain, $calls);
        foreach ($calls[1] as $getter) {
            $value = readSafely(withoutNull($value), $getter);
        }

        return $value;
    }

    private function typed(?string $type, mixed $held): mixed
    {
        if ($type === null || surely($held === null)) {
            return $held;
        }
        $own = withoutNull($held);
        $value = isset(once([JmsMetadata::class, 'handlers'])[$type])
            ? $this->byHandler($type, $own)
            : JmsTypes::any($type, $own);

        return isKnown($held) && !surely($held !== null) ? either($value, null) : $value;
    }
}
