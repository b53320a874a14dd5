<?php

// jms/serializer: its classes. `jms-walk.php` has what it makes of an object.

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
        public function serialize(mixed $data, string $format, ?Context $context = null, ?string $type = null): string
        {
            return $format === 'xml' ? \OaGen\anyString() : json_encode($this->toArray($data, $context));
        }

        public function toArray(mixed $data, ?Context $context = null, ?string $type = null): mixed
        {
            $settings = Config::get('jms_serializer.default_context.serialization') ?? [];
            $context ??= SerializationContext::create()
                ->setGroups($settings['groups'] ?? [])
                ->setSerializeNull($settings['serialize_null'] ?? false);

            return (new JmsWalk($context))->value($data);
        }

        public function deserialize(string $data, string $type, string $format, ?Context $context = null): mixed
        {
            return $this->fromArray($data, $type, $context);
        }

        public function fromArray(mixed $data, string $type, ?Context $context = null): mixed
        {
            return Denormalization::run($data, $type, ['groups' => $context?->oaGroups ?? []], true);
        }
    }

    final class SerializerBuilder
    {
        public static function create(mixed ...$arguments): self
        {
            return new self();
        }

        public function build(): Serializer {}

        public function __call(string $method, array $arguments): self
        {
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
        public function __call(string $method, array $arguments): mixed
        {
            return $arguments[0] ?? null;
        }
    }
}

namespace JMS\Serializer\Handler {
    interface SubscribingHandlerInterface {}
}

namespace JMS\Serializer\Metadata {
    class PropertyMetadata
    {
        public function __construct(public $class, public $name, public $serializedName, public $groups) {}
    }
}
