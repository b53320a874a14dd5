<?php

namespace Illuminate\Routing;

use Illuminate\Support\Str;

use function OaGen\isConstant;
use function OaGen\isKnown;
use function OaGen\Laravel\joinUri;

class Route
{
    use CreatesRegularExpressionRouteConstraints;
    use \Illuminate\Support\Traits\Macroable {
        __call as macroCall;
    }

    const UUID = '[\da-fA-F]{8}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{12}';

    public $uri;
    public $methods;

    /** The group's attributes, with `uses` and the route's own over them. */
    public $action;

    public $defaults = [];
    public $parameters = [];
    public $controller;

    /** By variable, the column that `{user:slug}` names, or null. */
    public $bindingFields = [];

    public $description;
    private $hasName = false;

    public function __construct(array|string $methods, string $uri, mixed $action, array $group = [])
    {
        $this->methods = (array) $methods;
        if (is_array($action) && !(isset($action[0], $action[1]) && !isset($action['uses']))) {
            $this->hasName = isset($action['as']);
            $this->action = Router::mergeGroup($action, $group);
            $this->action['uses'] = $action['uses'] ?? $action[0] ?? null;
        } else {
            $this->action = $group;
            $this->action['uses'] = $action;
        }
        $this->uri = joinUri($this->action['prefix'] ?? '', $uri);
    }

    public static function authorizing(mixed $ability, mixed $models): string
    {
        return 'can:' . implode(',', [is_object($ability) ? $ability->value : $ability, ...(array) $models]);
    }

    /** `[class, method]`, or the closure. */
    public function handler(): mixed
    {
        $uses = $this->action['uses'];
        if (!isKnown($uses) || !is_string($uses)) {
            return $uses;
        }
        ['controller' => $controller, 'namespace' => $namespace] = $this->action;
        if ($controller !== null && !str_contains($uses, '@') && !class_exists($uses)) {
            $uses = "$controller@$uses";
        }
        $parts = explode('@', $uses);
        $class = $parts[0];
        if ($namespace && !str_starts_with($class, '\\') && !str_starts_with($class, "$namespace\\")) {
            $inside = "$namespace\\$class";
            $class = str_contains($class, '\\') && !class_exists($inside) && class_exists($class) ? $class : $inside;
        }

        return [ltrim($class, '\\'), $parts[1] ?? '__invoke'];
    }

    public function describedAs(string $description): static
    {
        $this->description = $description;

        return $this;
    }

    public function name(mixed $name): static
    {
        $this->action['as'] .= is_object($name) ? $name->value : $name;
        $this->hasName = true;

        return $this;
    }

    public function middleware(mixed ...$middleware): mixed
    {
        if ($middleware === []) {
            return $this->gatherMiddleware();
        }
        $this->action['middleware'][] = $middleware;

        return $this;
    }

    public function withoutMiddleware(mixed $middleware): static
    {
        $this->action['excluded_middleware'][] = $middleware;

        return $this;
    }

    public function can(mixed $ability, mixed $models = []): static
    {
        return $this->middleware(self::authorizing($ability, $models));
    }

    public function where(array|string $name, ?string $expression = null): static
    {
        $this->action['where'] = (is_array($name) ? $name : [$name => $expression]) + $this->action['where'];

        return $this;
    }

    public function uses(mixed $action): static
    {
        $this->action['uses'] = $action;

        return $this;
    }

    public function prefix(?string $prefix): static
    {
        $this->uri = joinUri($prefix, $this->uri);

        return $this;
    }

    public function domain(mixed $domain = null): mixed
    {
        if ($domain === null) {
            return $this->action['domain'];
        }
        $this->action['domain'] = $domain;

        return $this;
    }

    public function missing(callable $missing): static
    {
        $this->action['missing'] = $missing;

        return $this;
    }

    public function defaults(string $key, mixed $value): static
    {
        $this->defaults[$key] = $value;

        return $this;
    }

    public function setDefaults(array $defaults): static
    {
        $this->defaults = $defaults;

        return $this;
    }

    public function getName(): ?string
    {
        return $this->hasName ? rtrim($this->action['as'], '.') : null;
    }

    public function named(mixed ...$patterns): bool
    {
        return $this->hasName && Str::is(is_array($patterns[0]) ? $patterns[0] : $patterns, $this->getName());
    }

    public function uri(): string
    {
        return $this->uri;
    }

    public function methods(): array
    {
        return $this->methods;
    }

    public function getDomain(): ?string
    {
        return $this->action['domain'];
    }

    public function getPrefix(): ?string
    {
        return $this->action['prefix'];
    }

    public function getAction(?string $key = null): mixed
    {
        $handler = $this->handler();
        $uses = is_array($handler) ? implode('@', $handler) : $handler;
        $action = ['uses' => $uses, 'controller' => is_array($handler) ? $uses : null, 'as' => $this->getName()];
        $action += ['middleware' => $this->gatherMiddleware()] + $this->action;

        return $key === null ? $action : $action[$key] ?? null;
    }

    public function getActionName(): string
    {
        return $this->getAction('controller') ?? 'Closure';
    }

    public function getActionMethod(): string
    {
        $handler = $this->handler();

        return is_array($handler) ? $handler[1] : 'Closure';
    }

    public function getControllerClass(): ?string
    {
        $handler = $this->handler();

        return is_array($handler) ? $handler[0] : null;
    }

    public function getController(): mixed
    {
        return $this->controller;
    }

    public function gatherMiddleware(): array
    {
        return app('router')->names($this->action['middleware'], []);
    }

    public function parameter(string $name, mixed $default = null): mixed
    {
        return $this->parameters[$name] ?? $default;
    }

    public function originalParameter(string $name, mixed $default = null): mixed
    {
        return $this->hasParameter($name) ? \OaGen\input('path')[$name] : $default;
    }

    public function hasParameter(string $name): bool
    {
        return array_key_exists($name, $this->parameters);
    }

    public function hasParameters(): bool
    {
        return true;
    }

    public function setParameter(string $name, mixed $value): void
    {
        if (isConstant($name)) {
            $this->parameters[$name] = $value;
        }
    }

    public function forgetParameter(string $name): void
    {
        unset($this->parameters[$name]);
    }

    public function parameters(): array
    {
        return $this->parameters;
    }

    public function parametersWithoutNulls(): array
    {
        return $this->parameters;
    }

    public function parameterNames(): array
    {
        return array_keys($this->bindingFields);
    }

    public function bindingFieldFor(string $parameter): ?string
    {
        return $this->bindingFields[$parameter] ?? null;
    }

    public function __get(string $key): mixed
    {
        return $this->parameters[$key] ?? null;
    }

    /** `scopeBindings()`, `withTrashed()`, `block()` and the like change nothing that a caller sees. */
    public function __call(string $method, array $parameters): mixed
    {
        return static::hasMacro($method) ? $this->macroCall($method, $parameters) : $this;
    }
}
