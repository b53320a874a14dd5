<?php

namespace Illuminate\Routing;

use Illuminate\Support\Str;
use OaGen\Laravel\RouteEndpoint;

use function OaGen\Http\register;

/** Every action is registered at once. Which of them stay is settled after the boot, when the chain has ended. */
class PendingResourceRegistration
{
    use CreatesRegularExpressionRouteConstraints;
    use \Illuminate\Support\Traits\Macroable {
        __call as macroCall;
    }

    private const VERBS = [
        'index' => ['GET', 'HEAD'],
        'create' => ['GET', 'HEAD'],
        'store' => ['POST'],
        'show' => ['GET', 'HEAD'],
        'edit' => ['GET', 'HEAD'],
        'update' => ['PUT', 'PATCH'],
        'destroy' => ['DELETE'],
    ];

    private $group;

    public function __construct(
        private Router $router,
        private string $name,
        private string $controller,
        private array $options,
    ) {
        $this->group = $router->group;
        $router->hasRoutes = true;
        foreach (self::VERBS as $action => $_) {
            register(new RouteEndpoint(fn () => $this->route($action), $router));
        }
    }

    private function route(string $action): ?Route
    {
        if (!$this->has($action)) {
            return null;
        }
        $options = $this->options;
        $folders = explode('/', trim($this->name, '/'));
        $name = array_pop($folders);
        $parents = explode('.', $name);
        $own = array_pop($parents);
        $isMember = $action !== 'index' && $action !== 'create' && $action !== 'store';
        if ($isMember && ($options['shallow'] ?? false)) {
            [$parents, $name] = [[], $own];
        }
        $uri = implode('/', $folders);
        foreach ($parents as $parent) {
            $uri .= "/$parent/" . $this->variable($parent);
        }
        $uri .= "/$own" . ($isMember && !isset($options['singleton']) ? '/' . $this->variable($own) : '');
        if ($action === 'create' || $action === 'edit') {
            $uri .= '/' . $this->router->resourceVerbs[$action];
        }
        $names = $options['names'] ?? $name;
        $prefix = isset($options['as']) ? $options['as'] . '.' : '';

        return new Route(self::VERBS[$action], $uri, [
            'uses' => $this->controller . '@' . $action,
            'as' => is_array($names) ? $names[$action] ?? "$prefix$name.$action" : "$prefix$names.$action",
            'middleware' => [$options['middleware'] ?? [], $options['middleware_for'][$action] ?? []],
            'excluded_middleware' => [$options['excluded_middleware'] ?? [], $options['excluded_for'][$action] ?? []],
            'where' => $options['wheres'] ?? null,
            'missing' => $options['missing'] ?? null,
        ], $this->group);
    }

    private function has(string $action): bool
    {
        $options = $this->options;
        if (isset($options['only']) && !in_array($action, (array) $options['only'], true)) {
            return false;
        }
        if (isset($options['except']) && in_array($action, (array) $options['except'], true)) {
            return false;
        }

        return !isset($options['singleton']) || match ($action) {
            'index' => false,
            'create', 'store' => isset($options['creatable']),
            'destroy' => isset($options['creatable']) || isset($options['destroyable']),
            default => true,
        };
    }

    private function variable(string $resource): string
    {
        $given = $this->options['parameters'] ?? [];
        $name = (is_array($given) ? $given[$resource] ?? null : null) ?? $this->router->resourceParameters[$resource]
            ?? ($this->router->hasSingularParameters ? Str::singular($resource) : $resource);
        $name = str_replace('-', '_', $name);
        $field = $this->options['bindingFields'][$name] ?? null;

        return '{' . $name . ($field === null ? '' : ":$field") . '}';
    }

    private function with(string $option, mixed $value): static
    {
        $this->options[$option] = $value;

        return $this;
    }

    public function only(mixed ...$methods): static
    {
        return $this->with('only', is_array($methods[0]) ? $methods[0] : $methods);
    }

    public function except(mixed ...$methods): static
    {
        return $this->with('except', is_array($methods[0]) ? $methods[0] : $methods);
    }

    public function names(array|string $names): static
    {
        return $this->with('names', $names);
    }

    public function name(string $method, string $name): static
    {
        return $this->with('names', [$method => $name] + (array) ($this->options['names'] ?? []));
    }

    public function parameters(array|string $parameters): static
    {
        return $this->with('parameters', $parameters);
    }

    public function parameter(string $previous, string $new): static
    {
        return $this->with('parameters', [$previous => $new] + ($this->options['parameters'] ?? []));
    }

    public function middleware(mixed $middleware): static
    {
        return $this->with('middleware', $middleware);
    }

    public function withoutMiddleware(mixed $middleware): static
    {
        return $this->with('excluded_middleware', [$this->options['excluded_middleware'] ?? [], $middleware]);
    }

    public function middlewareFor(array|string $methods, mixed $middleware): static
    {
        $added = array_fill_keys((array) $methods, $middleware);

        return $this->with('middleware_for', $added + ($this->options['middleware_for'] ?? []));
    }

    public function withoutMiddlewareFor(array|string $methods, mixed $middleware): static
    {
        $added = array_fill_keys((array) $methods, $middleware);

        return $this->with('excluded_for', $added + ($this->options['excluded_for'] ?? []));
    }

    public function where(array $wheres): static
    {
        return $this->with('wheres', $wheres + ($this->options['wheres'] ?? []));
    }

    public function shallow(bool $shallow = true): static
    {
        return $this->with('shallow', $shallow);
    }

    public function scoped(array $fields = []): static
    {
        return $this->with('bindingFields', $fields);
    }

    public function missing(callable $callback): static
    {
        return $this->with('missing', $callback);
    }

    public function creatable(): static
    {
        return $this->with('creatable', true);
    }

    public function destroyable(): static
    {
        return $this->with('destroyable', true);
    }

    public function __call(string $method, array $parameters): mixed
    {
        return static::hasMacro($method) ? $this->macroCall($method, $parameters) : $this;
    }
}
