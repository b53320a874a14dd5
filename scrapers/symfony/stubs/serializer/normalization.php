<?php

namespace OaGen\Symfony;

use Closure;
use Symfony\Component\ErrorHandler\Exception\FlattenException;
use Symfony\Component\Form\Form;
use Symfony\Component\Serializer\Normalizer\NormalizerInterface;
use Symfony\Component\Serializer\Serializer;
use Symfony\Component\Validator\ConstraintViolationList;

use function OaGen\DI\implementations;
use function OaGen\{allocate, anyInt, anyString, dateFormat, either, isConstant, isKnown, label, listOf};
use function OaGen\{mapOf, optional, unknown};
use function OaGen\Support\{mapEach, surely};

/** What the Serializer makes of a value. */
final class Normalization
{
    private ?OwnSerializer $own;

    public function __construct(private array $context = [])
    {
        $this->own = $context[OwnSerializer::class] ?? null;
        $this->context += $this->own?->defaultContext() ?? Config::get('framework.serializer.default_context') ?? [];
    }

    public function value(mixed $data): mixed
    {
        return mapObjects($data, $this->object(...));
    }

    private function object(object $object): mixed
    {
        $class = $object::class;
        foreach ($this->own?->ofProject() ?? once([self::class, 'ownNormalizers']) as $id) {
            $normalizer = is_object($id) ? $id : Container::get($id);
            $supports = $normalizer->supportsNormalization(
                $object instanceof Form ? $object->oaFailed() : $object,
                'json',
                $this->context
            );
            // That an object may be of a subclass which the normalizer takes is no reason to think that it is.
            if (
                $supports
                && (isConstant($supports)
                    || $normalizer->supportsNormalization(allocate($class), 'json', $this->context))
            ) {
                return $this->byNormalizer($normalizer, $object);
            }
        }

        return $this->builtIn($object, $class);
    }

    public static function ownNormalizers(): array
    {
        $interfaces = [
            NormalizerInterface::class, \Symfony\Component\Serializer\Normalizer\ContextAwareNormalizerInterface::class,
        ];

        return array_values(array_unique(array_merge(...array_map(implementations(...), $interfaces))));
    }

    private function byNormalizer(object $normalizer, object $object): mixed
    {
        foreach (['setNormalizer', 'setSerializer'] as $setter) {
            if (method_exists($normalizer, $setter)) {
                $normalizer->$setter(new Serializer());
            }
        }
        $data = \OaGen\data($normalizer->normalize(loosened($object), 'json', $this->context));

        return label($data, $object instanceof FlattenException ? 'ErrorResponse' : $object::class);
    }

    private function builtIn(object $object, string $class): mixed
    {
        return match (true) {
            $this->own !== null && $this->own->lacksNormalizerOf($class) => $this->fields($object),
            is_a($class, \DateTimeInterface::class, true) => match ($this->context['datetime_cast'] ?? null) {
                'int' => anyInt(),
                'float' => \OaGen\anyFloat(),
                default => dateFormat($this->context['datetime_format'] ?? DATE_RFC3339),
            },
            is_a($class, \DateTimeZone::class, true), is_a($class, \DateInterval::class, true) => anyString(),
            is_a($class, \SplFileInfo::class, true) => anyString(),
            $class === FlattenException::class => Errors::problem($this->context['exception'] ?? null),
            $class === ConstraintViolationList::class => label(self::violations(), 'ConstraintViolations'),
            $class === Form::class => $this->formErrors(),
            $class === \stdClass::class => (object) $this->value((array) $object),
            is_a($class, \JsonSerializable::class, true) => label($this->serializable($object), $class),
            is_a($class, \Traversable::class, true) => $this->value(iterator_to_array($object)),
            default => $this->fields($object),
        };
    }

    private function serializable(object $object): mixed
    {
        return Walk::into($object::class, 'json', fn (): mixed => $this->value(loosened($object)->jsonSerialize()));
    }

    public function fields(object $object): mixed
    {
        $class = $object::class;
        if (is_a($class, \DateTimeInterface::class, true)) {
            return unknown('without a `DateTimeNormalizer`, a date is taken apart like any object');
        }
        $concrete = Walk::concrete($class);
        if (!surely($concrete === null)) {
            return $this->value($concrete);
        }
        $groups = (array) ($this->context['groups'] ?? []);
        if (!isConstant($groups)) {
            return $this->withAnyOf($object, $groups);
        }
        $limits = ($this->context['enable_max_depth'] ?? false) ? Walk::depthOf($class) : null;
        $variant = implode(',', [...$groups, ...array_keys($this->context['attributes'] ?? [])]);
        $handler = $this->context['circular_reference_handler'] ?? null;
        $shape = Walk::into($class, $variant, fn (): mixed => $this->shape(loosened($object), $groups, $limits));

        return $handler instanceof Closure && Walk::depthOf($class) > 0
            ? either($shape, $this->value($handler($object, 'json', $this->context)))
            : $shape;
    }

