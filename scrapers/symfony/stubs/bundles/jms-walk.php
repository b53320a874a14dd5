<?php

namespace OaGen\Symfony;

use Hateoas\Representation\PaginatedRepresentation;
use JMS\Serializer\Context;
use JMS\Serializer\Metadata\{ClassMetadata, PropertyMetadata};
use Symfony\Component\ErrorHandler\Exception\FlattenException;
use Symfony\Component\Form\Form;
use Symfony\Component\Validator\ConstraintViolationList;

use function OaGen\{anyBool, anyString, eachCase, either, getProperty, isConstant, isKnown, listOf, mapOf, optional};
use function OaGen\{unknown, withoutNull};
use function OaGen\Support\{mapEach, surely};

/** What JMS Serializer makes of a value. */
final class JmsWalk
{
    /** Those that apply at this place in the graph. Without any, every field is written. */
    private mixed $groups;

    /** @param bool $isLimited Whether a property on the way here has a greatest depth, and that is checked. */
    public function __construct(private Context $context, mixed $groups = null, private bool $isLimited = false)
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
            JmsHooks::handles($class) => $this->value(JmsHooks::handle($class, $object, $this->context)),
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
            Walk::isUid($class) => \OaGen\data($object),
            default => $this->fields($object, $class),
        };
    }

    private function fields(object $object, string $class): mixed
    {
        $concrete = Walk::concrete($class);
        if (!surely($concrete === null)) {
            return $this->value($concrete);
        }
        JmsMetadata::reportUnread($class);
        $own = isConstant($this->groups) ? array_values(array_filter($this->groups, is_string(...))) : $this->groups;
        [$possible, $certain] = isConstant($own)
            ? [$this->groups === [] ? [] : ($own ?: ['Default']), null]
            : possibleNames($own);
        if ($possible === null) {
            return unknown('the serialization groups are only known at run time');
        }

        return Walk::into(
            $class,
            implode(',', $possible) . ($this->isLimited ? ' limited' : ''),
            fn (): mixed => $this->shape(loosened($object), $possible, $certain)
        );
    }

    private function shape(object $object, array $groups, ?array $certain): mixed
    {
        [$class, $data, $written] = [$object::class, [], []];
        $fields = once([JmsMetadata::class, 'readable'], $class, $groups, $this->context->oaNaming);
        // Each field may be a whole graph, which is more than the evaluator unrolls a loop for.
        $found = mapEach($fields, fn (array $field, string $name): array => $this->field($object, $name, $field));
        foreach (array_filter($found) as $name => [$value, $mayLack]) {
            $field = $fields[$name];
            if ($field['isInline']) {
                $data += isKnown($value) ? withoutNull($value) ?? [] : mapOf($value);
                continue;
            }
            $key = $field['keys'][0];
            $mayLack = $mayLack || ($certain !== null && array_intersect($field['groups'], $certain) === []);
            // Of two members with one key, each may be the one that is written.
            if (isset($written[$key]) && ($mayLack || !surely($value !== null))) {
                [$value, $mayLack] = [either($written[$key][0], $value), $mayLack && $written[$key][1]];
            }
            $written[$key] = [$value, $mayLack, $field['member']];
        }
        foreach ($written as $key => [$value, $mayLack]) {
            $data += $mayLack ? optional($this->entry($key, $value)) : $this->entry($key, $value);
        }
        $data += once([JmsMetadata::class, 'discriminator'], $class, $groups) + once([self::class, 'links'], $class);
        $data = array_merge($data, $this->value(JmsHooks::additions($object, $this->context)));

        return shape($class, $data, array_map(static fn (array $member): ?string => $member[2], $written));
    }

    /** @return array{}|array{mixed, bool} Its value, and whether it may be left out. Nothing if it always is. */
    private function field(object $object, string $name, array $field): array
    {
        $isSkipped = $this->isSkipped($object, $name, $field);
        if (surely($isSkipped)) {
            return [];
        }
        $held = $this->typed($field['type'], self::held($object, $name, $field));
        $mayLack = $field['mayLack'] || !isConstant($isSkipped);
        if (surely(is_scalar(withoutNull($held)))) {
            return [$held, $mayLack];
        }

        return [$this->under($name, $field['depth'] !== null)->value($held), $mayLack || $this->mayBeLeftOut($held)];
    }

    private function entry(string $key, mixed $value): array
    {
        $writesNull = $this->context->oaSerializesNull;

        return match (true) {
            surely($writesNull) => [$key => $value],
            surely(!$writesNull), surely($value !== null) => Walk::unlessNull($key, $value),
            default => optional([$key => $value]),
        };
    }

    /** An object is left out where it would contain itself, where it lies too deep, and where a strategy says so. */
    private function mayBeLeftOut(mixed $held): bool
    {
        $isLeftOut = function (mixed $one): bool {
            $class = isKnown($one) && is_object($one) ? $one::class : null;
            if ($class === null || $one instanceof \Traversable || !Walk::hasFields($class)) {
                return false;
            }
            $skips = fn (object $strategy): bool => !surely(
                aside(fn () => $strategy->shouldSkipClass(new ClassMetadata($class), $this->context)) === false
            );

            return $this->isLimited || Walk::depthOf($class) > 0
                || array_filter($this->context->oaStrategies, $skips) !== [];
        };

        return isKnown($held) && !surely(!eachCase($held, $isLeftOut));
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
    private function under(string $name, bool $hasDepth): self
    {
        $groups = match (true) {
            !isConstant($this->groups) || array_is_list($this->groups) => $this->groups,
            isset($this->groups[$name]) => $this->groups[$name],
            $this->groups === $this->context->oaGroups
                => array_values(array_filter($this->groups, is_string(...))) ?: ['Default'],
            default => ['Default'],
        };

        return new self($this->context, $groups, $this->isLimited || ($hasDepth && $this->context->oaChecksDepth));
    }

    private static function held(object $object, string $name, array $field): mixed
    {
        if (!isset($field['expression'])) {
            return $field['getter'] === null ? getProperty($object, $name) : readSafely($object, $field['getter']);
        }
        // Most expressions are a chain of getters, perhaps behind a test for null.
        $form = '/^(?:(.*?)\s*===?\s*null\s*\?\s*null\s*:\s*)?(object(?:\??\.\w+\(\))+)$/';
        if (!preg_match($form, trim($field['expression']), $parts)) {
            return unknown('it is computed by an expression');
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
        $value = JmsHooks::handles($type) ? JmsHooks::handle($type, $own, $this->context) : JmsTypes::any($type, $own);

        return isKnown($held) && surely($held !== null) ? $value : either($value, null);
    }
}
