<?php

// One set of classes serves Slim 3 and 4, whose names for them differ.

namespace OaGen\Slim {
    trait HasMiddleware
    {
        /** By a number that grows with each call, so that one which is added on some paths only shifts no other. */
        protected $oaLayers = [];

        public function add(mixed $middleware): static
        {
            $this->oaLayers[spl_object_id(new \stdClass())] = $middleware;

            return $this;
        }

        public function addMiddleware(mixed $middleware): static
        {
            return $this->add($middleware);
        }

        /** From the outermost, which is the one that was added last. */
        public function oaOwnMiddleware(): array
        {
            return outermostFirst($this->oaLayers);
        }
    }
}

namespace Slim\Interfaces {
    interface RouteCollectorProxyInterface {}
    interface RouteGroupInterface {}
    interface RouteInterface {}
    interface InvocationStrategyInterface {}
    interface RequestHandlerInvocationStrategyInterface extends InvocationStrategyInterface {}
    interface ErrorHandlerInterface {}
    interface ErrorRendererInterface {}

    interface CallableResolverInterface
    {
        const OA_IMPLEMENTATION = \Slim\CallableResolver::class;
    }

    interface RouterInterface
    {
        const OA_IMPLEMENTATION = \Slim\Router::class;
    }

    interface RouteParserInterface
    {
        const OA_IMPLEMENTATION = \Slim\Router::class;
    }

    interface RouteCollectorInterface
    {
        const OA_IMPLEMENTATION = \Slim\Router::class;
    }
}

namespace Slim\Routing {
    use OaGen\Slim\Endpoint;
    use OaGen\Slim\Framework;
    use OaGen\Slim\HasMiddleware;
    use Slim\App;
    use Slim\Interfaces;

    class RouteCollectorProxy implements Interfaces\RouteCollectorProxyInterface, \OaGen\Http\Router
    {
        public $oaApp = null;

        /** What comes before each pattern. Slim 4 keeps it in the proxy, and Slim 3 in the router. */
        protected $oaPrefix = '';

        public function map(array $methods, string $pattern, mixed $callable): Route
        {
            $app = $this->oaApp;
            $route = new \Slim\Route($app, $methods, $this->oaPrefix . $pattern, $callable, $app->oaOpenGroups);
            \OaGen\Http\register(new Endpoint($route));
            Framework::$hasRoutes = true;

            return $route;
        }

        public function get(string $pattern, mixed $callable): Route
        {
            return $this->map(['GET'], $pattern, $callable);
        }

        public function post(string $pattern, mixed $callable): Route
        {
            return $this->map(['POST'], $pattern, $callable);
        }

        public function put(string $pattern, mixed $callable): Route
        {
            return $this->map(['PUT'], $pattern, $callable);
        }

        public function patch(string $pattern, mixed $callable): Route
        {
            return $this->map(['PATCH'], $pattern, $callable);
        }

        public function delete(string $pattern, mixed $callable): Route
        {
            return $this->map(['DELETE'], $pattern, $callable);
        }

        public function options(string $pattern, mixed $callable): Route
        {
            return $this->map(['OPTIONS'], $pattern, $callable);
        }

        public function any(string $pattern, mixed $callable): Route
        {
            return $this->map(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'], $pattern, $callable);
        }

        public function redirect(string $from, mixed $to, int $status = 302): Route
        {
            return $this->get($from, fn (object $request, object $response): object
                => $response->withStatus($status)->withHeader('Location', (string) $to));
        }

        public function group(string $pattern, mixed $callable): RouteGroup
        {
            $app = $this->oaApp;
            [$outerGroups, $outerPrefix] = [$app->oaOpenGroups, $this->oaPrefix];
            $app->oaOpenGroups[] = $group = new \Slim\RouteGroup();
            $proxy = $app->oaVersion === 3 ? $app : new self();
            [$proxy->oaApp, $proxy->oaPrefix] = [$app, $outerPrefix . $pattern];
            $routes = $app->getCallableResolver()->resolve($callable);
            if ($app->oaVersion === 3 && $routes instanceof \Closure) {
                $routes = \OaGen\bind($routes, $app);
            }
            if (\OaGen\Http\stopsAt(fn (): mixed => $routes($proxy))) {
                \OaGen\Http\warnOfStop($app->getBasePath() . $outerPrefix . $pattern);
            }
            [$app->oaOpenGroups, $this->oaPrefix] = [$outerGroups, $outerPrefix];

            return $group;
        }

        public function getContainer(): mixed
        {
            return $this->oaApp->oaContainer;
        }

        public function getResponseFactory(): \OaGen\Slim\ResponseFactory
        {
            return new \OaGen\Slim\ResponseFactory();
        }

        public function getCallableResolver(): \Slim\CallableResolver
        {
            return new \Slim\CallableResolver($this->getContainer());
        }

        public function getRouteCollector(): RouteCollector
        {
            return $this->oaApp->oaRouter;
        }

        public function getBasePath(): string
        {
            return $this->getRouteCollector()->getBasePath();
        }

        public function setBasePath(string $basePath): static
        {
            $this->getRouteCollector()->setBasePath($basePath);

            return $this;
        }
    }

