<?php

// `Application::configure()`, the way to start an application since Laravel 11.

namespace Illuminate\Foundation\Configuration;

use Closure;
use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Routing\Router;

use function OaGen\attempt;
use function OaGen\invoke;

class ApplicationBuilder
{
    public function __construct(protected Application $app) {}

    public function withRouting(
        ?Closure $using = null,
        array|string|null $web = null,
        array|string|null $api = null,
        ?string $commands = null,
        ?string $channels = null,
        ?string $pages = null,
        ?string $health = null,
        string $apiPrefix = 'api',
        ?callable $then = null,
    ): static {
        $this->app->booted($using !== null ? fn () => invoke($using) : function () use ($web, $api, $apiPrefix, $then) {
            $router = $this->app->make('router');
            $router->group(['middleware' => 'api', 'prefix' => $apiPrefix], (array) $api);
            $router->group(['middleware' => 'web'], (array) $web);
            if ($then !== null) {
                $then($this->app);
            }
        });

        return $this;
    }

    public function withMiddleware(?callable $callback = null): static
    {
        if ($callback !== null) {
            attempt(fn () => $callback(new Middleware($this->app->make('router'))));
        }

        return $this;
    }

    public function withExceptions(?callable $using = null): static
    {
        if ($using !== null) {
            $this->app->booted(function () use ($using) {
                $handler = $this->app->instance(ExceptionHandler::class, $this->app->make(ExceptionHandler::class));
                $using(new Exceptions($handler));
            });
        }

        return $this;
    }

    public function withProviders(array $providers = [], bool $withBootstrapProviders = true): static
    {
        $this->app->extraProviders = [...$this->app->extraProviders, ...$providers];

        return $this;
    }

    public function withBindings(array $bindings, bool $shared = false): static
    {
        foreach ($bindings as $abstract => $concrete) {
            $this->app->bind(is_int($abstract) ? $concrete : $abstract, $concrete, $shared);
        }

        return $this;
    }

    public function withSingletons(array $singletons): static
    {
        return $this->withBindings($singletons, true);
    }

    public function withScopedSingletons(array $singletons): static
    {
        return $this->withBindings($singletons, true);
    }

    public function registered(callable $callback): static
    {
        return $this->booting($callback);
    }

    public function booting(callable $callback): static
    {
        $this->app->booting($callback);

        return $this;
    }

    public function booted(callable $callback): static
    {
        $this->app->booted($callback);

        return $this;
    }

    public function create(): Application
    {
        return $this->app;
    }

    /** Commands, schedules, events and broadcasting. */
    public function __call(string $method, array $arguments): static
    {
        return $this;
    }
}

class Middleware
{
    public function __construct(private Router $router) {}

    public function append(array|string $middleware): static
    {
        return $this->use([...$this->router->globalMiddleware, ...(array) $middleware]);
    }

    public function prepend(array|string $middleware): static
    {
        return $this->use([...(array) $middleware, ...$this->router->globalMiddleware]);
    }

    public function replace(string $search, string $replace): static
    {
        return $this->append($replace);
    }

    public function use(array $middleware): static
    {
        $this->router->globalMiddleware = $middleware;

        return $this;
    }

    public function group(string $group, array $middleware): static
    {
        $this->router->middlewareGroup($group, $middleware);

        return $this;
    }

    public function appendToGroup(string $group, array|string $middleware): static
    {
        return $this->group($group, [...$this->members($group), ...(array) $middleware]);
    }

    public function prependToGroup(string $group, array|string $middleware): static
    {
        return $this->group($group, [...(array) $middleware, ...$this->members($group)]);
    }

    public function removeFromGroup(string $group, array|string $middleware): static
    {
        return $this->group($group, array_values(array_diff($this->members($group), (array) $middleware)));
    }

    public function replaceInGroup(string $group, string $search, string $replace): static
    {
        return $this->removeFromGroup($group, $search)->appendToGroup($group, $replace);
    }

    public function web(mixed $append = [], mixed $prepend = [], mixed $remove = [], array $replace = []): static
    {
        return $this->modify('web', $append, $prepend, $remove, $replace);
    }

    public function api(mixed $append = [], mixed $prepend = [], mixed $remove = [], array $replace = []): static
    {
        return $this->modify('api', $append, $prepend, $remove, $replace);
    }

    public function alias(array $aliases): static
    {
        foreach ($aliases as $name => $class) {
            $this->router->aliasMiddleware($name, $class);
        }

        return $this;
    }

    public function statefulApi(): static
    {
        return $this->prependToGroup('api', \Laravel\Sanctum\Sanctum::STATEFUL_MIDDLEWARE);
    }

    public function throttleApi(string $limiter = 'api', bool $redis = false): static
    {
        return $this->prependToGroup('api', "throttle:$limiter");
    }

    /** Proxies, cookies, priorities and redirects. */
    public function __call(string $method, array $arguments): static
    {
        return $this;
    }

    private function modify(string $group, mixed $append, mixed $prepend, mixed $remove, array $replace): static
    {
        foreach ($replace as $search => $replacement) {
            $this->replaceInGroup($group, $search, $replacement);
        }

        return $this->removeFromGroup($group, $remove)
            ->appendToGroup($group, $append)
            ->prependToGroup($group, $prepend);
    }

    private function members(string $group): array
    {
        return $this->router->getMiddlewareGroups()[$group] ?? [];
    }
}

class Exceptions
{
    public function __construct(public Handler $handler) {}

    public function render(callable $using): static
    {
        $this->handler->renderable($using);

        return $this;
    }

    public function renderable(callable $using): static
    {
        return $this->render($using);
    }

    public function respond(callable $using): static
    {
        $this->handler->respondUsing($using);

        return $this;
    }

    public function map(mixed $from, mixed $to = null): static
    {
        $this->handler->map($from, $to);

        return $this;
    }

    /** The rest is about reporting. */
    public function __call(string $method, array $arguments): static
    {
        return $this;
    }
}
