<?php

// The classes of chevere/parameter. Each can give its schema, and any value that it accepts.

namespace Chevere\Parameter\Interfaces {
    interface ParameterInterface {}
    interface ParameterAttributeInterface {}
    interface ParametersAccessInterface {}
    interface ParametersInterface {}
    interface ArrayTypeParameterInterface extends ParameterInterface, ParametersAccessInterface {}
    interface ArrayParameterInterface extends ArrayTypeParameterInterface {}
    interface ArrayStringParameterInterface extends ArrayTypeParameterInterface {}
    interface FileParameterInterface extends ArrayTypeParameterInterface {}
    interface IterableParameterInterface extends ArrayTypeParameterInterface {}
    interface GenericParameterInterface extends ArrayTypeParameterInterface {}
    interface UnionParameterInterface extends ArrayTypeParameterInterface {}
    interface BoolParameterInterface extends ParameterInterface {}
    interface BooleanParameterInterface extends ParameterInterface {}
    interface IntParameterInterface extends ParameterInterface {}
    interface IntegerParameterInterface extends ParameterInterface {}
    interface FloatParameterInterface extends ParameterInterface {}
    interface StringParameterInterface extends ParameterInterface {}
    interface NullParameterInterface extends ParameterInterface {}
    interface MixedParameterInterface extends ParameterInterface {}
    interface ObjectParameterInterface extends ParameterInterface {}
}

namespace OaGen\Chevere {
    use Chevere\Parameter\Interfaces\ParameterInterface;

    use function OaGen\Http\described;
    use function OaGen\isConstant;
    use function OaGen\isKnown;
    use function OaGen\unknown;

    abstract class Parameter implements ParameterInterface
    {
        /** Of JSON Schema, as `described()` takes them. */
        protected $keywords = [];

        public function __construct(string $description = '')
        {
            $this->keywords['description'] = $description === '' ? null : $description;
        }

        abstract public function oaValue(): mixed;

        public function oaSchema(): mixed
        {
            return described([\OaGen\generalize($this->oaValue())], $this->keywords);
        }

        public function oaSaysSomething(): bool
        {
            return true;
        }

        public function oaWith(array $keywords): static
        {
            $new = clone $this;
            $new->keywords = [...$this->keywords, ...$keywords];

            return $new;
        }

        public function oaWithoutPattern(): static
        {
            return $this->oaWith(['pcre' => null]);
        }

        public function __invoke(mixed $value): mixed
        {
            return isConstant($value) || !$this->oaSaysSomething() ? $value : $this->oaValue();
        }

        public function withDescription(string $description): static
        {
            return $this->oaWith(['description' => $description]);
        }

        public function withDefault(mixed $value): static
        {
            return $this->oaWith(['default' => $value]);
        }

        public function withIsSensitive(bool $isSensitive = true): static
        {
            return $this;
        }

        public function description(): string
        {
            return $this->keywords['description'] ?? '';
        }

        public function default(): mixed
        {
            return $this->keywords['default'] ?? null;
        }
    }

    abstract class NumberParameter extends Parameter
    {
        public function withMin(int|float $value): static
        {
            return $this->oaWith(['minimum' => $value]);
        }

        public function withMax(int|float $value): static
        {
            return $this->oaWith(['maximum' => $value]);
        }

        public function withMinimum(int|float $value): static
        {
            return $this->withMin($value);
        }

        public function withMaximum(int|float $value): static
        {
            return $this->withMax($value);
        }

        public function withAccept(int|float ...$value): static
        {
            return $this->oaWith(['enum' => $value, 'minimum' => null, 'maximum' => null]);
        }

        public function withReject(int|float ...$value): static
        {
            return $this->oaWith(['not' => ['enum' => $value]]);
        }

        public function oaBounded(mixed $default, mixed $min, mixed $max, array $accept, array $reject): static
        {
            return $this->oaWith([
                'default' => $default,
                'minimum' => $min,
                'maximum' => $max,
                'enum' => $accept === [] ? null : array_values($accept),
                'not' => $reject === [] ? null : ['enum' => array_values($reject)],
            ]);
        }
    }

    function isParameter(mixed $value): bool
    {
        return isKnown($value) && $value instanceof Parameter;
    }

