<?php

namespace OaGen\Laravel;

use Closure;
use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Routing\Middleware\SubstituteBindings;
use Illuminate\Routing\Route;
use Illuminate\Routing\Router;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Exception\HttpExceptionInterface;
use Throwable;

use function OaGen\allocate;
use function OaGen\anyString;
use function OaGen\attempt;
use function OaGen\eachOutcome;
use function OaGen\Http\field;
use function OaGen\Http\send;
use function OaGen\input;
use function OaGen\invoke;
use function OaGen\isConstant;
use function OaGen\isKnown;
use function OaGen\isOwnMethod;

final class RouteEndpoint extends \OaGen\Http\Endpoint
{
    /** @param Route|Closure $route A closure gives the route, or null if there is none after all. */
    public function __construct(private mixed $route, private Router $router) {}

    public function prepare(): bool
    {
        $route = $this->route instanceof Closure ? $this->route = ($this->route)() : $this->route;
        if ($route === null) {
            return false;
        }
        $router = $this->router;
        $action = $route->action;
        if (!isConstant($route->uri)) {
            $route->uri = joinUri('', \OaGen\Http\settledPath($route->uri));
            $this->mayLackPrefix = isset($action['mayLackPrefix']);
        }
        ['path' => $path, 'shorterPaths' => $this->shorterPaths, 'variables' => $variables]
            = parseUri($route->uri, $router->isLumen);
        $this->path = $path;
        $this->methods = $route->methods;
        $this->name = $route->getName();
        $this->action = $route->description;
        $this->handler = $handler = self::answering($route->handler());
        $this->domain = $domain = $action['domain'];
        if ($variables !== []) {
            $this->patterns = $router->isLumen ? $variables : $action['where'] + $router->patterns;
            $route->bindingFields = $router->isLumen ? array_fill_keys(array_keys($variables), null) : $variables;
        }
        $own = is_array($handler) ? ControllerMiddleware::declared($handler[0], $handler[1]) : [];
        $this->middleware = $names = $router->names([$action['middleware'], $own], $action['excluded_middleware']);
        $this->isApi = $router->isLumen || isset($action['isApi']) || in_array('api', $names, true)
            || str_starts_with(\OaGen\Http\knownStart("$path/"), '/api/')
            || (str_contains("$path/", '/api/') && !$this->isForBrowsers())
            || ($domain !== null && isConstant($domain) && str_starts_with($domain, 'api.'));

        return true;
    }

    private function isForBrowsers(): bool
    {
        $steps = $this->router->resolve($this->middleware, []);

        return in_array('web', $this->middleware, true)
            || in_array('Illuminate\Session\Middleware\StartSession', array_column($steps, 0), true);
    }

    /** In lorisleiva/laravel-actions, a trait's `__invoke` hands over to one of the class's own methods. */
    private static function answering(mixed $handler): mixed
    {
        if (is_array($handler) && $handler[1] === '__invoke' && !isOwnMethod($handler[0], '__invoke')) {
            foreach (['asController', 'handle'] as $method) {
                if (isOwnMethod($handler[0], $method)) {
                    return [$handler[0], $method];
                }
            }
        }

        return $handler;
    }

    public function respond(string $method): mixed
    {
        [$route, $handler] = [$this->route, $this->handler];
        $layer = $this->skipsBlockingLayers ? attempt(...) : static fn (Closure $work): mixed => $work();
        ['middleware' => $middleware, 'excluded_middleware' => $excluded] = $route->action;
        $passed = Admission::open(
            $method,
            [...$this->router->globalMiddleware, ...$this->router->resolve($middleware, $excluded)]
        );
        $this->enterRoute();
        if (is_array($handler)) {
            $controller = $route->controller = is_string($handler[0]) ? app($handler[0]) : $handler[0];
            $middleware[] = ControllerMiddleware::of($controller, $handler[1]);
            $handler[0] = $controller;
        }
        $steps = [...$this->router->globalMiddleware, ...$this->router->resolve($middleware, $excluded)];
        foreach ($steps as [$step, $arguments]) {
            if ($step === SubstituteBindings::class) {
                $layer(static fn () => Bindings::substitute($route, $handler));
            } elseif ($passed-- <= 0) {
                Admission::pass($step, $arguments);
            }
        }
        Admission::$isUnderway = false;
        Negotiation::begin();
        beginAction();
        $arguments = $layer(static fn (): array => Bindings::arguments($route, $handler)) ?? [];
        if (is_array($handler) && method_exists($controller, 'oaCallAction')) {
            return $controller->oaCallAction($handler[1], $arguments);
        }
        if (is_array($handler) && isOwnMethod($controller, 'callAction')) {
            return $controller->callAction($handler[1], Bindings::injected($handler, $arguments));
        }

        return invoke($handler, $arguments);
    }

    private function enterRoute(): void
    {
        $this->router->oaCurrent = $this->route;
        $this->route->parameters = $this->variables() + $this->route->defaults;
    }

    private function variables(): array
    {
        $variables = [];
        if ($this->domain !== null) {
            foreach (parseUri($this->domain, false)['variables'] as $name => $_) {
                $variables[$name] = anyString();
            }
        }
        foreach ($this->route->bindingFields as $name => $_) {
            $variables[$name] = input('path')[$name];
            if (($this->patterns[$name] ?? null) === Route::UUID) {
                field('path', $name, anyString('uuid'));
            }
        }

        return $variables;
    }

    public function reply(mixed $result): void
    {
        foreach (Admission::$wrappers as $wrapper) {
            $result = $wrapper->wrap(app('request'), toResponse($result));
        }
        reply($result);
    }

    public function rescue(Throwable $exception): void
    {
        // Where the class comes from a package that is not there, nothing is known of its status.
        if (!is_subclass_of($exception::class, Throwable::class)) {
            return;
        }
        if (Admission::$isUnderway && $this->router->oaCurrent === null) {
            $this->enterRoute();
        }
        Negotiation::settle();
        $render = static fn () => app(ExceptionHandler::class)->render(app('request'), $exception);
        eachOutcome($render, function (mixed $response) use ($exception): void {
            $status = isKnown($response) ? null : allocate(Handler::class)->statusOf($exception);
            if ($this->isMishap($exception, $status, $response)) {
                return;
            }
            $status === null ? reply($response) : send($status, $response);
        });
    }

    /** A plain exception on the way to the action says nothing of this operation. */
    private function isMishap(Throwable $exception, mixed $status, mixed $response): bool
    {
        if (!Admission::$isUnderway || is_a($exception::class, HttpExceptionInterface::class, true)) {
            return false;
        }
        $status ??= $response instanceof Response ? $response->getStatusCode() : null;

        return isConstant($status) && $status === 500;
    }
}
