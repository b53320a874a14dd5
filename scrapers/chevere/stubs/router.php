<?php

// chevere/router. A route counts from when it is made. Collections and routers then change its endpoints in place.

namespace Chevere\Router\Interfaces {
    interface BindInterface {}
    interface EndpointInterface {}
    interface PathInterface {}
    interface RouteInterface {}
    interface RouterInterface {}
    interface RoutesInterface {}
}

namespace Chevere\Router {
    use Chevere\Http\Middlewares;
    use Generator;
    use IteratorAggregate;

    use function Chevere\Http\middlewares;
    use function OaGen\Chevere\isClassName;
    use function OaGen\Http\register;

    final class Path implements Interfaces\PathInterface
    {
        public function __construct(private string $route) {}

        public function __toString(): string
        {
            return $this->route;
        }
    }

    final class Bind implements Interfaces\BindInterface
    {
        /** A class's name, an instance, or null for a view alone. */
        public $oaController;
        public $oaMiddleware;

        public function __construct(mixed $controllerName, ?Middlewares $middlewares = null, private string $view = '')
        {
            $isName = $controllerName instanceof \Chevere\Http\ControllerName;
            $this->oaController = $isName ? (string) $controllerName : $controllerName;
            $this->oaMiddleware = $middlewares?->oaNames ?? [];
        }

        public function view(): string
        {
            return $this->view;
        }

        public function middlewares(): Middlewares
        {
            return new Middlewares(...$this->oaMiddleware);
        }

        public function withView(string $view): self
        {
            return new self($this->oaController, $this->middlewares(), $view);
        }

        public function withMiddlewares(Middlewares $middlewares): self
        {
            return new self($this->oaController, $middlewares, $this->view);
        }
    }

    final class Endpoint implements Interfaces\EndpointInterface
    {
        public function __construct(public object $method, public Bind $bind) {}
    }

    final class Route implements Interfaces\RouteInterface
    {
        public $oaPath;
        public $oaName;
        public $oaExcluded;
        public $oaEndpoints = [];

        public function __construct(Path $path, string $name = '', ?Middlewares $excluded = null)
        {
            [$this->oaPath, $this->oaName, $this->oaExcluded] = [(string) $path, $name, $excluded?->oaNames ?? []];
        }

        public function withEndpoint(Endpoint $endpoint): self
        {
            return $this->oaAdd($endpoint->method->name(), $endpoint->bind);
        }

        public function oaAdd(string $verb, Bind $bind): self
        {
            $this->oaEndpoints[] = $endpoint = new \OaGen\Chevere\Endpoint($this, [$verb], $bind);
            register($endpoint);

            return $this;
        }
    }

    final class Routes implements Interfaces\RoutesInterface, IteratorAggregate
    {
        private $routes = [];

        public function withRoute(Route|self ...$route): self
        {
            $new = clone $this;
            foreach ($route as $item) {
                array_push($new->routes, ...($item instanceof self ? $item->routes : [$item]));
            }

            return $new;
        }

        public function withAdded(Route ...$route): self
        {
            return $this->withRoute(...$route);
        }

        public function withRoutes(self ...$routes): self
        {
            return $this->withRoute(...$routes);
        }

        public function withPrependMiddleware(mixed ...$middleware): self
        {
            return $this->oaWrap(middlewares(...$middleware)->oaNames, []);
        }

        public function withAppendMiddleware(mixed ...$middleware): self
        {
            return $this->oaWrap([], middlewares(...$middleware)->oaNames);
        }

        private function oaWrap(array $before, array $after): self
        {
            foreach ($this->routes as $route) {
                foreach ($route->oaEndpoints as $endpoint) {
                    $all = new Middlewares(...$before, ...$endpoint->bind->oaMiddleware, ...$after);
                    $endpoint->bind = $endpoint->bind->withMiddlewares($all);
                }
            }

            return $this;
        }

        public function getIterator(): Generator
        {
            yield from $this->routes;
        }
    }

    final class Router implements Interfaces\RouterInterface
    {
        public function withRoute(Route $route, string $group = ''): self
        {
            foreach ($route->oaEndpoints as $endpoint) {
                $endpoint->group = $group;
            }

            return $this;
        }

        public function withAddedRoute(Route $route, string $group = ''): self
        {
            return $this->withRoute($route, $group);
        }
    }

    /** What follows the name has moved between versions, so each argument is known by its name or by what it is. */
    function route(string $path, string $name = '', mixed ...$arguments): Route
    {
        [$view, $lists, $handlers] = [$arguments['view'] ?? '', [], []];
        foreach ($arguments as $key => $value) {
            if (is_string($key) && ctype_upper($key)) {
                $handlers[$key] = $value;
            } elseif (is_int($key) && is_string($value) && !isClassName($value)) {
                $view = $value;
            } elseif (is_int($key)) {
                $lists[] = $value;
            }
        }
        $route = new Route(new Path($path), $name, middlewares($arguments['exclude'] ?? $lists[1] ?? null));
        $shared = middlewares($arguments['middleware'] ?? $lists[0] ?? null);
        foreach ($handlers as $verb => $handler) {
            $bind = $handler instanceof Bind ? $handler : bind($view, $handler);
            $route->oaAdd($verb, $bind->withMiddlewares(middlewares($shared, $bind->middlewares())));
        }

        return $route;
    }

    /** The view has stood before and after the controller. The middleware always follows it. */
    function bind(mixed ...$arguments): Bind
    {
        [$view, $controller, $middleware] = ['', $arguments['controller'] ?? null, []];
        unset($arguments['controller']);
        foreach ($arguments as $value) {
            if (is_string($value) && !isClassName($value)) {
                $view = $value;
            } elseif ($controller === null) {
                $controller = $value;
            } else {
                $middleware[] = $value;
            }
        }

        return new Bind($controller, middlewares(...$middleware), $view);
    }

    function headless(mixed ...$arguments): Bind
    {
        return bind(...$arguments);
    }

    function routes(Route|Routes ...$routes): Routes
    {
        return (new Routes())->withRoute(...$routes);
    }

    function router(Routes ...$routes): Router
    {
        $router = new Router();
        foreach ($routes as $group => $collection) {
            foreach ($collection instanceof Routes ? $collection : [] as $route) {
                $router->withRoute($route, is_string($group) ? $group : '');
            }
        }

        return $router;
    }
}

namespace OaGen\Chevere {
    function isClassName(string $text): bool
    {
        return str_contains($text, '\\') || class_exists($text);
    }
}
