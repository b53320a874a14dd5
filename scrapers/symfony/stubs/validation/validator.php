<?php

namespace Symfony\Component\Validator {
    abstract class Constraint
    {
        const DEFAULT_GROUP = 'Default';

        public $oaArguments = [];

        public function __construct(mixed ...$arguments)
        {
            $this->oaArguments = $arguments;
        }
    }

    final class Validation
    {
        public static function createValidator(): Validator\ValidatorInterface {}
    }

    interface ConstraintViolationInterface
    {
        const OA_IMPLEMENTATION = ConstraintViolation::class;
    }

    class ConstraintViolation implements ConstraintViolationInterface
    {
        public function getMessage(): string {}

        public function getMessageTemplate(): string {}

        public function getPropertyPath(): string {}

        public function getCode(): ?string {}

        /** @return array<string, string> */
        public function getParameters(): array {}

        public function getPlural(): ?int {}

        public function __toString(): string {}
    }

    interface ConstraintViolationListInterface extends \Traversable, \Countable, \ArrayAccess
    {
        const OA_IMPLEMENTATION = ConstraintViolationList::class;
    }

    class ConstraintViolationList implements \IteratorAggregate, ConstraintViolationListInterface
    {
        /** @return list<ConstraintViolation> */
        public function getIterator(): array {}

        public function count(): int {}

        public function get(int $offset): ConstraintViolation {}

        public function offsetGet(mixed $offset): ConstraintViolation {}

        public function add(mixed $violation): void {}

        public function addAll(mixed $otherList): void {}

        public function __toString(): string {}
    }
}

namespace Symfony\Component\Validator\Validator {
    use OaGen\Symfony\Denormalization;
    use OaGen\Symfony\Rules;
    use OaGen\Validation\Constraints;
    use Symfony\Component\Validator\ConstraintViolationList;

    use function OaGen\Symfony\{at, properties, sourceOf};

    interface ValidatorInterface
    {
        const OA_IMPLEMENTATION = RecursiveValidator::class;
    }

    class RecursiveValidator implements ValidatorInterface
    {
        public function validate(mixed $value, mixed $constraints = null, mixed $groups = null): ConstraintViolationList
        {
            $groups = Rules::groups($groups);
            [$source, $path] = sourceOf($value) ?? [null, []];
            if ($source !== null) {
                Rules::declare($source, $path, new Constraints(), Rules::listed($constraints), $groups);
            } elseif (\OaGen\isKnown($value)) {
                \OaGen\Symfony\mapObjects($value, static fn (object $object) => self::object($object, $groups));
            }

            return new ConstraintViolationList();
        }

        private static function object(object $object, array $groups): void
        {
            $class = $object::class;
            foreach (Denormalization::validated($class, $groups) ? [] : properties($class) as $name => $_) {
                [$source, $path] = \OaGen\inputPath(\OaGen\getProperty($object, $name)) ?? [null, []];
                if ($source !== null) {
                    [$constraints, $groups] = [Rules::ofProperty($class, $name), Rules::forClass($class, $groups)];
                    at(
                        [$class, "\$$name"],
                        static fn () => Rules::declare($source, $path, new Constraints(), $constraints, $groups)
                    );
                }
            }
        }
    }
}

namespace Symfony\Component\Validator\Exception {
    use Symfony\Component\Validator\ConstraintViolationList;

    class ValidationFailedException extends \RuntimeException
    {
        public function __construct(private mixed $value, mixed $violations)
        {
            parent::__construct(\OaGen\anyString());
        }

        public function getValue(): mixed
        {
            return $this->value;
        }

        public function getViolations(): ConstraintViolationList {}
    }
}
