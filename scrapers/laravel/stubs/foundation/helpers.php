<?php

use Illuminate\Http\Exceptions\HttpResponseException;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\HttpKernel\Exception\NotFoundHttpException;

function app(?string $abstract = null, array $parameters = []): mixed {}

function resolve(string $name, array $parameters = []): mixed
{
    return app($name, $parameters);
}

function config(array|string|null $key = null, mixed $default = null): mixed
{
    $config = app('config');
    if ($key === null) {
        return $config;
    }

    return OaGen\isKnown($key) && is_array($key) ? $config->set($key) : $config->get($key, $default);
}

function auth(?string $guard = null): mixed
{
    return $guard === null ? app('auth') : app('auth')->guard($guard);
}

function abort(mixed $code, string $message = '', array $headers = []): never
{
    if (OaGen\isKnown($code) && is_object($code)) {
        throw new HttpResponseException(OaGen\Laravel\toResponse($code));
    }
    if (OaGen\isConstant($code) && $code == 404) {
        throw new NotFoundHttpException($message, null, 0, $headers);
    }

    throw new HttpException((int) $code, $message, null, $headers);
}

function abort_if(mixed $boolean, mixed $code, string $message = '', array $headers = []): void
{
    if ($boolean) {
        abort($code, $message, $headers);
    }
}

function abort_unless(mixed $boolean, mixed $code, string $message = '', array $headers = []): void
{
    if (!$boolean) {
        abort($code, $message, $headers);
    }
}

function rescue(callable $callback, mixed $rescue = null, mixed $report = true): mixed
{
    $failure = OaGen\assume(Exception::class);
    try {
        if (OaGen\anyBool()) {
            return $callback();
        }
    } catch (Throwable $caught) {
        $failure = $caught;
    }

    return $rescue instanceof Closure ? $rescue($failure) : $rescue;
}

function report(mixed $exception): void {}

function report_if(mixed $boolean, mixed $exception): void {}

function report_unless(mixed $boolean, mixed $exception): void {}

function base_path(string $path = ''): string
{
    return app()->basePath($path);
}

function app_path(string $path = ''): string
{
    return app()->path($path);
}

function config_path(string $path = ''): string
{
    return app()->configPath($path);
}

function database_path(string $path = ''): string
{
    return app()->databasePath($path);
}

function lang_path(string $path = ''): string
{
    return app()->langPath($path);
}

function resource_path(string $path = ''): string
{
    return app()->resourcePath($path);
}

function module_path(string $name, string $path = ''): string
{
    return app()->joinPaths(OaGen\Laravel\modulesFolder() . '/' . $name, $path);
}

function public_path(string $path = ''): string {}

function storage_path(string $path = ''): string {}

function url(?string $path = null, mixed $parameters = [], ?bool $secure = null): mixed
{
    return func_num_args() === 0 ? app('url') : OaGen\anyString();
}

function route(mixed $name, mixed $parameters = [], bool $absolute = true): string {}

function action(mixed $name, mixed $parameters = [], bool $absolute = true): string {}

function asset(string $path, ?bool $secure = null): string {}

function secure_asset(string $path): string {}

function secure_url(string $path, mixed $parameters = []): string {}

function mix(string $path, string $manifestDirectory = ''): string {}

function csrf_token(): string {}

function bcrypt(string $value, array $options = []): string {}

function encrypt(mixed $value, bool $serialize = true): string {}

function decrypt(string $value, bool $unserialize = true): mixed {}

function trans(?string $key = null, array $replace = [], ?string $locale = null): mixed
{
    return func_num_args() === 0 ? app('translator') : OaGen\anyString();
}

function __(?string $key = null, array $replace = [], ?string $locale = null): string {}

function trans_choice(string $key, mixed $number, array $replace = [], ?string $locale = null): string {}

function event(mixed ...$arguments): void {}

function broadcast(mixed $event = null): OaGen\Laravel\SilentService {}

function defer(?callable $callback = null): OaGen\Laravel\SilentService {}

function dispatch(mixed $job): Illuminate\Foundation\Bus\PendingDispatch
{
    app(Illuminate\Bus\Dispatcher::class)->dispatch($job);

    return new Illuminate\Foundation\Bus\PendingDispatch();
}

function dispatch_sync(mixed $job): mixed
{
    return app(Illuminate\Bus\Dispatcher::class)->dispatchSync($job);
}

function dispatch_now(mixed $job): mixed
{
    return app(Illuminate\Bus\Dispatcher::class)->dispatchNow($job);
}

function cache(mixed $key = null, mixed $default = null): mixed
{
    if (OaGen\isKnown($key) && is_array($key)) {
        return app('cache')->put($key, $default);
    }

    return $key === null ? app('cache') : app('cache')->get($key, $default);
}

function session(mixed $key = null, mixed $default = null): mixed
{
    return $key === null ? app('session') : app('session')->get($key, $default);
}

function cookie(?string $name = null, mixed ...$attributes): mixed
{
    return $name === null ? app('cookie') : app('cookie')->make($name);
}

function old(?string $key = null, mixed $default = null): mixed {}

function logger(?string $message = null, array $context = []): mixed
{
    return $message === null ? app('log') : null;
}

function logs(?string $driver = null): Illuminate\Log\LogManager {}

function info(string $message, array $context = []): void {}

function policy(object|string $class): mixed {}
