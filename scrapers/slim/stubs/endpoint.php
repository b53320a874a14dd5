<?php

namespace OaGen\Slim;

use Closure;
use OaGen\Http\Output;
use OaGen\Psr\Response;
use OaGen\Psr\Stream;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Server\RequestHandlerInterface;
use Slim\Route;
use Throwable;

use function OaGen\Http\echoed;
use function OaGen\Http\parseRoute;
use function OaGen\Http\send;
use function OaGen\input;
use function OaGen\isConstant;
use function OaGen\isKnown;
use function OaGen\withoutNull;

class Endpoint extends \OaGen\Http\Endpoint
{
    private $verb = 'GET';

    /** The response that the action is given. */
    private $given = null;

    public function __construct(private Route $route) {}

    public function prepare(): bool
    {
        $route = $this->route;
        $parsed = parseRoute(\OaGen\Http\settledPath($route->oaApp->getBasePath() . $route->getPattern()));
        [$this->path, $this->shorterPaths, $this->patterns] = $parsed;
        $this->methods = $route->getMethods();
        $this->name = $route->getName();
        foreach ($route->oaMiddleware() as $middleware) {
            if (isKnown($middleware) && !$middleware instanceof Closure && !is_array($middleware)) {
                $this->middleware[] = is_object($middleware) ? get_class($middleware) : $middleware;
            }
        }
        $this->nameHandler($route->getCallable());

        return true;
    }

    private function nameHandler(mixed $callable): void
    {
        $resolver = $this->route->oaApp->getCallableResolver();
        [$target, $method] = $resolver->split($callable);
        if (isConstant($target) && (ctype_lower($target) || !class_exists($target)) && $resolver->holds($target)) {
            $target = $resolver->instance($target);
        }
        if (!isKnown($target) || $target instanceof Closure || (isConstant($target) && function_exists($target))) {
            $this->handler = $target;

            return;
        }
        $class = is_object($target) ? get_class($target) : $target;
        $method ??= is_a($class, RequestHandlerInterface::class, true) ? 'handle' : '__invoke';
        // The docblock that describes the operation is on the method that the action's own class writes.
        $inner = templateMethod($class, $method);
        $this->handler = [$class, $inner ?? $method];
        if ($inner !== null) {
            $this->action = $method === '__invoke' ? $class : "$class@$method";
        }
    }

    public function respond(string $method): mixed
    {
        $this->verb = $method;
        answer($this, $this->layers(), $this->request(), $this->act(...));
        \OaGen\stop();
    }

    /** Only an exception that a docblock names gets here. The action may catch it, so a server error says nothing. */
    public function rescue(Throwable $exception): void
    {
        answer($this, $this->layers(), $this->request(), fn (): never => throw $exception, 500);
    }

    public function reply(mixed $result): void
    {
        if (isKnown($result) && !$result instanceof ResponseInterface) {
            send(200, json_encode($result));
        }
    }

    private function layers(): array
    {
        $app = $this->route->oaApp;
        $layers = $app->oaVersion === 3 ? [new ContainerHandlers($app->getContainer())] : [];
        foreach ($this->route->oaMiddleware() as $middleware) {
            // Where a setting chooses the class, the one that the source names is taken.
            $layer = withoutNull(\OaGen\eachCase($middleware, $app->getCallableResolver()->resolveMiddleware(...)));
            if ($layer !== null) {
                $layers[] = $layer;
            }
        }

        return $layers;
    }

    private function request(): object
    {
        $arguments = $this->route->getArguments();
        // Middleware decides by the path, so it sees one that could be real.
        $path = $this->path;
        foreach (array_keys($this->patterns) as $name) {
            $path = str_replace('{' . $name . '}', '1', $path);
            $variable = [$name => input('matched')[$name]];
            $isCertain = str_contains($this->shorterPaths[0] ?? $this->path, '{' . $name . '}');
            $arguments = array_merge($arguments, $isCertain ? $variable : \OaGen\optional($variable));
        }
        $this->route->setArguments($arguments);
        $request = $this->route->oaApp->oaRequest();
        $request->oaAddress($this->verb, $path, ['route' => $this->route, '__route__' => $this->route] + $arguments);

        return $request;
    }

    private function act(object $request): mixed
    {
        $app = $this->route->oaApp;
        $request->getUri()->oaPath = \OaGen\Http\anyPathLike($this->path);
        $this->given = $app->getResponseFactory()->createResponse();
        $callable = $app->getCallableResolver()->resolveRoute($this->route->getCallable());

        return $this->route->getInvocationStrategy()($callable, $request, $this->given, $this->route->getArguments());
    }

    /** What an action or middleware returned, as the arguments for `send()`, and whether an inner layer made it. */
    public function settle(mixed $result): array
    {
        if (!isKnown($result) || !$result instanceof Response) {
            $isUnknown = !isKnown($result);
            $text = $isUnknown || is_string($result) ? $result : null;
            $result = clone (withoutNull($this->given) ?? new Response());
            if ($isUnknown) {
                $result = $result->withStatus(\OaGen\anyInt());
            }
            if ($text !== null && $result->getBody()->oaText() === null) {
                $result->getBody()->write($text);
            }
        }
        [$status, $body, , $headers] = $result->oaReply();
        $isInner = $result->oaIsInner ?? false;
        if (isKnown($body) && $body === null && $status === 200 && $isInner === false) {
            $body = echoed();
        }

        return [[$status, $body, null, \OaGen\data($headers + Output::$headers)], $isInner];
    }
}

/** Thrown where middleware calls the next layer. It is no `Throwable`, so that the application cannot catch it. */
final class Passed
{
    public function __construct(public object $request) {}
}

/** What middleware is given as the next layer. */
final class Next implements RequestHandlerInterface
{
    /** What the inner layers do: the arguments for `send()`, a number of exceptions, or not known yet. */
    public static $inner = null;

    public function handle(mixed $request): ResponseInterface
    {
        if (is_int(self::$inner)) {
            rethrow(self::$inner);
        }
        if (!is_array(self::$inner)) {
            throw new Passed($request);
        }
        [$status, $body, , $headers] = self::$inner;
        $response = (new ResponseFactory())->createResponse($status);
        $response->oaFill($headers, Stream::holding($body));
        $response->oaIsInner = true;

        return $response;
    }

    public function __invoke(mixed $request): ResponseInterface
    {
        return $this->handle($request);
    }
}

function pass(mixed $layer, object $request, mixed $inner = null): mixed
{
    Next::$inner = $inner;
    if ($inner === 'anonymous') {
        $request = clone $request;
        $request->oaIsAnonymous = true;
    }
    $isPsr = is_array($layer) && $layer[1] === 'process';
    if ($isPsr || (withoutNull(Framework::$app)->oaVersion !== 3 && count(\OaGen\parameters($layer)) < 3)) {
        return $layer($request, new Next());
    }

    return $layer($request, (new ResponseFactory())->createResponse(), new Next());
}
