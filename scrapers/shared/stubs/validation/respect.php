<?php

// respect/validation 1 to 3, and awurth/slim-validation on top of it.

namespace Respect\Validation {
    use OaGen\Validation\Constraints;

    use function OaGen\anyBool;
    use function OaGen\isConstant;
    use function OaGen\isKnown;

    interface Validatable
    {
        const OA_IMPLEMENTATION = Validator::class;
    }

    class Validator implements Validatable
    {
        const TYPES = [
            'stringType' => 'string', 'stringVal' => 'string', 'string' => 'string',
            'intType' => 'integer', 'intVal' => 'integer', 'int' => 'integer',
            'floatType' => 'number', 'floatVal' => 'number', 'numeric' => 'number', 'numericVal' => 'number',
            'number' => 'number', 'boolType' => 'boolean', 'boolVal' => 'boolean', 'trueVal' => 'boolean',
            'arrayType' => 'array', 'arrayVal' => 'array', 'iterableType' => 'array',
            'email' => 'email', 'url' => 'uri', 'uuid' => 'uuid', 'domain' => 'hostname',
        ];

        const TEXT_RULES = [
            'alnum', 'alpha', 'base64', 'countryCode', 'creditCard', 'currencyCode', 'endsWith', 'hexRgbColor', 'iban',
            'ip', 'json', 'languageCode', 'lowercase', 'macAddress', 'noWhitespace', 'phone', 'postalCode', 'printable',
            'slug', 'startsWith', 'time', 'uppercase', 'version',
        ];

        /** Rules that refuse a missing value and say nothing more. */
        const PRESENCE_RULES = ['notEmpty', 'notBlank', 'notOptional', 'notUndef', 'digit', 'scalarVal'];

        /** Each is a name and its arguments. */
        private $rules = [];

        public function __construct(mixed ...$rules)
        {
            $this->rules = $rules === [] ? [] : [['allOf', $rules]];
        }

        public static function __callStatic(string $name, array $arguments): self
        {
            return (new self())->__call($name, $arguments);
        }

        public function __call(string $name, array $arguments): self
        {
            $this->rules[] = [$name, $arguments];

            return $this;
        }

        public function validate(mixed $input): bool
        {
            if ($this->oaDescribe($input)) {
                Constraints::requireParents($input);
            }

            return anyBool();
        }

        public function isValid(mixed $input): bool
        {
            return $this->validate($input);
        }

        public function __invoke(mixed $input): bool
        {
            return $this->validate($input);
        }

        public function assert(mixed $input): void
        {
            $this->validate($input);
            \OaGen\mayThrow(new Exceptions\AllOfException(\OaGen\anyString()));
        }

        public function check(mixed $input): void
        {
            $this->validate($input);
            \OaGen\mayThrow(new Exceptions\ValidationException(\OaGen\anyString()));
        }

        /** Gives whether the value is required. */
        public function oaDescribe(mixed $input, ?bool $isRequired = null): bool
        {
            $constraints = new Constraints();
            $this->apply($constraints, $input);
            $constraints->isRequired = $isRequired ?? $constraints->isRequired;
            $constraints->report($input);

            return $constraints->isRequired;
        }

        private function apply(Constraints $constraints, mixed $input): void
        {
            foreach ($this->rules as [$name, $arguments]) {
                if (isConstant($name) && $this->applyRule($constraints, $name, $arguments, $input)) {
                    $constraints->isRequired = true;
                }
            }
        }

        /** Gives whether the rule is known to refuse a missing value. */
        private function applyRule(Constraints $constraints, string $name, array $arguments, mixed $input): bool
        {
            [$first, $second, $third] = $arguments + [null, null, true];
            $constraints->isFilled = $constraints->isFilled || $name === 'notEmpty' || $name === 'notBlank';

            return false !== match (true) {
                isset(self::TYPES[$name]) => $constraints->type(self::TYPES[$name]),
                in_array($name, self::TEXT_RULES, true) => $constraints->usually('string'),
                in_array($name, self::PRESENCE_RULES, true) => true,
                default => match ($name) {
                    'date', 'dateTime' => $constraints->type(self::dateFormat($name, $first)),
                    'length', 'lengthBetween' => self::length($constraints, $first, $second),
                    'min', 'greaterThanOrEqual' => $constraints->bound('minimum', $first),
                    'max', 'lessThanOrEqual' => $constraints->bound('maximum', $first),
                    'greaterThan', 'positive' => $constraints->bound('exclusiveMinimum', $first ?? 0),
                    'lessThan', 'negative' => $constraints->bound('exclusiveMaximum', $first ?? 0),
                    'between' => [$constraints->bound('minimum', $first), $constraints->bound('maximum', $second)],
                    'regex' => $constraints->pattern($first),
                    'in' => $constraints->choices($first),
                    'key', 'attribute', 'property' => self::key($constraints, $input[$first], $second, $third),
                    'keyOptional', 'propertyOptional' => self::key($constraints, $input[$first], $second, false),
                    'keyNested' => self::key($constraints, self::under($input, $first), $second, $third),
                    'each' => self::items($constraints, $input, $first),
                    'allOf', 'keySet', 'addRule', 'addRules' => self::all($constraints, $arguments, $input),
                    'optional', 'undefOr', 'nullable', 'nullOr' => self::lenient($constraints, $first, $input),
                    default => false,
                },
            };
        }

