<?php

// From what a route or `add()` names to the code that runs.

namespace Slim {
    use Closure;
    use Psr\Http\Server\MiddlewareInterface;
    use Psr\Http\Server\RequestHandlerInterface;

    use function OaGen\isConstant;
    use function OaGen\isKnown;

    class CallableResolver implements Interfaces\CallableResolverInterface
    {
        public function __construct(private mixed $container = null) {}

        /** The object, class, id or closure, and the method if one is named. */
        public function split(mixed $callable): array
        {
            if (isKnown($callable) && is_array($callable)) {
                return [$callable[0], $callable[1]];
            }
            $parts = isConstant($callable) ? explode(':', str_replace('::', ':', $callable)) : [$callable];

            return [$parts[0], $parts[1] ?? null];
        }

        public function holds(string $id): bool
        {
            return isKnown($this->container) && $this->container?->has($id) === true;
        }

        public function instance(mixed $target): mixed
        {
            return match (true) {
                !isConstant($target) => $target,
                $this->holds($target) => $this->container->get($target),
                $this->holds(ltrim($target, '\\')) => $this->container->get(ltrim($target, '\\')),
                !class_exists($target) => function_exists($target) ? $target : \OaGen\allocate($target),
                $this->takesContainer($target) => new $target($this->container),
                default => \OaGen\lazy($target),
            };
        }

        /** Otherwise a container that is not followed must be wiring it. */
        private function takesContainer(string $class): bool
        {
            $wanted = \OaGen\parameters([$class, '__construct'])[0]['class'] ?? null;

            return isKnown($this->container) && ($wanted === null || $this->container instanceof $wanted);
        }

        public function resolve(mixed $callable, ?string $interface = null, ?string $itsMethod = null): mixed
        {
            [$target, $method] = $this->split($callable);
            $target = $this->instance($target);

            return match (true) {
                !isKnown($target), is_string($target) => $target,
                $target instanceof Closure => $this->bound($target),
                $method === null && $interface !== null && $target instanceof $interface => [$target, $itsMethod],
                default => [$target, $method ?? '__invoke'],
            };
        }

        private function bound(Closure $closure): Closure
        {
            return $this->container === null ? $closure : \OaGen\bind($closure, $this->container);
        }

        public function resolveRoute(mixed $callable): mixed
        {
            return $this->resolve($callable, RequestHandlerInterface::class, 'handle');
        }

        /** Null for middleware whose code is not at hand. It is taken to let each request through. */
        public function resolveMiddleware(mixed $callable): mixed
        {
            $layer = $this->resolve($callable, MiddlewareInterface::class, 'process');
            if (isKnown($layer) && \OaGen\parameters($layer) !== []) {
                return $layer;
            }
            $class = isKnown($layer) && is_array($layer) && isKnown($layer[0]) ? get_class($layer[0]) : null;
            if ($class === null) {
                \OaGen\Http\unreadMiddleware('…');
            } elseif (!class_exists($class) && !preg_match('/Cors|Whoops|TrailingSlash|IpAddress|Twig/', $class)) {
                \OaGen\Http\unreadMiddleware($class);
            }

            return null;
        }
    }

    class DeferredCallable
    {
        public function __construct(private mixed $callable, private mixed $container = null) {}

        public function __invoke(mixed ...$arguments): mixed
        {
            return (new CallableResolver($this->container))->resolve($this->callable)(...$arguments);
        }
    }
}

namespace Slim\Handlers\Strategies {
    use Slim\Interfaces\InvocationStrategyInterface;

    class RequestResponse implements InvocationStrategyInterface
    {
        public function __invoke(mixed $callable, object $request, object $response, array $arguments): mixed
        {
            return $callable($request, $response, $arguments);
        }
    }

    class RequestHandler extends RequestResponse {}

    class RequestResponseArgs implements InvocationStrategyInterface
    {
        public function __invoke(mixed $callable, object $request, object $response, array $arguments): mixed
        {
            return $callable($request, $response, ...array_values($arguments));
        }
    }

    class RequestResponseNamedArgs implements InvocationStrategyInterface
    {
        public function __invoke(mixed $callable, object $request, object $response, array $arguments): mixed
        {
            return $callable($request, $response, ...$arguments);
        }
    }
}

namespace Slim\Middleware {
    // They change nothing that a document says.
    class RoutingMiddleware {}
    class MethodOverrideMiddleware {}
    class ContentLengthMiddleware {}
    class OutputBufferingMiddleware {}

    class BodyParsingMiddleware
    {
        public function registerBodyParser(string $mediaType, callable $callable): self {}
    }
}
