<?php

namespace OaGen\Symfony;

use OaGen\Doctrine\Mapping;
use OaGen\Validation\Constraints;

use function OaGen\Http\field;
use function OaGen\{anyString, anyValue, assume, dateFormat, isKnown, listOf, unknown, withoutNull};
use function OaGen\Support\surely;

/** Declares the input that a serializer turns into an object. */
final class Denormalization
{
    const DEPTH = 6;

    /** What was made of input, by class, for a validator that comes later. */
    private static $made = [];

    public $requires = true;
    public $isJms = false;
    private array $open = [];

    /** @param ?list<string> $validationGroups Null while nothing validates it. */
    public function __construct(private string $source, private array $context, private ?array $validationGroups) {}

    /** As `deserialize()` does. `$type` is a class, or a list of one. */
    public static function run(mixed $data, mixed $type, array $context, bool $isJms = false): mixed
    {
        if (!\OaGen\isConstant($type)) {
            return unknown('the class to deserialize is computed at run time');
        }
        $class = trim(preg_replace('/^(?:array|ArrayCollection)<(.*)>$|\[\]$/', '$1', $type), '\\');
        [$source, $path] = sourceOf($data) ?? [null, []];
        if (!class_exists($class) && !interface_exists($class)) {
            return $source === null ? unknown("it is not known what `$type` holds") : $data;
        }
        $isList = $class !== trim($type, '\\');
        $target = $context['object_to_populate'] ?? null;
        if ($source !== null) {
            $run = new self($source, $context, null);
            [$run->isJms, $run->requires] = [$isJms, $target === null];
            field($source, $path, null, [], true);
            $run->object($class, $isList ? [...$path, '*'] : $path);
            self::$made[$class] = [$run, $isList ? [...$path, '*'] : $path];
        }
        Mapping::refill($target);

        return $target ?? ($isList ? listOf(assume($class)) : assume($class));
    }

    /** Adds the constraints of the class to the input that it was made of, if there is any. */
    public static function validated(string $class, array $groups): bool
    {
        [$run, $path] = withoutNull(self::$made[$class] ?? null) ?? [null, []];
        if ($run !== null) {
            $run->validationGroups = $groups;
            $run->object($class, $path);
        }

        return $run !== null;
    }

    public function object(string $class, array $path, bool $isValidated = true): void
    {
        $outer = $this->open;
        if (in_array($class, $outer, true) || count($outer) >= self::DEPTH) {
            field($this->source, $path, in_array($class, $outer, true) ? recursion($class) : null);

            return;
        }
        // A class that is taken apart into parameters is no component, so nothing can refer back to it.
        if ($path !== [] || $this->source === 'body') {
            field($this->source, $path, shape($class, []));
            $this->open = [...$outer, $class];
        }
        [$groups] = possibleNames((array) ($this->context['groups'] ?? []));
        [$property, $classes] = $this->isJms
            ? [null, []]
            : once([Metadata::class, 'discriminator'], $class) ?? [null, []];
        if ($property !== null) {
            field($this->source, [...$path, $property], anyString(), ['enum' => array_keys($classes)], true);
        }
        $fields = once([$this->isJms ? JmsMetadata::class : Metadata::class, 'writable'], $class, $groups ?? []);
        foreach ($fields as $name => $field) {
            if (!in_array($name, $this->context['ignored_attributes'] ?? [], true)) {
                at([$class, $field['member']], fn () => $this->property($class, $name, $field, $path, $isValidated));
            }
        }
        $this->open = $outer;
    }

    private function property(string $class, string $name, array $field, array $path, bool $isValidated): void
    {
        $declared = self::declared($class, $name, $field);
        $constraints = Rules::ofProperty($class, $name);
        $groups = Rules::forClass($class, $this->validationGroups ?? ['Default']);
        $default = $field['default'] ?? null;
        $rules = new Constraints();
        $rules->isRequired = $this->requires && ($field['needed'] ?? false);
        $rules->isNullable = isKnown($declared)
            && !surely($declared !== null)
            && !Rules::refuseNull($constraints, $groups);
        $rules->keyword('default', $default === [] || $default === '' ? null : $default);
        $path = [...$path, ...$field['keys']];
        $value = withoutNull($declared);
        $item = isKnown($value) && surely(is_iterable($value)) ? withoutNull(anyValue($value)) : null;
        $nested = self::classOf($value) ?? self::classOf($item);
        $format = $field['context']['datetime_format'] ?? $this->context['datetime_format'] ?? DATE_RFC3339;
        $rules->like = match (true) {
            !isKnown($value) => null,
            $this->source === 'query' && surely(is_array($value)) && !isKnown($item) => listOf($item),
            $nested === null => mapObjects($value, static fn (object $it): mixed => self::asScalar($it, $format)),
            surely($item === null) => null,
            default => listOf(unknown('its class is not known')),
        };
        $isValidated = $isValidated && $this->validationGroups !== null;
        $hasValue = !$this->requires || !in_array($default, [null, '', []], true);
        Rules::declare($this->source, $path, $rules, $isValidated ? $constraints : [], $groups, $hasValue);
        if ($nested !== null) {
            $cascades = in_array('Valid', array_column($constraints, 'name'), true) || Rules::cascades($class);
            $this->object($nested, surely($item === null) ? $path : [...$path, '*'], $isValidated && $cascades);
        }
    }

    private static function declared(string $class, string $name, array $field): mixed
    {
        if (isset($field['type'])) {
            return \OaGen\either(JmsTypes::any($field['type']), null);
        }
        $value = isset($field['through']) ? parameterValue($class, ...$field['through']) : propertyValue($class, $name);
        $isVague = !isKnown($value) || (surely(is_iterable(withoutNull($value))) && !isKnown(anyValue($value)));
        if (!$isVague || !isset(properties($class)[$name])) {
            return $value;
        }
        $other = Mapping::value($class, $name) ?? propertyValue($class, $name);

        return isKnown($other) ? $other : $value;
    }

    /** The class of an object that is read field by field. */
    private static function classOf(mixed $value): ?string
    {
        $class = isKnown($value) && surely(is_object($value)) ? get_class($value) : null;
        if (!\OaGen\isConstant($class) || $class === null || enum_exists($class) || $class === \stdClass::class) {
            return null;
        }
        $opaque = [
            \DateTimeInterface::class, \DateTimeZone::class, \DateInterval::class, \SplFileInfo::class,
            \Traversable::class,
        ];
        foreach ($opaque as $other) {
            if (is_a($class, $other, true)) {
                return null;
            }
        }

        return (class_exists($class) || interface_exists($class)) && !Walk::isUid($class)
            ? $class
            : null;
    }

    private static function asScalar(object $object, string $dateFormat): mixed
    {
        return match (true) {
            surely($object instanceof \DateTimeInterface) => dateFormat($dateFormat),
            surely($object instanceof \SplFileInfo) => anyString('binary'),
            surely($object instanceof \DateTimeZone || $object instanceof \DateInterval) => anyString(),
            surely($object instanceof \Traversable) => listOf(anyValue($object)),
            default => \OaGen\data($object),
        };
    }
}
