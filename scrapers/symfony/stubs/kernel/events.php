<?php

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
    use function OaGen\Support\surely;

    interface EventSubscriberInterface {}

    interface EventDispatcherInterface extends \Symfony\Contracts\EventDispatcher\EventDispatcherInterface
    {
        const OA_IMPLEMENTATION = EventDispatcher::class;
    }

    class EventDispatcher implements EventDispatcherInterface
    {
        /** What the listeners do to the event is not followed, so each of its empty arrays may have been filled. */
        public function dispatch(object $event, ?string $eventName = null): mixed
        {
            $name = $eventName ?? $event::class;
            if (\OaGen\isConstant($name)) {
                \OaGen\Symfony\Listeners::consult($name, $event);
            }
            $fill = static fn (mixed $held): mixed => surely($held === [])
                ? \OaGen\mapOf(\OaGen\unknown('a listener of the event may add it'))
                : $held;
            foreach (\OaGen\Symfony\properties($event) as $property => $_) {
                $held = \OaGen\getProperty($event, $property);
                if (\OaGen\isKnown($held) && surely(is_array($held))) {
                    \OaGen\setProperty($event, $property, array_map($fill, $held));
                }
            }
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

        public function getRequestType(): int
        {
            return 1;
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
            \OaGen\Symfony\Listeners::send($response);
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

    class ControllerEvent extends KernelEvent
    {
        public function __construct(private \OaGen\Symfony\Endpoint $endpoint, private mixed $action) {}

        public function getController(): mixed
        {
            return is_array($this->action) && $this->action[1] === '__invoke' ? $this->action[0] : $this->action;
        }

        /** The other controller answers in the action's place. */
        public function setController(callable $controller): void
        {
            $this->endpoint->reply(\OaGen\invoke($controller));
            \OaGen\stop();
        }

        public function getAttributes(?string $className = null): array
        {
            $found = [];
            [$class, $method] = is_array($this->action) ? $this->action : [null, null];
            foreach ($class === null ? [] : [null, $method] as $member) {
                foreach (\OaGen\attributes($class, $member) as ['class' => $name, 'arguments' => $arguments]) {
                    if ($className === null || $name === $className) {
                        $found[$name][] = new $name(...$arguments);
                    }
                }
            }

            return $className === null ? $found : $found[$className] ?? [];
        }
    }

    final class ControllerArgumentsEvent extends ControllerEvent
    {
        public function __construct(mixed $endpoint, mixed $action, private array $arguments)
        {
            parent::__construct($endpoint, $action);
        }

        public function getArguments(): array
        {
            return array_values($this->arguments);
        }

        public function getNamedArguments(): array
        {
            return $this->arguments;
        }

        public function setArguments(array $arguments): void {}
    }

    final class ResponseEvent extends KernelEvent
    {
        public function __construct(private mixed $response) {}

        public function getResponse(): mixed
        {
            return $this->response;
        }

        public function setResponse(mixed $response): void
        {
            $this->response = $response;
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