    /** False for `mixed()` and an empty `arrayp()`, which accept whatever the code gives. */
    function saysSomething(mixed $parameter): bool
    {
        return isParameter($parameter) && $parameter->oaSaysSomething();
    }

    function schemaOf(mixed $parameter): mixed
    {
        return isParameter($parameter) ? $parameter->oaSchema() : valueOf($parameter);
    }

    function valueOf(mixed $parameter): mixed
    {
        return isParameter($parameter) ? $parameter->oaValue() : unknown('it is not known which parameter this is');
    }
}

namespace Chevere\Parameter {
    use IteratorAggregate;
    use OaGen\Chevere\NumberParameter;
    use OaGen\Chevere\Parameter;

    use function OaGen\Chevere\isParameter;
    use function OaGen\Chevere\placed;
    use function OaGen\Chevere\schemaOf;
    use function OaGen\Chevere\valueOf;
    use function OaGen\Http\described;

    class StringParameter extends Parameter implements Interfaces\StringParameterInterface
    {
        public function oaValue(): mixed
        {
            $choices = $this->keywords['enum'] ?? null;

            return $choices === null ? \OaGen\anyString($this->keywords['format'] ?? null) : \OaGen\anyValue($choices);
        }

        public function withRegex(mixed $regex): static
        {
            $pcre = (string) $regex;

            return $this->oaWith(['pcre' => in_array($pcre, ['', '/^.*$/'], true) ? null : $pcre]);
        }

        /** As the router puts it into a path: without delimiters, flags and anchors. */
        public function oaRoutePattern(): ?string
        {
            $pcre = $this->keywords['pcre'] ?? null;

            return \OaGen\isConstant($pcre) && $pcre !== null
                ? preg_replace('/^.\^?(.*?)\$?[^a-zA-Z][a-zA-Z]*$/s', '$1', $pcre)
                : null;
        }
    }

    class IntParameter extends NumberParameter implements
        Interfaces\IntParameterInterface,
        Interfaces\IntegerParameterInterface
    {
        public function oaValue(): int {}
    }

    class FloatParameter extends NumberParameter implements Interfaces\FloatParameterInterface
    {
        public function oaValue(): float {}
    }

    class BoolParameter extends Parameter implements
        Interfaces\BoolParameterInterface,
        Interfaces\BooleanParameterInterface
    {
        public function oaValue(): bool {}
    }

    class NullParameter extends Parameter implements Interfaces\NullParameterInterface
    {
        public function oaValue(): void {}
    }

    class MixedParameter extends Parameter implements Interfaces\MixedParameterInterface
    {
        public function oaValue(): mixed
        {
            return \OaGen\unknown('its parameter accepts any value');
        }

        public function oaSchema(): mixed
        {
            return described([], $this->keywords);
        }

        public function oaSaysSomething(): bool
        {
            return false;
        }
    }

    class ObjectParameter extends Parameter implements Interfaces\ObjectParameterInterface
    {
        private $className = \stdClass::class;

        public function withClassName(string $className): static
        {
            $new = clone $this;
            $new->className = $className;

            return $new;
        }

        public function oaValue(): mixed
        {
            return \OaGen\assume($this->className);
        }
    }