        private static function own(mixed $rule): self
        {
            return isKnown($rule) && $rule instanceof self ? $rule : new self();
        }

        private static function dateFormat(string $rule, mixed $format): string
        {
            return match (true) {
                !isConstant($format) => 'string',
                $format === 'Y-m-d' => 'date',
                $format === 'c', $format === 'Y-m-d\TH:i:sP' => 'date-time',
                default => $rule === 'date' && $format === null && self::isModern() ? 'date' : 'string',
            };
        }

        public static function isModern(): bool
        {
            return (\OaGen\packageVersion('respect/validation') ?? 2) >= 2;
        }

        private static function length(Constraints $constraints, mixed $least, mixed $most): bool
        {
            $number = fn (mixed $limit): ?int => isConstant($limit) && is_int($limit) ? $limit : null;
            $constraints->length($number($least), $number($most));

            return ($number($least) ?? 0) > 0;
        }

        private static function key(Constraints $constraints, mixed $value, mixed $rule, mixed $isMandatory): bool
        {
            $constraints->type('object');

            return self::own($rule)->oaDescribe($value, isConstant($isMandatory) && $isMandatory);
        }

        private static function items(Constraints $constraints, mixed $list, mixed $rule): void
        {
            $constraints->type('array');
            self::own($rule)->oaDescribe(\OaGen\anyValue($list), false);
        }

        private static function under(mixed $input, string $path): mixed
        {
            foreach (explode('.', $path) as $key) {
                $input = $input[$key];
            }

            return $input;
        }

        private static function all(Constraints $constraints, array $rules, mixed $input): bool
        {
            foreach ($rules as $rule) {
                isKnown($rule) && is_array($rule)
                    ? self::all($constraints, $rule, $input)
                    : self::own($rule)->apply($constraints, $input);
            }

            return false;
        }

        private static function lenient(Constraints $constraints, mixed $rule, mixed $input): bool
        {
            $wasRequired = $constraints->isRequired;
            self::own($rule)->apply($constraints, $input);
            [$constraints->isRequired, $constraints->isNullable] = [$wasRequired, !$wasRequired];

            return false;
        }
    }
}

namespace Respect\Validation\Rules {
    abstract class AbstractRule implements \Respect\Validation\Validatable {}
}

namespace Respect\Validation\Exceptions {
    use Respect\Validation\Validator;

    use function OaGen\anyString;

    interface Exception extends \Throwable {}
    interface ExceptionInterface extends \Throwable {}

    class ValidationException extends \InvalidArgumentException implements Exception, ExceptionInterface
    {
        const MODE_DEFAULT = 'default';
        const MODE_NEGATIVE = 'negative';
        const STANDARD = 'standard';

        public function getId(): string {}

        public function getName(): string {}

        public function getMainMessage(): string {}

        public function getFullMessage(): string {}

        public function getMessages(array $templates = []): array
        {
            return Validator::isModern() ? \OaGen\mapOf(anyString()) : \OaGen\listOf(anyString());
        }

        /** @return array<string, string> */
        public function findMessages(array $paths): array {}
    }

    class NestedValidationException extends ValidationException {}
    class AllOfException extends NestedValidationException {}
}

namespace Awurth\SlimValidation {
    class Validator
    {
        public function validate(mixed $input, array $rules): self
        {
            $isRequest = \OaGen\isKnown($input) && $input instanceof \Psr\Http\Message\ServerRequestInterface;
            foreach ($rules as $name => $rule) {
                $this->value(($isRequest ? \OaGen\input('input') : $input)[$name], $rule);
            }

            return $this;
        }

        public function request(mixed $request, array $rules): self
        {
            return $this->validate($request, $rules);
        }

        public function array(mixed $array, array $rules): self
        {
            return $this->validate($array, $rules);
        }

        public function value(mixed $value, mixed $rules): self
        {
            (is_array($rules) ? $rules['rules'] : $rules)->validate($value);

            return $this;
        }

        public function isValid(): bool {}

        public function addError(string $key, string $message): self {}

        /** @return array<string, list<string>> */
        public function getErrors(): array {}
    }
}
