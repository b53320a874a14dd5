<?php

namespace OaGen\Laravel;

use Closure;
use Illuminate\Http\JsonResponse;
use Illuminate\Http\Request;
use Illuminate\Routing\Middleware\SubstituteBindings;
use Symfony\Component\HttpFoundation\ResponseHeaderBag;

use function OaGen\eachOutcome;
use function OaGen\Http\authenticate;
use function OaGen\isConstant;
use function OaGen\isKnown;
use function OaGen\isOwnMethod;
use function OaGen\openWith;
use function OaGen\stop;
use function OaGen\unknown;

/** What `$next` gives while the action has not yet run. */
final class AwaitedResponse extends JsonResponse
{
    public $isRewritten = false;

    public function __construct()
    {
        $this->headers = new ResponseHeaderBag();
    }

    public function getStatusCode(): int {}

    public function status(): int {}

    public function isSuccessful(): bool {}

    public function getContent(): string {}

    public function getData(mixed $assoc = false, mixed $depth = 512): mixed
    {
        return unknown('the action has not yet run');
    }

    public function setData(mixed $data = []): static
    {
        $this->isRewritten = true;

        return $this;
    }

    public function setContent(mixed $content): static
    {
        return $this->setData();
    }

    public function setStatusCode(mixed $code, mixed $text = null): static
    {
        return $this->setData();
    }
}

/** The way of a request to its action. */
final class Admission
{
    public static $isUnderway = false;

    /** The middleware that the request went through and that may rewrite the response, innermost first. */
    public static $wrappers = [];

    /**
     * Passes the middleware up to the first that looks at the route, as any route with the same ones does. None of
     * those can tell that the bindings come after them.
     *
     * @return int How many were passed.
     */
    public static function open(string $method, array $middleware): int
    {
        $steps = [['begin', $method]];
        foreach ($middleware as [$step, $arguments]) {
            if ($step !== SubstituteBindings::class) {
                $steps[] = ['pass', $step, $arguments];
            }
        }
        $taken = openWith(self::class, $steps);
        if ($taken === 0) {
            self::begin($method);
        }

        return max($taken - 1, 0);
    }

    public static function begin(string $method): void
    {
        app()->instance('request', Request::routed($method));
        self::$isUnderway = true;
    }

    public static function pass(mixed $middleware, array $arguments): void
    {
        Negotiation::begin();
        self::$wrappers = [...(new MiddlewareCall($middleware, $arguments))->admit(app('request')), ...self::$wrappers];
    }
}

/**
 * One middleware of one request. They run one after the other, not one inside the other, so that the action is
 * evaluated once however many times `$next` is written.
 */
final class MiddlewareCall
{
    /** Middleware without a stub that neither refuses a request to an API nor changes a body. */
    private const PLUMBING = '/^(Illuminate|Fideloper|Fruitcake|Barryvdh|Clockwork|Sentry|Inertia)\\\\'
        . '|^Laravel\\\\.*(CreateFreshApiToken|AuthenticateSession)$'
        . '|\\\\(SecureHeadersMiddleware|AddCspHeaders|HandleCors)$|^(bindings|cors)$/';

    private $hasPassed = false;
    private $rewrites = false;

    public function __construct(private mixed $middleware, private array $arguments) {}

