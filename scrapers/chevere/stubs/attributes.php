<?php

// The attributes of chevere/parameter. Each holds the parameter that the function of its name makes.

namespace Chevere\Parameter\Attributes {
    use Chevere\Parameter;

    abstract class Attribute implements Parameter\Interfaces\ParameterAttributeInterface
    {
        protected $parameter;

        public function parameter(): mixed
        {
            return $this->parameter;
        }

        public function __invoke(mixed $value): mixed
        {
            return ($this->parameter)($value);
        }

        protected static function unwrap(array $arguments): array
        {
            return array_map(fn (mixed $it): mixed => $it instanceof self ? $it->parameter() : $it, $arguments);
        }
    }

    class StringAttr extends Attribute
    {
        public function __construct(string $pattern = '', string $description = '', ?string $default = null)
        {
            $this->parameter = Parameter\string($pattern, $description, $default);
        }
    }

    class _int extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\int(...$arguments);
        }
    }

    class _float extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\float(...$arguments);
        }
    }

    class BoolAttr extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\bool(...$arguments);
        }
    }

    class EnumAttr extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\enum(...$arguments);
        }
    }

    class NullAttr extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\null(...$arguments);
        }
    }

    class MixedAttr extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\mixed(...$arguments);
        }
    }

    class ArrayAttr extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\arrayp(...self::unwrap($arguments));
        }
    }

    class IterableAttr extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\iterable(...self::unwrap($arguments));
        }
    }

    class UnionAttr extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\union(...self::unwrap($arguments));
        }
    }

    class _unionNull extends Attribute
    {
        public function __construct(mixed ...$arguments)
        {
            $this->parameter = Parameter\unionNull(...self::unwrap($arguments));
        }
    }

    class ReturnAttr extends Attribute
    {
        public function __construct(Attribute $attribute)
        {
            $this->parameter = $attribute->parameter();
        }
    }

    class CallableAttr extends Attribute
    {
        public function __construct(callable $callable)
        {
            $this->parameter = $callable();
        }
    }

    /** These had no position for a default. */
    trait BoundsFirst
    {
        public function __construct(string $description = '', mixed ...$bounds)
        {
            parent::__construct($description, $bounds['default'] ?? null, ...array_diff_key($bounds, ['default' => 0]));
        }
    }

    class IntAttr extends _int
    {
        use BoundsFirst;
    }

    class FloatAttr extends _float
    {
        use BoundsFirst;
    }

    class PInt extends _int {}
    class PFloat extends _float {}
    class _arrayp extends ArrayAttr {}
    class PArray extends ArrayAttr {}
    class _bool extends BoolAttr {}
    class PBool extends BoolAttr {}
    class _callable extends CallableAttr {}
    class PCallable extends CallableAttr {}
    class _enum extends EnumAttr {}
    class PEnum extends EnumAttr {}
    class _iterable extends IterableAttr {}
    class PIterable extends IterableAttr {}
    class GenericAttr extends IterableAttr {}
    class _mixed extends MixedAttr {}
    class PMixed extends MixedAttr {}
    class _null extends NullAttr {}
    class PNull extends NullAttr {}
    class _return extends ReturnAttr {}
    class PReturn extends ReturnAttr {}
    class _string extends StringAttr {}
    class PString extends StringAttr {}
    class _union extends UnionAttr {}
    class PUnion extends UnionAttr {}
}

namespace Chevere\Attribute {
    class StringRegex extends \Chevere\Parameter\Attributes\StringAttr
    {
        public function __construct(string $regex = '', string $description = '')
        {
            parent::__construct($regex, $description);
        }
    }

    class StringAttribute extends StringRegex {}
}
