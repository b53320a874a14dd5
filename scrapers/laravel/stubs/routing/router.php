<?php

namespace Illuminate\Contracts\Routing {
    interface Registrar {}

    interface UrlRoutable {}
}

namespace Illuminate\Routing {
    use Closure;
    use OaGen\Laravel\MiddlewareCall;
    use OaGen\Laravel\RouteEndpoint;
    use OaGen\Laravel\UnsetPrefix;

    use function OaGen\eachCase;
    use function OaGen\Http\register;
    use function OaGen\Http\stopsAt;
    use function OaGen\Http\warnOfStop;
    use function OaGen\isConstant;
    use function OaGen\Laravel\joinUri;
    use function OaGen\Laravel\isWorthFollowing;
    use function OaGen\Laravel\middlewareNames;
    use function OaGen\Laravel\namesOnly;
    use function OaGen\Laravel\resolveMiddleware;
    use function OaGen\Support\surely;

    class Router implements \Illuminate\Contracts\Routing\Registrar, \OaGen\Http\Router
    {
        use \Illuminate\Support\Traits\Macroable {
            __call as macroCall;
        }

        public static $verbs = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

        public $hasRoutes = false;
        public $isLumen = false;
        public $globalMiddleware = [];
        public $patterns = [];
        public $binders = [];
        public $resourceParameters = [];
        public $resourceVerbs = ['create' => 'create', 'edit' => 'edit'];
        public $hasSingularParameters = true;
        public $oaCurrent;

        /** The attributes of all open groups, merged. */
        public $group = [
            'prefix' => '',
            'as' => '',
            'namespace' => null,
            'controller' => null,
            'domain' => null,
            'middleware' => [],
            'excluded_middleware' => [],
            'where' => [],
        ];

        private $groups = [
            'web' => [Middleware\SubstituteBindings::class],
            'api' => [Middleware\SubstituteBindings::class],
        ];

        private $aliases = [
            'auth' => 'Illuminate\Auth\Middleware\Authenticate',
            'auth.basic' => 'Illuminate\Auth\Middleware\AuthenticateWithBasicAuth',
            'bindings' => 'Illuminate\Routing\Middleware\SubstituteBindings',
            'can' => 'Illuminate\Auth\Middleware\Authorize',
            'password.confirm' => 'Illuminate\Auth\Middleware\RequirePassword',
            'signed' => 'Illuminate\Routing\Middleware\ValidateSignature',
            'throttle' => 'Illuminate\Routing\Middleware\ThrottleRequests',
            'verified' => 'Illuminate\Auth\Middleware\EnsureEmailIsVerified',
            'jwt.auth' => 'Tymon\JWTAuth\Http\Middleware\Authenticate',
            'jwt.refresh' => 'Tymon\JWTAuth\Http\Middleware\Authenticate',
            'jwt.renew' => 'Tymon\JWTAuth\Http\Middleware\Authenticate',
            'api.auth' => 'Dingo\Api\Http\Middleware\Auth',
            'api.throttle' => 'Illuminate\Routing\Middleware\ThrottleRequests',
        ];

        public function get(string $uri, mixed $action = null): Route
        {
            return $this->addRoute(['GET', 'HEAD'], $uri, $action);
        }

        public function post(string $uri, mixed $action = null): Route
        {
            return $this->addRoute(['POST'], $uri, $action);
        }

        public function put(string $uri, mixed $action = null): Route
        {
            return $this->addRoute(['PUT'], $uri, $action);
        }

        public function patch(string $uri, mixed $action = null): Route
        {
            return $this->addRoute(['PATCH'], $uri, $action);
        }

        public function delete(string $uri, mixed $action = null): Route
        {
            return $this->addRoute(['DELETE'], $uri, $action);
        }

        public function options(string $uri, mixed $action = null): Route
        {
            return $this->addRoute(['OPTIONS'], $uri, $action);
        }

        public function head(string $uri, mixed $action = null): Route
        {
            return $this->addRoute(['HEAD'], $uri, $action);
        }

        public function any(string $uri, mixed $action = null): Route
        {
            return $this->addRoute(self::$verbs, $uri, $action);
        }

        public function match(array|string $methods, string $uri, mixed $action = null): Route
        {
            return $this->addRoute($methods, $uri, $action);
        }

        public function addRoute(array|string $methods, string $uri, mixed $action): Route
        {
            $route = new Route($methods, $uri, $action, $this->group);
            register(new RouteEndpoint($route, $this));
            $this->hasRoutes = true;

            return $route;
        }

        /** It answers where no route does, so it is not an operation. */
        public function fallback(mixed $action): Route
        {
            return new Route(['GET'], '{fallbackPlaceholder}', $action, $this->group);
        }

