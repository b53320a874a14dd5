<?php

namespace OaGen\Chevere;

use Chevere\Http\Attributes\Description;
use Chevere\Http\Exceptions\ControllerException;
use Chevere\Http\Exceptions\MiddlewareException;
use Chevere\Parameter\ArrayParameter;
use Chevere\Parameter\Interfaces\ParameterAttributeInterface;
use Chevere\Parameter\StringParameter;
use Chevere\Router\Bind;
use Chevere\Router\Route;
use OaGen\Psr\Response;
use OaGen\Psr\ServerRequest;
use Throwable;

use function Chevere\Parameter\toParameter;
use function OaGen\attempt;
use function OaGen\eachOutcome;
use function OaGen\Http\field;
use function OaGen\Http\parseRoute;
use function OaGen\Http\send;
use function OaGen\Http\summarize;
use function OaGen\invoke;
use function OaGen\isConstant;
use function OaGen\isKnown;
use function OaGen\isOwnMethod;
use function OaGen\lazy;
use function OaGen\parameters;

class Endpoint extends \OaGen\Http\Endpoint
{
    const INPUTS = [
        'header' => 'acceptHeaders',
        'query' => 'acceptQuery',
        'body' => 'acceptBody',
        'file' => 'acceptFiles',
    ];

    public $group = '';

    private $class = null;

    /** What the controller declares of its response. */
    private $contract = null;

    /** Whether it declares the body, which then wins over what it is seen to return. */
    private $declaresBody = false;

    public function __construct(private Route $route, array $methods, public Bind $bind)
    {
        $this->methods = $methods;
    }

    public function prepare(): bool
    {
        [$this->path, , $patterns] = parseRoute(\OaGen\Http\settledPath($this->route->oaPath));
        $this->patterns += $patterns;
        $this->name = $this->route->oaName;
        $this->middleware = array_map(strval(...), $this->layers());
        $controller = $this->bind->oaController;
        if ($controller === null) {
            $this->action = $this->bind->view();

            return true;
        }
        $this->action = $this->class = is_object($controller) ? get_class($controller) : $controller;
        $this->handler = [$this->class, entryOf($this->class)];
        foreach ($this->variables() as $name => $parameter) {
            if ($parameter instanceof StringParameter) {
                $this->patterns[$name] ??= $parameter->oaRoutePattern();
            }
        }

        return true;
    }

    private function layers(): array
    {
        $excluded = array_map(strval(...), $this->route->oaExcluded);

        return array_filter($this->bind->oaMiddleware, fn (object $it): bool => !in_array((string) $it, $excluded));
    }

    /** The parameter of each argument of the entry method. */
    private function variables(): array
    {
        $variables = [];
        foreach (parameters([lazy($this->class), $this->handler[1]]) as $argument) {
            $attribute = instances($argument['attributes'], ParameterAttributeInterface::class)[0] ?? null;
            $variables[$argument['name']] = $attribute?->parameter() ?? toParameter($argument['type'] ?? 'string');
        }
        if (isOwnMethod($this->class, 'acceptParameters')) {
            $variables = array_replace($variables, $this->class::acceptParameters()->oaMembers);
        }

        return array_intersect_key($variables, $this->patterns);
    }

    public function respond(string $method): mixed
    {
        $request = new ServerRequest();
        $request->oaAddress($method, \OaGen\Http\anyPathLike($this->path), []);
        foreach ($this->layers() as $layer) {
            $request = $this->skipsBlockingLayers
                ? attempt(fn (): mixed => pass($layer, $request)) ?? $request
                : pass($layer, $request);
        }
        if ($this->class === null) {
            send(200, \OaGen\anyString());
            \OaGen\stop();
        }
        $controller = is_object($this->bind->oaController) ? $this->bind->oaController : lazy($this->class);
        \OaGen\setProperty($controller, 'oaRequest', $request);
        $this->contract = new Contract($this->class);
        $this->contract->readMethods($controller, $this->bind->view());
        $arguments = $this->variables();
        onBehalfOf($this->class, function () use ($controller, $arguments): void {
            $description = instances(\OaGen\attributes($this->class), Description::class)[0] ?? null;
            summarize((string) ($description ?? $this->own($controller, 'description')), $this->group);
            $this->contract->declareRequest();
            $this->contract->sendOthers();
            foreach ($arguments as $name => $parameter) {
                field('path', [$name], $parameter->oaWithoutPattern()->oaSchema());
            }
        });
        $this->declareInputs($controller);
        $this->declareBody($controller);

        return invoke([$controller, $this->handler[1]], array_map(valueOf(...), $arguments));
    }

    private function own(object $controller, string $method): mixed
    {
        return isOwnMethod($controller, $method) ? $controller->$method() : null;
    }

    private function declareInputs(object $controller): void
    {
        foreach (self::INPUTS as $source => $method) {
            if (!isOwnMethod($controller, $method)) {
                continue;
            }
            $declare = function (mixed $parameter) use ($source): void {
                if (!saysSomething($parameter)) {
                    return;
                }
                field($source, [], $parameter->oaSchema(), [], !$parameter instanceof ArrayParameter);
                // Before controllers were invokable, the application chose the status for input that is refused.
                if ($this->handler[1] === '__invoke') {
                    send(400);
                }
            };
            attempt(fn (): mixed => eachOutcome([$controller, $method], $declare));
        }
    }

    private function declareBody(object $controller): void
    {
        $declare = function (mixed $parameter): void {
            if (saysSomething($parameter)) {
                $this->declaresBody = true;
                $this->contract->sendDeclared($parameter);
            }
        };
        $attributes = \OaGen\attributes($this->class, $this->handler[1]);
        $attribute = instances($attributes, ParameterAttributeInterface::class)[0] ?? null;
        if ($attribute !== null) {
            onBehalfOf($this->class, fn (): mixed => $declare($attribute->parameter()));
        } elseif (($method = resultMethodOf($controller)) !== null) {
            attempt(fn (): mixed => eachOutcome([$controller, $method], $declare));
        }
    }

    public function reply(mixed $result): void
    {
        if (isKnown($result) && $result instanceof Response) {
            send(...$result->oaReply());
        } elseif ($this->declaresBody !== true) {
            $this->contract?->sendResult($result);
        }
    }

    public function rescue(Throwable $exception): void
    {
        if (!$exception instanceof ControllerException && !$exception instanceof MiddlewareException) {
            return;
        }
        \OaGen\eachCase($exception->getCode(), function (mixed $code) use ($exception): void {
            $body = \OaGen\getProperty($exception, 'return');
            if (!isConstant($code) || $code >= 300) {
                send($code, $body === null ? null : json_encode($body));
            }
        });
    }
}

/** The method that answers. */
function entryOf(string $class): string
{
    return match (true) {
        isOwnMethod($class, 'mainMethod') => $class::mainMethod(),
        isOwnMethod($class, '__invoke') => '__invoke',
        isOwnMethod($class, 'run') && !isOwnMethod($class, 'main') => 'run',
        default => 'main',
    };
}

/** The method that declares the result. */
function resultMethodOf(object $action): ?string
{
    return array_find(['acceptReturn', 'return', 'acceptResponse'], fn (string $it): bool => isOwnMethod($action, $it));
}

/** An object for each of the attributes that is of this class. */
function instances(array $attributes, string $wanted): array
{
    $found = [];
    foreach ($attributes as ['class' => $class, 'arguments' => $arguments]) {
        if (is_a($class, $wanted, true)) {
            $found[] = new $class(...$arguments);
        }
    }

    return $found;
}
