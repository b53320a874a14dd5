<?php

declare(strict_types=1);

namespace Office\Http;

use Closure;

final class Router
{
    /** @var list<array{string, string, array{class-string, string}, ?class-string}> */
    private array $routes = [];

    private string $prefix = '';

    public function under(string $prefix, Closure $routes): void
    {
        $outer = $this->prefix;
        $this->prefix .= $prefix;
        $routes($this);
        $this->prefix = $outer;
    }

    public function on(string $verb, string $path, array $action, ?string $guard = null): void
    {
        $pattern = '#^' . preg_replace('/:\w+/', '(\d+)', $this->prefix . $path) . '$#';
        $this->routes[] = [$verb, $pattern, $action, $guard];
    }

    public function dispatch(string $verb, string $path): Reply
    {
        try {
            foreach ($this->routes as [$routeVerb, $pattern, [$class, $method], $guard]) {
                if ($routeVerb === $verb && preg_match($pattern, $path, $found)) {
                    if ($guard !== null) {
                        (new $guard())();
                    }
                    $result = (new $class())->$method(...array_map(intval(...), array_slice($found, 1)));

                    return $result instanceof Reply ? $result : new Reply($result);
                }
            }
            throw new Refusal(404, 'No such address.');
        } catch (Refusal $refusal) {
            return new Reply(['error' => $refusal->getMessage()], $refusal->status);
        }
    }
}
