<?php

namespace Illuminate\Support\Facades;

abstract class Facade
{
    /** The framework's facades name their service here, which saves a call on each use. */
    const SERVICE = null;

    protected static function getFacadeAccessor(): mixed
    {
        return static::SERVICE;
    }

    public static function getFacadeRoot(): mixed
    {
        $accessor = static::getFacadeAccessor();

        return is_object($accessor) ? $accessor : app($accessor);
    }

    public static function getFacadeApplication(): \Illuminate\Foundation\Application
    {
        return app();
    }

    /** The framework's aliases are classes of their own, in `aliases.php`. */
    public static function defaultAliases(): \Illuminate\Support\Collection
    {
        return collect();
    }

    public static function swap(mixed $instance): void {}

    public static function resolved(\Closure $callback): void {}

    public static function clearResolvedInstance(?string $name = null): void {}

    public static function clearResolvedInstances(): void {}

    public static function __callStatic(string $method, array $args): mixed
    {
        return (static::SERVICE === null ? static::getFacadeRoot() : app(static::SERVICE))->$method(...$args);
    }
}

class App extends Facade
{
    const SERVICE = 'app';
}

class Artisan extends Facade
{
    const SERVICE = 'artisan';
}

class Auth extends Facade
{
    const SERVICE = 'auth';
}

class Blade extends Facade
{
    const SERVICE = 'OaGen\Laravel\SilentService';
}

class Broadcast extends Facade
{
    const SERVICE = 'OaGen\Laravel\SilentService';
}

class Bus extends Facade
{
    const SERVICE = 'Illuminate\Bus\Dispatcher';
}

class Cache extends Facade
{
    const SERVICE = 'cache';
}

class Config extends Facade
{
    const SERVICE = 'config';
}

class Context extends Facade
{
    const SERVICE = 'Illuminate\Log\Context\Repository';
}

class Cookie extends Facade
{
    const SERVICE = 'cookie';
}

class Crypt extends Facade
{
    const SERVICE = 'encrypter';
}

class DB extends Facade
{
    const SERVICE = 'db';
}

class Event extends Facade
{
    const SERVICE = 'events';
}

class File extends Facade
{
    const SERVICE = 'files';
}

class Gate extends Facade
{
    const SERVICE = 'gate';
}

class Hash extends Facade
{
    const SERVICE = 'hash';
}

class Http extends Facade
{
    const SERVICE = 'Illuminate\Http\Client\PendingRequest';
}

class Input extends Facade
{
    const SERVICE = 'request';
}

class Lang extends Facade
{
    const SERVICE = 'translator';
}

class Log extends Facade
{
    const SERVICE = 'log';

    public static function debug(): void {}

    public static function info(): void {}

    public static function warning(): void {}

    public static function error(): void {}
}

class Mail extends Facade
{
    const SERVICE = 'mailer';
}

class Notification extends Facade
{
    const SERVICE = 'Illuminate\Notifications\ChannelManager';
}

class Password extends Facade
{
    const SERVICE = 'auth.password';
    const RESET_LINK_SENT = 'passwords.sent';
    const PASSWORD_RESET = 'passwords.reset';
    const INVALID_USER = 'passwords.user';
    const INVALID_TOKEN = 'passwords.token';
    const RESET_THROTTLED = 'passwords.throttled';
    const ResetLinkSent = 'passwords.sent';
    const PasswordReset = 'passwords.reset';
    const InvalidUser = 'passwords.user';
    const InvalidToken = 'passwords.token';
    const ResetThrottled = 'passwords.throttled';
}

class Pipeline extends Facade
{
    const SERVICE = 'Illuminate\Pipeline\Pipeline';
}

class Queue extends Facade
{
    const SERVICE = 'queue';
}

class RateLimiter extends Facade
{
    const SERVICE = 'Illuminate\Cache\RateLimiter';
}

class Redirect extends Facade
{
    const SERVICE = 'redirect';
}

class Redis extends Facade
{
    const SERVICE = 'Illuminate\Redis\RedisManager';
}

class Request extends Facade
{
    const SERVICE = 'request';
}

class Response extends Facade
{
    const SERVICE = 'Illuminate\Routing\ResponseFactory';
}

class Route extends Facade
{
    const SERVICE = 'router';
}

class Schedule extends Facade
{
    const SERVICE = 'OaGen\Laravel\SilentService';
}

class Schema extends Facade
{
    const SERVICE = 'db.schema';
}

class Session extends Facade
{
    const SERVICE = 'session';
}

class Storage extends Facade
{
    const SERVICE = 'filesystem';
}

class URL extends Facade
{
    const SERVICE = 'url';
}

class Validator extends Facade
{
    const SERVICE = 'validator';
}

class View extends Facade
{
    const SERVICE = 'view';
}

class Vite extends Facade
{
    const SERVICE = 'OaGen\Laravel\SilentService';
}
