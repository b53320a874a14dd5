<?php

// The router of dingo/api. The rest is in `packages/dingo/`.

namespace Dingo\Api\Routing {
    use Closure;

    /** It registers on Laravel's router. Versions share their paths, so the one declared last stands for them. */
    class Router
    {
        public function version(array|string $version, mixed $second, ?Closure $third = null): void
        {
            $this->group(['version' => $version] + ($third === null ? [] : $second), $third ?? $second);
        }

        public function group(array $attributes, Closure $callback): void
        {
            $router = app('router');
            $outer = $router->group;
            if (isset($attributes['version']) && !isset($outer['isApi'])) {
                $router->group = (new \Illuminate\Routing\Router())->group;
                // The package needs one of the two, and its own config file takes both from the environment.
                $domain = config('api.domain') ?? env('API_DOMAIN');
                $prefix = config('api.prefix') ?? env('API_PREFIX') ?? ($domain === null ? null : '');
                $attributes += ['isApi' => true, 'prefix' => $prefix, 'domain' => $domain];
                $own = self::listed($attributes['middleware'] ?? []);
                $attributes['middleware'] = [self::takeOverErrors(...), ...$own];
            }
            if (isset($attributes['as'])) {
                $attributes['as'] = trim($attributes['as'], '.') . '.';
            }
            $router->group($attributes, fn () => $callback($this));
            $router->group = $outer;
        }

        public function resource(string $name, string $controller, array $options = []): void
        {
            app('router')->apiResource($name, $controller, $options);
        }

        private static function takeOverErrors(mixed $request, Closure $next): mixed
        {
            app()->instance(\Illuminate\Contracts\Debug\ExceptionHandler::class, app('api.exception'));

            return $next($request);
        }

        private static function listed(mixed $middleware): array
        {
            return is_string($middleware) ? explode('|', $middleware) : (array) $middleware;
        }

        public function __call(string $method, array $parameters): mixed
        {
            return app('router')->$method(...$parameters);
        }
    }
}
