<?php

namespace Symfony\Component\Serializer {
    use OaGen\Symfony\Denormalization;
    use OaGen\Symfony\Normalization;
    use OaGen\Symfony\OwnSerializer;

    interface SerializerInterface
    {
        const OA_IMPLEMENTATION = Serializer::class;
    }

    interface SerializerAwareInterface {}

    trait SerializerAwareTrait
    {
        protected SerializerInterface $serializer;
    }

    class Serializer implements SerializerInterface, Normalizer\NormalizerInterface, Normalizer\DenormalizerInterface
    {
        /** Empty for the container's. */
        protected array $oaOwn = [];

        public function __construct(mixed $normalizers = [], mixed $encoders = [])
        {
            $this->oaOwn = $normalizers === [] ? [] : [OwnSerializer::class => new OwnSerializer($normalizers)];
        }

        public function serialize(mixed $data, string $format, array $context = []): string
        {
            return $this->encode($this->normalize($data, $format, $context), $format);
        }

        public function normalize(mixed $data, ?string $format = null, array $context = []): mixed
        {
            return (new Normalization($context + $this->oaOwn))->value($data);
        }

        public function deserialize(mixed $data, string $type, string $format, array $context = []): mixed
        {
            \OaGen\mayThrow(new Exception\NotEncodableValueException(\OaGen\anyString()));

            return $this->denormalize($data, $type, $format, $context);
        }

        public function denormalize(mixed $data, string $type, ?string $format = null, array $context = []): mixed
        {
            \OaGen\mayThrow(new Exception\NotNormalizableValueException(\OaGen\anyString()));

            return Denormalization::run($data, $type, $context);
        }

        public function encode(mixed $data, string $format, array $context = []): string
        {
            return in_array($format, ['xml', 'csv', 'yaml'], true) ? \OaGen\anyString() : json_encode($data);
        }

        public function decode(string $data, string $format, array $context = []): mixed
        {
            return json_decode($data, true);
        }

        public function supportsNormalization(mixed $data, ?string $format = null, array $context = []): bool
        {
            return true;
        }
    }
}

namespace Symfony\Component\Serializer\Normalizer {
    use OaGen\Symfony\Normalization;
    use Symfony\Component\Serializer\Serializer;

    interface NormalizerInterface
    {
        const OA_IMPLEMENTATION = Serializer::class;
    }

    interface DenormalizerInterface
    {
        const OA_IMPLEMENTATION = Serializer::class;
    }

    interface ContextAwareNormalizerInterface extends NormalizerInterface {}

    interface NormalizerAwareInterface {}

    interface CacheableSupportsMethodInterface {}

    trait NormalizerAwareTrait
    {
        protected NormalizerInterface $normalizer;
    }

    trait DenormalizerAwareTrait
    {
        protected DenormalizerInterface $denormalizer;
    }

    abstract class AbstractNormalizer extends Serializer
    {
        const GROUPS = 'groups';
        const ATTRIBUTES = 'attributes';
        const IGNORED_ATTRIBUTES = 'ignored_attributes';
        const CALLBACKS = 'callbacks';
        const OBJECT_TO_POPULATE = 'object_to_populate';
        const ALLOW_EXTRA_ATTRIBUTES = 'allow_extra_attributes';
        const CIRCULAR_REFERENCE_LIMIT = 'circular_reference_limit';
        const CIRCULAR_REFERENCE_HANDLER = 'circular_reference_handler';
        const DEFAULT_CONSTRUCTOR_ARGUMENTS = 'default_constructor_arguments';
        const REQUIRE_ALL_PROPERTIES = 'require_all_properties';
        const FILTER_BOOL = 'filter_bool';
    }

