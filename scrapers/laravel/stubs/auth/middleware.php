<?php

namespace Illuminate\Auth\Middleware;

use Closure;
use Illuminate\Auth\AuthenticationException;
use Illuminate\Http\Request;
use Symfony\Component\HttpKernel\Exception\UnauthorizedHttpException;

use function OaGen\anyBool;
use function OaGen\Http\authenticate;
use function OaGen\mayThrow;

class Authenticate
{
    protected $auth;

    public function __construct()
    {
        $this->auth = app('auth');
    }

    public static function using(string ...$guards): string
    {
        return static::class . ':' . implode(',', $guards);
    }

    public static function redirectUsing(callable $redirectToCallback): void {}

    public function handle(Request $request, Closure $next, string ...$guards): mixed
    {
        $this->authenticate($request, $guards);

        return $next($request);
    }

    protected function authenticate(Request $request, array $guards): void
    {
        $auth = app('auth');
        foreach (array_reverse($guards ?: [null]) as $guard) {
            $auth->guard($guard)->check();
        }
        $auth->shouldUse($guards[0] ?? null);
        if (anyBool()) {
            $this->unauthenticated($request, $guards);
        }
    }

    protected function unauthenticated(Request $request, array $guards): void
    {
        throw new AuthenticationException('Unauthenticated.', $guards);
    }
}

class AuthenticateWithBasicAuth
{
    public function handle(?Request $request, Closure $next): mixed
    {
        authenticate(['basic' => ['type' => 'http', 'scheme' => 'basic']]);
        mayThrow(new UnauthorizedHttpException('Basic', 'Invalid credentials.'));
        app('auth')->admit();

        return $next($request);
    }
}

class Authorize
{
    public static function using(mixed $ability, string ...$models): string
    {
        return \Illuminate\Routing\Route::authorizing($ability, $models);
    }

    public function handle(Request $request, Closure $next, string $ability = '', string ...$models): mixed
    {
        $subject = $models === [] ? [] : $request->route($models[0]) ?? $models[0];
        app('gate')->authorize($ability, $subject);

        return $next($request);
    }
}

class EnsureEmailIsVerified
{
    public function handle(Request $request, Closure $next): mixed
    {
        abort_if(anyBool(), 403, 'Your email address is not verified.');

        return $next($request);
    }
}

class RequirePassword
{
    public function handle(Request $request, Closure $next): mixed
    {
        return anyBool() ? response()->json(['message' => 'Password confirmation required.'], 423) : $next($request);
    }
}
