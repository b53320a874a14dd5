<?php

namespace Illuminate\Contracts\Database\Eloquent {
    interface Builder extends \Illuminate\Contracts\Database\Query\Builder
    {
        const OA_IMPLEMENTATION = \Illuminate\Database\Eloquent\Builder::class;
    }

    interface Castable {}

    interface CastsAttributes {}

    interface CastsInboundAttributes {}

    interface SerializesCastableAttributes {}
}

namespace Illuminate\Database\Eloquent\Casts {
    use Illuminate\Support\{Collection, Fluent, Stringable};

    use function OaGen\{anyString, assume, listOf};
    use function OaGen\Eloquent\decoded;

    class Attribute
    {
        public function __construct(public mixed $get = null, public mixed $set = null) {}

        public static function make(?callable $get = null, ?callable $set = null): static
        {
            return new static($get, $set);
        }

        public static function get(callable $get): static
        {
            return new static($get);
        }

        public static function set(callable $set): static
        {
            return new static(null, $set);
        }

        public function shouldCache(): static
        {
            return $this;
        }

        public function withoutObjectCaching(): static
        {
            return $this;
        }
    }

    /** One of Eloquent's own cast classes, which leave null as it is. */
    abstract class NullableCast
    {
        protected array $arguments = [];

        public function __construct(string ...$arguments)
        {
            $this->arguments = $arguments;
        }

        public static function of(string $class): string
        {
            return static::class . ':' . $class;
        }

        public function get(mixed $model, string $key, mixed $value): mixed
        {
            return $value === null ? null : $this->any(decoded($model, $key));
        }

        abstract protected function any(array $decoded): mixed;
    }

    class AsCollection extends NullableCast
    {
        public static function of(mixed $map): string
        {
            return static::using('', $map);
        }

        public static function using(string $class, mixed $map = null): string
        {
            return static::class . ":$class," . (is_string($map) ? $map : '');
        }

        protected function any(array $decoded): Collection
        {
            [$class, $item] = $this->arguments + ['', ''];

            return new ($class ?: Collection::class)($item === '' ? $decoded : listOf(assume($item)));
        }
    }

    class AsEncryptedCollection extends AsCollection {}

    class AsEnumCollection extends NullableCast
    {
        protected function any(array $decoded): Collection
        {
            return new Collection(listOf(assume($this->arguments[0])));
        }
    }

    class AsEnumArrayObject extends AsEnumCollection {}

    class ArrayObject extends Collection {}

    class AsArrayObject extends NullableCast
    {
        protected function any(array $decoded): ArrayObject
        {
            return new ArrayObject($decoded);
        }
    }

    class AsEncryptedArrayObject extends AsArrayObject {}

    class AsFluent extends NullableCast
    {
        protected function any(array $decoded): Fluent
        {
            return new Fluent($decoded);
        }
    }

    class AsStringable extends NullableCast
    {
        protected function any(array $decoded): Stringable
        {
            return new Stringable(anyString());
        }
    }

    class AsHtmlString extends AsStringable {}

    class AsUri extends AsStringable {}

    class AsBinary extends NullableCast
    {
        public static function __callStatic(string $format, array $arguments): string
        {
            return static::class;
        }

        protected function any(array $decoded): string {}
    }
}