    abstract class AbstractObjectNormalizer extends AbstractNormalizer
    {
        const SKIP_NULL_VALUES = 'skip_null_values';
        const SKIP_UNINITIALIZED_VALUES = 'skip_uninitialized_values';
        const ENABLE_MAX_DEPTH = 'enable_max_depth';
        const MAX_DEPTH_HANDLER = 'max_depth_handler';
        const DISABLE_TYPE_ENFORCEMENT = 'disable_type_enforcement';
        const DEEP_OBJECT_TO_POPULATE = 'deep_object_to_populate';
        const PRESERVE_EMPTY_OBJECTS = 'preserve_empty_objects';

        public $oaMetadata = null;
        public $oaNameConverter = null;
        public $oaDefaultContext = [];

        /** Each kind has its default context in another place, as its only array. */
        public function __construct(mixed $classMetadataFactory = null, mixed $nameConverter = null, mixed ...$others)
        {
            [$this->oaMetadata, $this->oaNameConverter] = [$classMetadataFactory, $nameConverter];
            foreach ($others as $other) {
                $this->oaDefaultContext = \OaGen\Support\surely(is_array($other)) ? $other : $this->oaDefaultContext;
            }
            if ($nameConverter !== null) {
                parent::__construct([$this]);
            }
        }

        public function normalize(mixed $data, ?string $format = null, array $context = []): mixed
        {
            return \OaGen\Symfony\mapObjects($data, (new Normalization($context + $this->oaOwn))->fields(...));
        }
    }

    class ObjectNormalizer extends AbstractObjectNormalizer {}

    class GetSetMethodNormalizer extends AbstractObjectNormalizer {}

    class PropertyNormalizer extends AbstractObjectNormalizer {}

    class JsonSerializableNormalizer extends AbstractNormalizer {}

    class DateTimeNormalizer
    {
        const FORMAT_KEY = 'datetime_format';
        const CAST_KEY = 'datetime_cast';
        const TIMEZONE_KEY = 'datetime_timezone';

        public array $oaDefaultContext;

        public function __construct(array $defaultContext = [])
        {
            $this->oaDefaultContext = $defaultContext;
        }
    }
}

namespace Symfony\Component\Serializer\NameConverter {
    class CamelCaseToSnakeCaseNameConverter
    {
        public function __construct(private ?array $attributes = null) {}

        public function normalize(string $propertyName): string
        {
            $isConverted = $this->attributes === null || in_array($propertyName, $this->attributes, true);

            return $isConverted ? \OaGen\Symfony\snakeCase($propertyName) : $propertyName;
        }

        public function denormalize(string $propertyName): string
        {
            return lcfirst(str_replace('_', '', ucwords($propertyName, '_')));
        }
    }

    final class MetadataAwareNameConverter
    {
        public function __construct(mixed $metadataFactory, private mixed $fallbackNameConverter = null) {}

        public function normalize(string $propertyName): string
        {
            return $this->fallbackNameConverter?->normalize($propertyName) ?? $propertyName;
        }
    }
}

namespace Symfony\Component\Serializer\Encoder {
    class JsonEncoder
    {
        const FORMAT = 'json';
    }
}

namespace Symfony\Component\Serializer\Context\Normalizer {
    class ObjectNormalizerContextBuilder
    {
        private array $context = [];

        public function withContext(mixed $context): static
        {
            $copy = clone $this;
            $copy->context = (is_array($context) ? $context : $context->toArray()) + $this->context;

            return $copy;
        }

        public function toArray(): array
        {
            return $this->context;
        }

        public function __call(string $method, array $arguments): static
        {
            $key = $method === 'withFormat' ? 'datetime_format' : \OaGen\Symfony\snakeCase(substr($method, 4));

            return $this->withContext([$key => $arguments[0] ?? null]);
        }
    }

    class DateTimeNormalizerContextBuilder extends ObjectNormalizerContextBuilder {}
}

namespace Symfony\Component\Serializer\Exception {
    interface ExceptionInterface extends \Throwable {}

    class UnexpectedValueException extends \UnexpectedValueException implements ExceptionInterface {}

    class NotEncodableValueException extends UnexpectedValueException {}

    class NotNormalizableValueException extends UnexpectedValueException {}
}