    /** It also stands for `Parameters`, which is the same thing without a description. */
    class ArrayParameter extends Parameter implements
        Interfaces\ArrayParameterInterface,
        Interfaces\ArrayStringParameterInterface,
        Interfaces\ParametersInterface,
        IteratorAggregate
    {
        public $oaMembers = [];

        /** Those of the members that are optional. */
        private $optional = [];

        private $optionalMinimum = 0;

        /** A member with a default may be left out as well. */
        private function required(): array
        {
            $lacksDefault = fn (mixed $member): bool => !isParameter($member) || $member->default() === null;

            return array_filter(array_diff_key($this->oaMembers, $this->optional), $lacksDefault);
        }

        private function shaped(callable $convert, array $certain): array
        {
            $all = array_map($convert, $this->oaMembers);

            return array_replace(\OaGen\optional($all), array_intersect_key($all, $certain));
        }

        public function oaValue(): mixed
        {
            if ($this->oaMembers === []) {
                return (array) \OaGen\unknown('its parameter accepts any array');
            }
            $hasDefault = fn (mixed $member): bool => isParameter($member) && $member->default() !== null;

            return $this->shaped(valueOf(...), $this->required() + array_filter($this->oaMembers, $hasDefault));
        }

        public function oaSchema(): mixed
        {
            if ($this->oaMembers === []) {
                return described([], $this->keywords);
            }
            $required = $this->required();
            $least = $this->optionalMinimum > 0 ? ['minProperties' => count($required) + $this->optionalMinimum] : [];

            return described([$this->shaped(schemaOf(...), $required)], $this->keywords + $least);
        }

        public function oaSaysSomething(): bool
        {
            return $this->oaMembers !== [];
        }

        private function changed(array $members, array $optional): static
        {
            $new = clone $this;
            [$new->oaMembers, $new->optional] = [$members, $optional];

            return $new;
        }

        /** `Parameters` takes a name and a parameter, and the others take named arguments. */
        private static function named(array $arguments): array
        {
            $first = $arguments[0] ?? null;

            return placed(\OaGen\isConstant($first) && is_string($first) ? [$first => $arguments[1]] : $arguments);
        }

        public function withRequired(mixed ...$arguments): static
        {
            $added = self::named($arguments);

            return $this->changed(array_replace($this->oaMembers, $added), array_diff_key($this->optional, $added));
        }

        public function withOptional(mixed ...$arguments): static
        {
            $added = self::named($arguments);

            return $this->changed(array_replace($this->oaMembers, $added), $this->optional + $added);
        }

        public function withModify(mixed ...$arguments): static
        {
            return $this->changed(array_replace($this->oaMembers, self::named($arguments)), $this->optional);
        }

        public function without(string ...$name): static
        {
            return $this->changed(array_diff_key($this->oaMembers, array_flip($name)), $this->optional);
        }

        /** Without a name, it means every member. */
        public function withMakeOptional(string ...$name): static
        {
            return $this->changed($this->oaMembers, $this->optional + (array_flip($name) ?: $this->oaMembers));
        }

        public function withMakeRequired(string ...$name): static
        {
            $made = array_flip($name) ?: $this->oaMembers;

            return $this->changed($this->oaMembers, array_diff_key($this->optional, $made));
        }

        public function withOptionalMinimum(int $count): static
        {
            $new = clone $this;
            $new->optionalMinimum = $count;

            return $new;
        }

        public function parameters(): static
        {
            return $this;
        }

        public function get(string $name): mixed
        {
            return $this->oaMembers[$name];
        }

        public function has(string $name): bool
        {
            return isset($this->oaMembers[$name]);
        }

        public function keys(): array
        {
            return array_keys($this->oaMembers);
        }

        public function getIterator(): iterable
        {
            return new \ArrayIterator($this->oaMembers);
        }
    }

    class ArrayStringParameter extends ArrayParameter {}

    class FileParameter extends ArrayParameter implements Interfaces\FileParameterInterface
    {
        public function oaSchema(): mixed
        {
            return described([\OaGen\anyString('binary')], $this->keywords);
        }
    }

    class IterableParameter extends Parameter implements
        Interfaces\IterableParameterInterface,
        Interfaces\GenericParameterInterface
    {
        public function __construct(private mixed $value, private mixed $key, string $description = '')
        {
            parent::__construct($description);
        }

        private function of(mixed $element): array
        {
            return $this->key instanceof IntParameter ? \OaGen\listOf($element) : \OaGen\mapOf($element);
        }

        public function oaValue(): mixed
        {
            return $this->of(valueOf($this->value));
        }

        public function oaSchema(): mixed
        {
            return described([$this->of(schemaOf($this->value))], $this->keywords);
        }

        public function value(): mixed
        {
            return $this->value;
        }
    }

    class UnionParameter extends Parameter implements Interfaces\UnionParameterInterface
    {
        private $members = [];

        public function withAdded(mixed ...$parameter): static
        {
            $new = clone $this;
            $new->members = [...$this->members, ...array_values($parameter)];

            return $new;
        }

        public function oaValue(): mixed
        {
            return \OaGen\anyValue(array_map(valueOf(...), $this->members));
        }

        public function oaSchema(): mixed
        {
            return described(array_map(schemaOf(...), $this->members), $this->keywords);
        }
    }
}

namespace Chevere\Regex {
    final class Regex
    {
        public function __construct(private string $pattern) {}

        public function __toString(): string
        {
            return $this->pattern;
        }
    }
}