    class RouteGroup implements Interfaces\RouteGroupInterface
    {
        use HasMiddleware;
    }

    class Route implements Interfaces\RouteInterface
    {
        use HasMiddleware;

        private $name = null;
        private $arguments = [];
        private $strategy = null;

        public function __construct(
            public App $oaApp,
            private array $methods,
            private string $pattern,
            private mixed $callable,
            private array $groups,
        ) {}

        public function oaMiddleware(): array
        {
            $all = [];
            foreach ([$this->oaApp, ...$this->groups, $this] as $holder) {
                $all = [...$all, ...$holder->oaOwnMiddleware()];
            }

            return $all;
        }

        public function getMethods(): array
        {
            return $this->methods;
        }

        public function getPattern(): string
        {
            return $this->pattern;
        }

        public function getCallable(): mixed
        {
            return $this->callable;
        }

        public function getGroups(): array
        {
            return $this->groups;
        }

        public function getIdentifier(): string {}

        public function getName(): ?string
        {
            return $this->name;
        }

        public function setName(string $name): static
        {
            $this->name = $name;

            return $this;
        }

        public function getArguments(): array
        {
            return $this->arguments;
        }

        public function getArgument(string $name, mixed $default = null): mixed
        {
            return $this->arguments[$name] ?? $default;
        }

        public function setArguments(array $arguments): static
        {
            $this->arguments = $arguments;

            return $this;
        }

        public function setArgument(string $name, mixed $value): static
        {
            $this->arguments[$name] = $value;

            return $this;
        }

        public function getInvocationStrategy(): mixed
        {
            return $this->strategy ?? $this->oaApp->oaStrategy();
        }

        public function setInvocationStrategy(mixed $invocationStrategy): static
        {
            $this->strategy = $invocationStrategy;

            return $this;
        }

        public function setOutputBuffering(mixed $mode): static
        {
            return $this;
        }

        /** Middleware of Slim 3 may declare the next layer as a route. */
        public function __invoke(object $request): mixed
        {
            return (new \OaGen\Slim\Next())->handle($request);
        }
    }

    class RouteParser implements Interfaces\RouteParserInterface
    {
        public function urlFor(string $routeName, array $data = [], array $queryParams = []): string {}

        public function relativeUrlFor(string $routeName, array $data = [], array $queryParams = []): string {}

        public function fullUrlFor(mixed $uri, string $routeName, array $data = []): string {}

        public function pathFor(string $name, array $data = [], array $queryParams = []): string {}

        public function relativePathFor(string $name, array $data = [], array $queryParams = []): string {}
    }

    class RouteCollector extends RouteParser implements Interfaces\RouteCollectorInterface
    {
        public $oaStrategy = null;
        private $basePath = '';

        public function getBasePath(): string
        {
            return $this->basePath;
        }

        /** One that is computed from the request belongs to the server, not to the API. */
        public function setBasePath(string $basePath): static
        {
            $this->basePath = \OaGen\isConstant($basePath) ? rtrim($basePath, '/') : '';

            return $this;
        }

        public function setDefaultInvocationStrategy(mixed $strategy): static
        {
            $this->oaStrategy = $strategy;

            return $this;
        }

        public function setCacheFile(mixed $cacheFile): static
        {
            return $this;
        }

        public function getRouteParser(): RouteParser
        {
            return $this;
        }
    }

    final class RouteContext
    {
        const ROUTE = '__route__';

        public function __construct(private mixed $route) {}

        public static function fromRequest(object $serverRequest): self
        {
            return new self($serverRequest->getAttribute(self::ROUTE));
        }

        public function getRoute(): mixed
        {
            return $this->route;
        }

        public function getRouteParser(): RouteParser {}

        public function getBasePath(): string
        {
            return $this->route->oaApp->getBasePath();
        }

        public function getRoutingResults(): self
        {
            return $this;
        }

        public function getRouteArguments(): array
        {
            return $this->route->getArguments();
        }

        /** @return list<string> */
        public function getAllowedMethods(): array {}
    }
}

namespace Slim {
    class Route extends Routing\Route {}
    class RouteGroup extends Routing\RouteGroup {}
    class Router extends Routing\RouteCollector implements Interfaces\RouterInterface {}
}