        public function redirect(string $uri, string $destination, int $status = 302): Route
        {
            return $this->any($uri, static fn () => redirect($destination, $status))->describedAs('Redirect');
        }

        public function permanentRedirect(string $uri, string $destination): Route
        {
            return $this->redirect($uri, $destination, 301);
        }

        public function view(string $uri, string $view, array $data = [], mixed $status = 200): Route
        {
            $action = static fn () => response(view($view), is_int($status) ? $status : 200);

            return $this->get($uri, $action)->describedAs('View');
        }

        public function inertia(string $uri, string $component): Route
        {
            return $this->view($uri, $component);
        }

        public function group(array $attributes, mixed $routes): static
        {
            $outer = $this->group;
            $this->group = self::mergeGroup($attributes, $outer);
            UnsetPrefix::check($attributes, $this->group);
            $router = $this;
            foreach (is_array($routes) ? $routes : [$routes] as $one) {
                $hasStopped = stopsAt(static fn () => eachCase($one, static fn ($it) => match (true) {
                    $it === null => null,
                    \OaGen\isKnown($it) && $it instanceof Closure => $it($router),
                    default => $router->requireRoutes($it),
                }));
                if ($hasStopped) {
                    warnOfStop("{$this->group['prefix']}/", self::mayHoldApi($this->group));
                }
            }
            $this->group = $outer;

            return $this;
        }

        public static function mayHoldApi(array $group): bool
        {
            return !in_array('web', namesOnly($group['middleware']), true)
                || str_starts_with("{$group['prefix']}/", 'api/');
        }

        public function requireRoutes(mixed $path): void
        {
            $router = $this;

            require is_object($path) ? $path->getPathname() : $path;
        }

        public static function mergeGroup(array $new, array $group): array
        {
            $own = $new['prefix'] ?? null;
            $prefix = joinUri($group['prefix'] ?? '', $own);
            foreach ($new as $key => $value) {
                if ($value !== null) {
                    $group[$key] = match ($key) {
                        'as' => $group['as'] . $value . (app('router')->isLumen ? '.' : ''),
                        'namespace' => $group['namespace'] && !str_starts_with($value, '\\')
                            ? $group['namespace'] . '\\' . trim($value, '\\')
                            : trim($value, '\\'),
                        'middleware', 'excluded_middleware' => [...$group[$key], self::listed($value)],
                        'where' => $value + $group['where'],
                        default => $value,
                    };
                }
            }
            $group['prefix'] = $prefix;
            if (!isConstant($own) && !surely(is_string($own))) {
                $group['mayLackPrefix'] = true;
            }

            return $group;
        }

        /** Lumen, and Laravel up to 5.2, take several names with bars between them. */
        public static function listed(mixed $middleware): mixed
        {
            return is_string($middleware) && app('router')->isLumen ? explode('|', $middleware) : $middleware;
        }

        public function resource(string $name, string $controller, array $options = []): PendingResourceRegistration
        {
            return new PendingResourceRegistration($this, $name, $controller, $options);
        }

        public function apiResource(string $name, string $controller, array $options = []): PendingResourceRegistration
        {
            $only = ['index', 'store', 'show', 'update', 'destroy'];
            $only = array_diff($only, (array) ($options['except'] ?? []));

            return $this->resource($name, $controller, $options + ['only' => $only]);
        }

        public function singleton(string $name, string $controller, array $options = []): PendingResourceRegistration
        {
            return $this->resource($name, $controller, $options + ['singleton' => true]);
        }

        public function apiSingleton(string $name, string $controller, array $options = []): PendingResourceRegistration
        {
            return $this->singleton($name, $controller, $options + ['only' => ['store', 'show', 'update', 'destroy']]);
        }

        public function resources(array $resources, array $options = []): void
        {
            $this->each('resource', $resources, $options);
        }

        public function softDeletableResources(array $resources, array $options = []): void
        {
            $this->each('resource', $resources, $options);
        }

        public function apiResources(array $resources, array $options = []): void
        {
            $this->each('apiResource', $resources, $options);
        }

        public function singletons(array $singletons, array $options = []): void
        {
            $this->each('singleton', $singletons, $options);
        }

        public function apiSingletons(array $singletons, array $options = []): void
        {
            $this->each('apiSingleton', $singletons, $options);
        }

        private function each(string $method, array $controllers, array $options): void
        {
            foreach ($controllers as $name => $controller) {
                $this->$method($name, $controller, $options);
            }
        }

        public function resourceParameters(array $parameters = []): void
        {
            $this->resourceParameters = $parameters;
        }

