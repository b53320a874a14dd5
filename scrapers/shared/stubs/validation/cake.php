<?php

// cakephp/validation, and selective/validation on top of it.

namespace Cake\Validation {
    use OaGen\Validation\Constraints;

    use function OaGen\isConstant;
    use function OaGen\isKnown;

    class Validator
    {
        const WHEN_CREATE = 'create';
        const WHEN_UPDATE = 'update';

        const TYPES = [
            'integer' => 'integer', 'isInteger' => 'integer', 'numeric' => 'number', 'decimal' => 'number',
            'latitude' => 'number', 'longitude' => 'number', 'boolean' => 'boolean', 'array' => 'array',
            'isArray' => 'array', 'email' => 'email', 'url' => 'uri', 'urlWithProtocol' => 'uri', 'uuid' => 'uuid',
            'date' => 'date', 'ipv4' => 'ipv4', 'ipv6' => 'ipv6',
        ];

        const TEXT_RULES = [
            'alphaNumeric', 'ascii', 'asciiAlphaNumeric', 'creditCard', 'dateTime', 'hexColor', 'ip', 'time', 'utf8',
        ];

        /** By field, each rule's name and arguments. */
        private $rules = [];

        /** Each rule is a method that takes the field first. */
        public function __call(string $name, array $arguments): self
        {
            if (!isConstant($arguments[0] ?? null) || $name === 'setProvider' || $name === 'provider') {
                return $this;
            }
            foreach ((array) ($arguments[0] ?? []) as $key => $field) {
                $this->rules[is_string($key) ? $key : $field][] = [$name, array_slice($arguments, 1)];
            }

            return $this;
        }

        public function add(string $field, mixed $name, mixed $rule = []): self
        {
            foreach (is_array($name) ? $name : [$rule] as $options) {
                $named = $options['rule'] ?? null;
                if (isConstant($named) && $named !== null) {
                    $this->__call(((array) $named)[0], [$field, ...array_slice((array) $named, 1)]);
                }
            }

            return $this;
        }

        public function setStopOnFailure(bool $stopOnFailure = true): self
        {
            return $this;
        }

        public function validate(mixed $data, bool $newRecord = true): array
        {
            foreach ($this->rules as $field => $rules) {
                $constraints = new Constraints();
                $value = $data[$field];
                foreach ($rules as [$name, $arguments]) {
                    self::apply($constraints, $name, $arguments + [null, null], $value, $newRecord);
                }
                $constraints->report($value);
            }

            return \OaGen\mapOf(\OaGen\mapOf(\OaGen\anyString()));
        }

        public function errors(mixed $data, bool $newRecord = true): array
        {
            return $this->validate($data, $newRecord);
        }

        private static function apply(Constraints $it, string $name, array $arguments, mixed $value, bool $isNew): void
        {
            [$first, $second] = $arguments;
            [$least, $most] = isConstant($first) && is_array($first) ? $first + [null, null] : [$first, $second];
            match (true) {
                isset(self::TYPES[$name]) => $it->type(self::TYPES[$name]),
                in_array($name, self::TEXT_RULES, true) => $it->usually('string'),
                str_starts_with($name, 'allowEmpty') => $it->isNullable = true,
                default => match ($name) {
                    'requirePresence' => $it->isRequired = isConstant([$first, $isNew])
                        && in_array($first, [null, true, $isNew ? 'create' : 'update'], true),
                    'notEmpty', 'notEmptyString', 'notBlank' => $it->isFilled = true,
                    'notEmptyArray' => [$it->isFilled = true, $it->type('array')],
                    'minLength' => $it->length($first, null),
                    'maxLength' => $it->length(null, $first),
                    'lengthBetween' => $it->length($least, $most),
                    'hasAtLeast' => [$it->type('array'), $it->length($first, null)],
                    'hasAtMost' => [$it->type('array'), $it->length(null, $first)],
                    'naturalNumber' => [$it->type('integer'), $it->bound('minimum', 1)],
                    'nonNegativeInteger' => [$it->type('integer'), $it->bound('minimum', 0)],
                    'range' => [$it->bound('minimum', $least), $it->bound('maximum', $most)],
                    'greaterThan' => $it->bound('exclusiveMinimum', $first),
                    'greaterThanOrEqual' => $it->bound('minimum', $first),
                    'lessThan' => $it->bound('exclusiveMaximum', $first),
                    'lessThanOrEqual' => $it->bound('maximum', $first),
                    'regex', 'custom' => $it->pattern($first),
                    'inList' => $it->choices($first),
                    'addNested' => isKnown($first) && $first->validate($value, $isNew),
                    'addNestedMany' => isKnown($first) && $first->validate(\OaGen\anyValue($value), $isNew),
                    default => null,
                },
            };
        }
    }
}

namespace Selective\Validation {
    class ValidationResult
    {
        public function addError(string $field, string $message, ?string $code = null): void {}

        public function fails(): bool {}

        public function success(): bool {}

        public function isFailed(): bool {}
    }
}

namespace Selective\Validation\Factory {
    class CakeValidationFactory
    {
        public function createValidator(): \Cake\Validation\Validator
        {
            return new \Cake\Validation\Validator();
        }

        public function createValidationResult(array $errors): \Selective\Validation\ValidationResult {}
    }
}

namespace Selective\Validation\Converter {
    class CakeValidationConverter extends \Selective\Validation\Factory\CakeValidationFactory {}
}

namespace Selective\Validation\Exception {
    class ValidationException extends \DomainException
    {
        public function __construct(string $message, mixed $validationResult = null, int $code = 422)
        {
            parent::__construct($message, $code);
        }
    }
}

namespace Selective\Validation\Middleware {
    use Selective\Validation\Exception\ValidationException;

    use function OaGen\anyString;

    class ValidationExceptionMiddleware implements \Psr\Http\Server\MiddlewareInterface
    {
        public function process(object $request, object $handler): mixed
        {
            try {
                return $handler->handle($request);
            } catch (ValidationException $exception) {
                $detail = ['message' => anyString(), ...\OaGen\optional(['field' => anyString()])];
                $error = ['message' => anyString(), ...\OaGen\optional(['details' => \OaGen\listOf($detail)])];

                return new \OaGen\Psr\Response(422, [], json_encode(['error' => $error]));
            }
        }
    }
}
