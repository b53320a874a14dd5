<?php

namespace OaGen\Symfony {
    use Symfony\Component\EventDispatcher\Attribute\AsEventListener;
    use Symfony\Component\EventDispatcher\EventSubscriberInterface;
    use Symfony\Component\HttpKernel\Event\ExceptionEvent;
    use Symfony\Component\HttpKernel\Event\ViewEvent;

    use function OaGen\{attempt, isConstant, parameters};
    use function OaGen\Support\baseName;

    /** The application's listeners of the few events that decide a response. */
    final class Listeners
    {
        /** What the file of a listener mentions. */
        const SIGNS = [
            'kernel.exception' => [ExceptionEvent::class],
            'kernel.view' => [ViewEvent::class],
            'lexik_jwt_authentication.on_authentication_success' => [
                'Lexik\Bundle\JWTAuthenticationBundle\Event\AuthenticationSuccessEvent',
            ],
        ];

        /** Calls those in a range of priorities. Gives whether one has answered. */
        public static function notify(
            string $name,
            object $event,
            int $above = PHP_INT_MIN,
            int $upTo = PHP_INT_MAX
        ): bool {
            foreach (once([self::class, 'of'], $name) ?? [] as [$priority, $id, $method]) {
                if ($priority > $above && $priority <= $upTo && !$event->isPropagationStopped()) {
                    attempt(static fn () => Container::get($id)->$method($event));
                }
            }

            return $event->isPropagationStopped();
        }

        /** @return list<array{int, string, string}> Priority, service and method, in the order of calling. */
        public static function of(string $name): array
        {
            $names = [$name, ...self::SIGNS[$name]];
            $tags = Container::tagged('kernel.event_listener');
            $found = [];
            foreach (classesMentioning(baseName($names[1])) as $class) {
                foreach (attributeTags($class, AsEventListener::class, 'event', 'method', 'priority') as $tag) {
                    $tags[] = [$class, array_filter($tag)];
                }
                if (is_a($class, EventSubscriberInterface::class, true)) {
                    $found = [...$found, ...self::subscriptions($class, $names)];
                }
            }
            foreach ($tags as [$id, $tag]) {
                $class = Container::classOf($id);
                $usual = 'on' . str_replace(['.', '_'], '', ucwords($name, '._'));
                $method = $tag['method'] ?? (method_exists($class, $usual) ? $usual : '__invoke');
                $event = $tag['event'] ?? parameters([\OaGen\allocate($class), $method])[0]['class'] ?? null;
                if (in_array($event, $names, true) === true) {
                    $found[] = [(int) ($tag['priority'] ?? 0), $id, $method];
                }
            }
            usort($found, static fn (array $one, array $other): int => $other[0] <=> $one[0]);

            return $found;
        }

        private static function subscriptions(string $class, array $names): array
        {
            $found = [];
            $events = attempt(static fn () => iterator_to_array($class::getSubscribedEvents()));
            foreach ($names as $name) {
                $calls = isConstant($events[$name] ?? null) ? (array) ($events[$name] ?? []) : [];
                foreach (is_string($calls[0] ?? null) ? [$calls] : $calls as $call) {
                    $found[] = [$call[1] ?? 0, $class, $call[0]];
                }
            }

            return $found;
        }
    }
}

namespace Symfony\Contracts\EventDispatcher {
    interface EventDispatcherInterface extends \Psr\EventDispatcher\EventDispatcherInterface
    {
        const OA_IMPLEMENTATION = \Symfony\Component\EventDispatcher\EventDispatcher::class;
    }

    class Event
    {
        protected $oaIsStopped = false;

        public function isPropagationStopped(): bool
        {
            return $this->oaIsStopped;
        }

        public function stopPropagation(): void
        {
            $this->oaIsStopped = true;
        }
    }
}

namespace Psr\EventDispatcher {
    interface EventDispatcherInterface
    {
        const OA_IMPLEMENTATION = \Symfony\Component\EventDispatcher\EventDispatcher::class;
    }
}

namespace Symfony\Component\EventDispatcher {
    interface EventSubscriberInterface {}

    interface EventDispatcherInterface extends \Symfony\Contracts\EventDispatcher\EventDispatcherInterface
    {
        const OA_IMPLEMENTATION = EventDispatcher::class;
    }

    class EventDispatcher implements EventDispatcherInterface
    {
        /** The listeners are not followed, and may have changed the event. */
        public function dispatch(object $event, ?string $eventName = null): mixed
        {
            \OaGen\Symfony\loosen($event);

            return $event;
        }
    }
}

namespace Symfony\Component\HttpKernel\Event {
    use OaGen\Symfony\CurrentRequest;
    use OaGen\Symfony\Errors;
    use Throwable;

    class KernelEvent extends \Symfony\Contracts\EventDispatcher\Event
    {
        public function getRequest(): CurrentRequest
        {
            return CurrentRequest::get();
        }

        public function isMainRequest(): bool
        {
            return true;
        }

        public function isMasterRequest(): bool
        {
            return true;
        }
    }

    class RequestEvent extends KernelEvent
    {
        private $response = null;

        /** It is reported at once, so that each branch of a listener keeps its own status and body. */
        public function setResponse(mixed $response): void
        {
            \OaGen\eachCase($response, $this->report(...));
            $this->response = $response;
            $this->oaIsStopped = true;
        }

        protected function report(mixed $response): void
        {
            $response->send();
        }

        public function getResponse(): mixed
        {
            return $this->response;
        }

        public function hasResponse(): bool
        {
            return $this->response !== null;
        }
    }

    final class ViewEvent extends RequestEvent
    {
        public function __construct(private mixed $result) {}

        public function getControllerResult(): mixed
        {
            return $this->result;
        }

        public function setControllerResult(mixed $controllerResult): void
        {
            $this->result = $controllerResult;
        }
    }

    final class ExceptionEvent extends RequestEvent
    {
        private $keepsStatus = false;

        public function __construct(private Throwable $throwable) {}

        public function getThrowable(): mixed
        {
            return $this->throwable;
        }

        public function setThrowable(Throwable $exception): void
        {
            $this->throwable = $exception;
        }

        public function allowCustomResponseCode(): void
        {
            $this->keepsStatus = true;
        }

        protected function report(mixed $response): void
        {
            $status = $response->getStatusCode();
            if ($status === 200 && \OaGen\isConstant($status) && $this->keepsStatus === false) {
                $response = (clone $response)->setStatusCode(Errors::statusOf($this->throwable));
            }
            Errors::send($response, $this->throwable);
        }
    }
}
