<?php

namespace Symfony\Component\Messenger {
    use OaGen\Symfony\Config;
    use OaGen\Symfony\Container;
    use Symfony\Component\Messenger\Attribute\AsMessage;
    use Symfony\Component\Messenger\Attribute\AsMessageHandler;
    use Symfony\Component\Messenger\Exception\HandlerFailedException;
    use Symfony\Component\Messenger\Handler\MessageHandlerInterface;
    use Symfony\Component\Messenger\Stamp\HandledStamp;

    use function OaGen\DI\implementations;
    use function OaGen\Symfony\{attributeTags, classesMentioning, named, notes, once};

    interface MessageBusInterface
    {
        const OA_IMPLEMENTATION = MessageBus::class;
    }

    class MessageBus implements MessageBusInterface
    {
        public function dispatch(object $message, array $stamps = []): Envelope
        {
            $message = $message instanceof Envelope ? $message->getMessage() : $message;
            $class = $message::class;
            $handler = \OaGen\isConstant($class) ? once([self::class, 'oaHandlers'])[$class] ?? null : null;
            if ($handler === null || self::isQueued($class)) {
                if (!\OaGen\isConstant($class) || !self::isQueued($class)) {
                    \OaGen\Http\gap(
                        'no handler is found for this message, and one may throw',
                        'put `#[AsMessageHandler]` on its handler'
                    );
                }

                return new Envelope(
                    $message,
                    [new HandledStamp(\OaGen\unknown('the handler of the message is not known'))]
                );
            }
            try {
                return new Envelope($message, [new HandledStamp(Container::get($handler[0])->{$handler[1]}($message))]);
            } catch (\Throwable $exception) {
                throw new HandlerFailedException(new Envelope($message), [$exception]);
            }
        }

        private static function isQueued(string $class): bool
        {
            foreach (Config::get('framework.messenger.routing') ?? [] as $routed => $transport) {
                if (
                    $transport !== 'sync'
                    && (is_a($class, $routed, true) || str_starts_with($class, rtrim($routed, '*')))
                ) {
                    return true;
                }
            }

            return !in_array(
                named(notes($class, null, AsMessage::class)[0] ?? null, 'transport')['transport'] ?? 'sync',
                ['sync']
            );
        }

        /** @return array<string, array{string, string}> The first handler of each class of message. */
        public static function oaHandlers(): array
        {
            $tags = Container::tagged('messenger.message_handler');
            foreach (classesMentioning('AsMessageHandler') as $class) {
                $own = attributeTags($class, AsMessageHandler::class, 'bus', 'fromTransport', 'handles', 'method');
                foreach ($own as $tag) {
                    $tags[] = [$class, $tag];
                }
            }
            $handlerTypes = [MessageHandlerInterface::class, ...Container::typesTagged('messenger.message_handler')];
            foreach ($handlerTypes as $type) {
                foreach (implementations($type) as $class) {
                    $tags[] = [$class, []];
                }
            }
            $handlers = [];
            foreach ($tags as [$id, $tag]) {
                $method = $tag['method'] ?? '__invoke';
                $parameters = \OaGen\parameters([\OaGen\allocate(Container::classOf($id)), $method]);
                $handlers[$tag['handles'] ?? $parameters[0]['class'] ?? ''] ??= [$id, $method];
            }

            return $handlers;
        }
    }

    final class Envelope
    {
        public function __construct(private object $message, private array $stamps = []) {}

        public static function wrap(object $message, array $stamps = []): self
        {
            return $message instanceof self ? $message : new self($message, $stamps);
        }

        public function with(mixed ...$stamps): self
        {
            return $this;
        }

        public function getMessage(): mixed
        {
            return $this->message;
        }

        public function last(string $stampFqcn): mixed
        {
            return $stampFqcn === HandledStamp::class ? $this->stamps[0] ?? null : \OaGen\assume($stampFqcn);
        }

        public function all(?string $stampFqcn = null): array
        {
            return $this->stamps;
        }
    }

    trait HandleTrait
    {
        private MessageBusInterface $messageBus;

        private function handle(object $message, array $stamps = []): mixed
        {
            return $this->messageBus->dispatch($message)->last(HandledStamp::class)->getResult();
        }
    }
}

namespace Symfony\Component\Messenger\Handler {
    interface MessageHandlerInterface {}
}

namespace Symfony\Component\Messenger\Stamp {
    final class HandledStamp
    {
        public function __construct(private mixed $result) {}

        public function getResult(): mixed
        {
            return $this->result;
        }
    }
}

namespace Symfony\Component\Messenger\Exception {
    class HandlerFailedException extends \RuntimeException
    {
        public function __construct(private mixed $envelope, private array $exceptions)
        {
            parent::__construct(\OaGen\anyString(), $exceptions[0]->getCode(), $exceptions[0]);
        }

        public function getWrappedExceptions(): array
        {
            return $this->exceptions;
        }

        public function getNestedExceptions(): array
        {
            return $this->exceptions;
        }
    }
}