    /**
     * Sends each early response, and goes on from the paths that call `$next`.
     *
     * @return list<self> Itself, if it makes something else of the response.
     */
    public function admit(Request $request): array
    {
        if (is_string($this->middleware)) {
            if (!method_exists($this->middleware, 'handle') && !method_exists($this->middleware, '__invoke')) {
                if ($missing = self::missingFor($this->middleware)) {
                    \OaGen\Http\unreadMiddleware($missing);
                }

                return [];
            }
            $this->middleware = app($this->middleware);
        }
        $awaited = null;
        $earlier = app('auth')->user;
        $next = function () use (&$awaited) {
            $this->hasPassed = true;

            return $awaited ??= new AwaitedResponse();
        };
        $isPassable = false;
        $asked = watchCredentials(function () use ($request, $next, &$isPassable) {
            eachOutcome(fn () => $this->call($request, $next), fn (mixed $result) => $this->conclude($result));
            $isPassable = true;
        }, fn () => $this->passesAnonymously($request));
        if (!$isPassable) {
            \OaGen\Http\passBlockingLayer();
        }
        $schemes = $asked['credentials'] + $asked['guards'];
        $isOptional = $schemes !== [] && $this->admitsStrangers($request);
        if ($schemes !== []) {
            $this->secure($asked['credentials'], $schemes, $isOptional);
        }
        $auth = app('auth');
        if ($isOptional) {
            $auth->user = $earlier ?? \OaGen\either(null, $auth->admit());
        } elseif ($asked['needsUser']) {
            $auth->admit();
        }

        return $this->rewrites === false ? [] : [$this];
    }

    /** What is missing of the middleware, unless it is plumbing. */
    public static function missingFor(string $class): ?string
    {
        $missing = \OaGen\Http\missingAncestor($class);

        return $missing === null || preg_match(self::PLUMBING, $missing) ? null : $missing;
    }

    /** Whether a request without any credentials is sure to get through. */
    private function admitsStrangers(Request $request): bool
    {
        $isOwn = $this->middleware instanceof Closure || isOwnMethod($this->middleware, 'handle');

        return $isOwn && alwaysPasses(function () use ($request) {
            $request->oaEmpty();

            return $this->passesAnonymously($request);
        });
    }

    private function passesAnonymously(Request $request): bool
    {
        app('auth')->forgetCaller();
        $this->hasPassed = false;
        $this->call($request, function () {
            $this->hasPassed = true;

            return new AwaitedResponse();
        });

        return $this->hasPassed;
    }

    /** Keys that one middleware reads are all needed, as an id and its secret are. Guards are alternatives. */
    private function secure(array $credentials, array $schemes, bool $isOptional): void
    {
        $places = array_unique(array_map(static fn (array $scheme) => $scheme['in'] ?? 'authorization', $credentials));
        if (count($credentials) === count($schemes) && count($places) === 1 && !$isOptional) {
            foreach ($credentials as $name => $scheme) {
                authenticate([$name => $scheme]);
            }
        } else {
            authenticate($schemes, $isOptional);
        }
    }

    private function conclude(mixed $result): void
    {
        if (isKnown($result) && $result instanceof AwaitedResponse) {
            $this->rewrites = $result->isRewritten || ($result->headers->all() !== [] && !$this->isGlobal());
        } elseif (isConstant($this->hasPassed) && $this->hasPassed) {
            $this->rewrites = isKnown($result) && $result !== null;
        } elseif (isKnown($result) && $result !== null) {
            reply($result);
            stop();
        }
    }

    /** Headers that every response of the application gets, for caches and browsers, say nothing of an operation. */
    private function isGlobal(): bool
    {
        return in_array($this->middleware::class, array_column(app('router')->globalMiddleware, 0), true);
    }

    /** Runs the middleware again, around the real response. */
    public function wrap(Request $request, mixed $response): mixed
    {
        $this->hasPassed = false;
        $next = function () use ($response) {
            $this->hasPassed = true;

            return $response;
        };
        $keep = fn (mixed $result) => isConstant($this->hasPassed) && $this->hasPassed ? $result : stop();

        return \OaGen\attempt(fn () => eachOutcome(fn () => $this->call($request, $next), $keep)) ?? $response;
    }

    private function call(Request $request, Closure $next): mixed
    {
        $middleware = $this->middleware;
        if ($middleware instanceof Closure || !method_exists($middleware, 'handle')) {
            return $middleware($request, $next, ...$this->arguments);
        }

        return $middleware->handle($request, $next, ...$this->arguments);
    }
}