    /** For groups that are chosen at run time. What only some of them give is optional. */
    private function withAnyOf(object $object, mixed $groups): mixed
    {
        [$possible, $certain] = possibleNames($groups);
        if ($possible === null) {
            return unknown('the serialization groups are only known at run time');
        }
        $always = $certain === [] ? [] : once([Metadata::class, 'readable'], $object::class, $certain);

        return Walk::into(
            $object::class,
            implode('?', $possible),
            fn (): mixed => $this->shape(loosened($object), $possible, null, $always),
        );
    }

    private function shape(object $object, array $groups, ?int $depth, ?array $always = null): mixed
    {
        [$class, $context, $data, $members] = [$object::class, $this->context, [], []];
        $wanted = $context['attributes'] ?? null;
        $ignored = $context['ignored_attributes'] ?? [];
        [$property, $classes] = once([Metadata::class, 'discriminator'], $class) ?? [null, []];
        if (in_array($class, $classes, true)) {
            $data[$property] = array_search($class, $classes, true);
        }
        $isWanted = static fn (string $name): bool => !in_array($name, $ignored, true)
            && ($wanted === null || isset($wanted[$name]) || in_array($name, $wanted, true));
        $fields = array_filter($this->readable($class, $groups), $isWanted, ARRAY_FILTER_USE_KEY);
        // Each field may be a whole graph, which is more than the evaluator unrolls a loop for.
        $values = mapEach($fields, fn (array $it, string $name): mixed => $this->field($object, $name, $it, $wanted));
        foreach ($fields as $name => $field) {
            $value = $values[$name];
            $key = $field['keys'][0];
            $members[$key] = $field['member'];
            if (isset($field['keys'][1])) {
                foreach (array_reverse($field['keys']) as $step) {
                    $value = [$step => $value];
                }
                $data = array_replace_recursive($data, $value);
                continue;
            }
            $skipsNull = $field['context']['skip_null_values'] ?? $context['skip_null_values'] ?? false;
            $entry = $skipsNull ? Walk::unlessNull($key, $value) : [$key => $value];
            $mayLack = ($depth !== null && $field['depth'] !== null) || ($always !== null && !isset($always[$name]));
            $data += $mayLack ? optional($entry) : $entry;
        }

        return $data === [] && !($context['preserve_empty_objects'] ?? false) ? [] : shape($class, $data, $members);
    }

    private function readable(string $class, array $groups): array
    {
        return $this->own?->readable($class, $groups) ?? once([Metadata::class, 'readable'], $class, $groups);
    }

    private function field(object $object, string $name, array $field, ?array $wanted): mixed
    {
        $value = $field['getter'] === null ? \OaGen\getProperty($object, $name) : readSafely($object, $field['getter']);
        $callback = $this->context['callbacks'][$name] ?? null;
        if ($callback !== null) {
            $value = $callback($value, $object, $name, 'json', $this->context);
        }
        if ($wanted === null && $field['context'] === []) {
            return $this->value($value);
        }

        return (new self($field['context'] + ['attributes' => $wanted[$name] ?? null] + $this->context))->value($value);
    }

    /** What `ConstraintViolationListNormalizer` writes. */
    public static function violations(): array
    {
        $violation = ['propertyPath' => anyString(), 'title' => anyString()];
        if (\OaGen\packageVersion('symfony/framework-bundle') >= 7) {
            $violation['template'] = anyString();
        }
        $violation['parameters'] = mapOf(anyString());
        $violation += optional(['template' => anyString(), 'type' => anyString()]);

        return ['type' => anyString(), 'title' => anyString()] + optional(['detail' => anyString()])
            + ['violations' => listOf(label($violation, 'Violation'))];
    }

    private function formErrors(): array
    {
        if (isset($this->context['oa_is_rest'])) {
            return RestView::formErrors();
        }
        $errors = listOf(['message' => anyString(), 'cause' => unknown('it is whatever caused the error')]);
        $children = optional(['children' => mapOf(['errors' => $errors])]);
        $data = ['title' => anyString(), 'type' => anyString(), 'code' => either(anyInt(), null), 'errors' => $errors];

        return label($data + $children, 'FormErrors');
    }
}

/** What a getter gives. That it might throw is no response of the operation. */
function readSafely(object $object, string $getter): mixed
{
    try {
        return $object->$getter();
    } catch (\Throwable) {
        return \OaGen\stop();
    }
}

/** @return array{?list<string>, list<string>} All that a list may hold, or null, and what it holds for certain. */
function possibleNames(mixed $names): array
{
    $possible = isKnown($names) ? constantsIn($names) : null;
    $certain = array_filter($possible ?? [], static fn (string $name): bool => surely(in_array($name, $names, true)));

    return [$possible, array_values($certain)];
}
