<?php

namespace OaGen\Symfony;

use JMS\Serializer\Context;
use JMS\Serializer\EventDispatcher\{EventSubscriberInterface, ObjectEvent};
use JMS\Serializer\Handler\SubscribingHandlerInterface;
use JMS\Serializer\JsonSerializationVisitor;

use function OaGen\DI\implementations;
use function OaGen\{attempt, isConstant};
use function OaGen\Support\baseName;

/** The application's own handlers of types, and its listeners that add fields. */
final class JmsHooks
{
    const AFTER = 'serializer.post_serialize';

    public static function handles(string $type): bool
    {
        return isConstant($type) && isset(once([self::class, 'handlers'])[explode('<', $type)[0]]);
    }

    public static function handle(string $type, mixed $value, Context $context): mixed
    {
        [$name, $params] = once([JmsTypes::class, 'parse'], $type);
        [$id, $method] = once([self::class, 'handlers'])[$name];
        $visitor = new JsonSerializationVisitor();

        return Container::get($id)->$method($visitor, $value, compact('name', 'params'), $context);
    }

    /** @return array<string, array{string, string}> The service and method for each type. */
    public static function handlers(): array
    {
        $entries = Container::tagged('jms_serializer.handler');
        foreach (implementations(SubscribingHandlerInterface::class) as $class) {
            foreach (attempt(static fn () => $class::getSubscribingMethods()) ?? [] as $given) {
                $entries[] = [$class, $given];
            }
        }
        $handlers = [];
        foreach ($entries as [$id, $given]) {
            $isOutput = isConstant($given) && in_array($given['direction'] ?? 1, [1, 'serialization'], true);
            if ($isOutput && $given['format'] === 'json') {
                $usual = 'serialize' . baseName($given['type']) . 'ToJson';
                $handlers[$given['type']] = [$id, $given['method'] ?? $usual];
            }
        }

        return $handlers;
    }

    /** What the listeners add to the object's fields. */
    public static function additions(object $object, Context $context): array
    {
        $visitor = new JsonSerializationVisitor();
        foreach (once([self::class, 'listeners']) ?? [] as [$id, $method, $class]) {
            if ($class === null || is_a($object::class, $class, true)) {
                attempt(static fn () => Container::get($id)->$method(new ObjectEvent($context, $object, $visitor)));
            }
        }

        return $visitor->oaAdded;
    }

    /** @return list<array{string, string, ?string}> The service, the method, and the class that it listens for. */
    public static function listeners(): array
    {
        $entries = Container::tagged('jms_serializer.event_listener');
        foreach (implementations(EventSubscriberInterface::class) as $class) {
            foreach (attempt(static fn () => $class::getSubscribedEvents()) ?? [] as $given) {
                $entries[] = [$class, $given];
            }
        }
        $listeners = [];
        foreach ($entries as [$id, $given]) {
            if (isConstant($given) && $given['event'] === self::AFTER && ($given['format'] ?? 'json') === 'json') {
                $method = $given['method'] ?? 'onSerializerPostSerialize';
                $listeners[] = [$id, $method, $given['class'] ?? $given['interface'] ?? null];
            }
        }

        return $listeners;
    }
}
