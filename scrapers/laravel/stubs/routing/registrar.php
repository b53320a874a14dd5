<?php

namespace Illuminate\Routing;

use function OaGen\Http\warn;
use function OaGen\isKnown;

trait CreatesRegularExpressionRouteConstraints
{
    public function whereAlpha(array|string $parameters): static
    {
        return $this->constrain($parameters, '[a-zA-Z]+');
    }

    public function whereAlphaNumeric(array|string $parameters): static
    {
        return $this->constrain($parameters, '[a-zA-Z0-9]+');
    }

    public function whereNumber(array|string $parameters): static
    {
        return $this->constrain($parameters, '[0-9]+');
    }

    public function whereUlid(array|string $parameters): static
    {
        return $this->constrain($parameters, '[0-7][0-9a-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}');
    }

    public function whereUuid(array|string $parameters): static
    {
        return $this->constrain($parameters, Route::UUID);
    }

    public function whereIn(array|string $parameters, array $values): static
    {
        $words = array_map(static fn (mixed $value) => is_object($value) ? $value->value : $value, $values);

        return $this->constrain($parameters, implode('|', $words));
    }

    private function constrain(array|string $parameters, string $pattern): static
    {
        return $this->where(array_fill_keys((array) $parameters, $pattern));
    }
}

/** `Route::prefix(...)->middleware(...)`, up to the group or route that ends the chain. */
class RouteRegistrar
{
    use CreatesRegularExpressionRouteConstraints;
    use \Illuminate\Support\Traits\Macroable {
        __call as macroCall;
    }

    const ATTRIBUTES = [
        'as' => 'as',
        'name' => 'as',
        'controller' => 'controller',
        'domain' => 'domain',
        'middleware' => 'middleware',
        'namespace' => 'namespace',
        'prefix' => 'prefix',
        'missing' => 'missing',
        'scopeBindings' => 'scope_bindings',
        'withoutScopedBindings' => 'scope_bindings',
    ];

    private const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'options', 'any', 'match', 'view', 'redirect'];
    private const RESOURCES = ['resource', 'apiResource', 'singleton', 'apiSingleton', 'apiResources', 'resources'];

    private $attributes = [];

    public function __construct(protected Router $router) {}

    public function middleware(mixed ...$middleware): static
    {
        $this->attributes['middleware'] = $middleware;

        return $this;
    }

    public function withoutMiddleware(mixed $middleware): static
    {
        $this->attributes['excluded_middleware'][] = $middleware;

        return $this;
    }

    public function can(mixed $ability, mixed $models = []): static
    {
        $this->attributes['middleware'][] = Route::authorizing($ability, $models);

        return $this;
    }

    public function where(array|string $name, ?string $expression = null): static
    {
        $this->attributes['where'] = (is_array($name) ? $name : [$name => $expression])
            + ($this->attributes['where'] ?? []);

        return $this;
    }

    public function group(mixed $callback, mixed $routes = null): static
    {
        $this->router->group(
            $routes === null ? $this->attributes : $callback + $this->attributes,
            $routes ?? $callback
        );

        return $this;
    }

    public function __call(string $method, array $parameters): mixed
    {
        if (isset(self::ATTRIBUTES[$method])) {
            $value = $parameters[0] ?? null;
            $this->attributes[self::ATTRIBUTES[$method]] = isKnown($value) && $value instanceof \BackedEnum
                ? $value->value
                : $value;

            return $this;
        }
        if (static::hasMacro($method)) {
            return $this->macroCall($method, $parameters);
        }
        $verb = strtolower($method);
        if (!in_array($verb, self::VERBS) && !in_array($method, self::RESOURCES) && !Router::hasMacro($method)) {
            return $this->unknownMacro($method, $parameters);
        }
        $outer = $this->router->group;
        $this->router->group = Router::mergeGroup($this->attributes, $outer);
        $result = $this->router->$method(...$parameters);
        $this->router->group = $outer;

        return $result;
    }

    /** A package's macro that is given a closure nearly always makes a group of it. */
    private function unknownMacro(string $method, array $parameters): static
    {
        foreach ($parameters as $parameter) {
            if (isKnown($parameter) && $parameter instanceof \Closure) {
                return $this->group($parameter);
            }
        }
        if ($method !== 'fallback' && $method !== 'livewire') {
            warn(
                'unresolved-route',
                "the macro `Route::$method()` is not in the project, so any routes that it adds are left out",
                'describe them with annotations, or in the header',
            );
        }

        return $this;
    }
}
