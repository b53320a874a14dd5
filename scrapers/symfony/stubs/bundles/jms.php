<?php

// jms/serializer: its classes. The files beside it have what it makes of an object.

namespace JMS\Serializer {
    use OaGen\Symfony\Config;
    use OaGen\Symfony\Denormalization;
    use OaGen\Symfony\JmsWalk;

    interface SerializerInterface
    {
        const OA_IMPLEMENTATION = Serializer::class;
    }

    interface ArrayTransformerInterface
    {
        const OA_IMPLEMENTATION = Serializer::class;
    }

    final class Serializer implements SerializerInterface, ArrayTransformerInterface
    {
        /** One that a builder makes knows nothing of the bundle's settings. */
        public $oaNaming = null;

        public function serialize(mixed $data, string $format, ?Context $context = null, ?string $type = null): string
        {
            return $format === 'xml' ? \OaGen\anyString() : json_encode($this->toArray($data, $context));
        }

        public function toArray(mixed $data, ?Context $context = null, ?string $type = null): mixed
        {
            $settings = $this->oaNaming === null ? Config::get('jms_serializer.default_context.serialization') : [];
            $context ??= SerializationContext::create()
                ->setGroups($settings['groups'] ?? [])
                ->setSerializeNull($settings['serialize_null'] ?? false);
            $context->oaNaming = $this->oaNaming;

            return (new JmsWalk($context))->value($type === null ? $data : \OaGen\Symfony\JmsTypes::any($type, $data));
        }

        public function deserialize(string $data, string $type, string $format, ?Context $context = null): mixed
        {
            \OaGen\mayThrow(new Exception\RuntimeException(\OaGen\anyString()));

            return $this->fromArray($data, $type, $context);
        }

        public function fromArray(mixed $data, string $type, ?Context $context = null): mixed
        {
            return Denormalization::run($data, $type, ['groups' => $context?->oaGroups ?? []], true);
        }
    }

    final class SerializerBuilder
    {
        private string $naming = Naming\CamelCaseNamingStrategy::class;

        public static function create(mixed ...$arguments): self
        {
            return new self();
        }

        public function setPropertyNamingStrategy(object $propertyNamingStrategy): self
        {
            $this->naming = ($propertyNamingStrategy->oaDelegate ?? $propertyNamingStrategy)::class;

            return $this;
        }

        public function build(): Serializer
        {
            $serializer = new Serializer();
            $serializer->oaNaming = $this->naming;

            return $serializer;
        }

        public function __call(string $method, array $arguments): self
        {
            if (preg_match('/MetadataDir|ContextFactory/', $method)) {
                \OaGen\Http\gap(
                    "what `SerializerBuilder::$method()` sets is not read",
                    "configure it under `jms_serializer`, and inject the bundle's serializer"
                );
            }

            return $this;
        }
    }

    abstract class Context
    {
        public $oaGroups = [];
        public $oaSerializesNull = false;
        public $oaVersion = null;
        public $oaChecksDepth = false;
        public $oaStrategies = [];
        public $oaAttributes = [];
        public $oaObject = null;
        public $oaNaming = null;

        public static function create(): static
        {
            return new static();
        }

        public function getObject(): mixed
        {
            return $this->oaObject;
        }

        public function hasAttribute(string $key): bool
        {
            return isset($this->oaAttributes[$key]);
        }

        public function getAttribute(string $key): mixed
        {
            return $this->oaAttributes[$key] ?? null;
        }

        public function getNavigator(): JmsWalk
        {
            return new JmsWalk($this);
        }

        public function __call(string $method, array $arguments): mixed
        {
            match ($method) {
                'setGroups' => $this->oaGroups = (array) $arguments[0],
                'setSerializeNull' => $this->oaSerializesNull = $arguments[0],
                'setVersion' => $this->oaVersion = $arguments[0],
                'setAttribute' => $this->oaAttributes[$arguments[0]] = $arguments[1],
                'enableMaxDepthChecks' => $this->oaChecksDepth = true,
                'addExclusionStrategy' => $this->oaStrategies[] = $arguments[0],
                default => null,
            };

            return str_starts_with($method, 'get') ? \OaGen\unknown('it is a part of the context') : $this;
        }
    }

    class SerializationContext extends Context {}

    class DeserializationContext extends Context {}

    interface GraphNavigatorInterface
    {
        const DIRECTION_SERIALIZATION = 1;
        const DIRECTION_DESERIALIZATION = 2;
    }

    abstract class GraphNavigator implements GraphNavigatorInterface {}

    final class JsonSerializationVisitor
    {
        public array $oaAdded = [];

        public function visitProperty(Metadata\PropertyMetadata $metadata, mixed $data): void
        {
            $this->setData($metadata->serializedName, $data);
        }

        public function setData(string $key, mixed $value): void
        {
            $this->oaAdded[$key] = $value;
        }

        public function hasData(string $key): bool {}

        public function __call(string $method, array $arguments): mixed
        {
            return $arguments[0] ?? null;
        }
    }
}

namespace JMS\Serializer\Exception {
    interface Exception extends \Throwable {}

    class RuntimeException extends \RuntimeException implements Exception {}
}

namespace JMS\Serializer\Handler {
    interface SubscribingHandlerInterface {}
}

namespace JMS\Serializer\Metadata {
    class ClassMetadata
    {
        public function __construct(public $name) {}
    }

    class PropertyMetadata
    {
        public function __construct(public $class, public $name, public $serializedName = null, public $groups = []) {}
    }

    class StaticPropertyMetadata extends PropertyMetadata
    {
        public function __construct(string $className, string $fieldName, mixed $fieldValue, array $groups = [])
        {
            parent::__construct($className, $fieldName, $fieldName, $groups);
        }
    }
}

namespace JMS\Serializer\Naming {
    final class CamelCaseNamingStrategy {}

    final class IdenticalPropertyNamingStrategy {}

    final class SerializedNameAnnotationStrategy
    {
        public function __construct(public object $oaDelegate) {}
    }
}

namespace JMS\Serializer\EventDispatcher {
    interface EventSubscriberInterface {}

    abstract class Events
    {
        const PRE_SERIALIZE = 'serializer.pre_serialize';
        const POST_SERIALIZE = 'serializer.post_serialize';
        const PRE_DESERIALIZE = 'serializer.pre_deserialize';
        const POST_DESERIALIZE = 'serializer.post_deserialize';
    }

    class ObjectEvent
    {
        public function __construct(private object $context, private object $object, private object $visitor) {}

        public function getContext(): mixed
        {
            return $this->context;
        }

        public function getObject(): mixed
        {
            return $this->object;
        }

        public function getVisitor(): mixed
        {
            return $this->visitor;
        }

        public function getType(): array
        {
            return ['name' => $this->object::class, 'params' => []];
        }
    }
}