        public function singularResourceParameters(bool $singular = true): void
        {
            $this->hasSingularParameters = $singular;
        }

        public function resourceVerbs(array $verbs = []): array
        {
            return $this->resourceVerbs = $verbs + $this->resourceVerbs;
        }

        public function auth(array $options = []): void
        {
            \OaGen\Laravel\registerAuthRoutes($this, $options);
        }

        public function pattern(string $key, string $pattern): void
        {
            $this->patterns[$key] = $pattern;
        }

        public function patterns(array $patterns): void
        {
            $this->patterns = $patterns + $this->patterns;
        }

        public function bind(string $key, mixed $binder): void
        {
            if (isConstant($key)) {
                $this->binders[str_replace('-', '_', $key)] = is_string($binder)
                    ? static fn (mixed ...$arguments) => app()->call($binder, $arguments, 'bind')
                    : $binder;
            }
        }

        public function model(string $key, string $class, ?Closure $callback = null): void
        {
            $this->bind($key, static fn (mixed $value) => \OaGen\Laravel\bindModel($class, $key, $value, null));
        }

        public function aliasMiddleware(string $name, mixed $class): static
        {
            $this->aliases[$name] = $class;

            return $this;
        }

        public function middlewareGroup(string $name, array $middleware): static
        {
            $this->groups[$name] = $middleware;

            return $this;
        }

        public function pushMiddlewareToGroup(string $group, mixed $middleware): static
        {
            return $this->middlewareGroup($group, [...$this->groups[$group] ?? [], $middleware]);
        }

        public function prependMiddlewareToGroup(string $group, mixed $middleware): static
        {
            return $this->middlewareGroup($group, [$middleware, ...$this->groups[$group] ?? []]);
        }

        public function removeMiddlewareFromGroup(string $group, string $middleware): static
        {
            return $this->middlewareGroup($group, array_diff($this->groups[$group] ?? [], [$middleware]));
        }

        public function hasMiddlewareGroup(string $name): bool
        {
            return isset($this->groups[$name]);
        }

        public function getMiddlewareGroups(): array
        {
            return $this->groups;
        }

        public function getMiddleware(): array
        {
            return $this->aliases;
        }

        /** A package's global middleware that cannot answer costs time on every operation and adds nothing to any. */
        public function dropSilentMiddleware(): void
        {
            $answering = [];
            foreach ($this->resolve($this->globalMiddleware, []) as $step) {
                if (isWorthFollowing($step[0]) || (is_string($step[0]) && MiddlewareCall::missingFor($step[0]))) {
                    $answering[] = $step;
                }
            }
            $this->globalMiddleware = $answering;
        }

        public function resolve(array $middleware, array $excluded): array
        {
            return resolveMiddleware($middleware, $excluded, $this->groups, $this->aliases);
        }

        public function names(array $middleware, array $excluded): array
        {
            return middlewareNames($middleware, $excluded, $this->groups, $this->aliases);
        }

        public function current(): ?Route
        {
            \OaGen\unshare();

            return $this->oaCurrent;
        }

        public function getCurrentRoute(): ?Route
        {
            return $this->current();
        }

        public function getCurrentRequest(): \Illuminate\Http\Request
        {
            return app('request');
        }

        public function currentRouteName(): ?string
        {
            return $this->current()?->getName();
        }

        public function currentRouteAction(): ?string
        {
            return $this->current()?->getAction('controller');
        }

        public function currentRouteNamed(mixed ...$patterns): bool
        {
            return $this->current()?->named(...$patterns) ?? false;
        }

        public function is(mixed ...$patterns): bool
        {
            return $this->currentRouteNamed(...$patterns);
        }

        public function input(string $key, mixed $default = null): mixed
        {
            return $this->current()?->parameter($key, $default);
        }

        public function getLastGroupPrefix(): string
        {
            return $this->group['prefix'];
        }

        public function getGroupStack(): array
        {
            return [$this->group];
        }

        public function hasGroupStack(): bool {}

        public function has(array|string $name): bool {}

        public function matched(mixed $callback): void {}

        public function getRoutes(): mixed {}

        public function dispatch(mixed $request): mixed {}

        public function prepareResponse(mixed $request, mixed $response): mixed
        {
            return \OaGen\Laravel\toResponse($response);
        }

        public static function toResponse(mixed $request, mixed $response): mixed
        {
            return \OaGen\Laravel\toResponse($response);
        }

        public function __call(string $method, array $parameters): mixed
        {
            if (isset(RouteRegistrar::ATTRIBUTES[$method]) || !static::hasMacro($method)) {
                return (new RouteRegistrar($this))->$method(...$parameters);
            }

            return $this->macroCall($method, $parameters);
        }
    }
}
