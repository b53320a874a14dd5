<?php

namespace OaGen\Laravel;

/** What the framework itself binds in the container. */
final class Services
{
    /** Each class or contract, with the name that it is an alias of. */
    const NAMES = [
        'Illuminate\Container\Container' => 'app',
        'Illuminate\Foundation\Application' => 'app',
        'Illuminate\Contracts\Container\Container' => 'app',
        'Illuminate\Contracts\Foundation\Application' => 'app',
        'Laravel\Lumen\Application' => 'app',
        'Psr\Container\ContainerInterface' => 'app',
        'Illuminate\Http\Request' => 'request',
        'Laravel\Lumen\Http\Request' => 'request',
        'Dingo\Api\Http\Request' => 'request',
        'Symfony\Component\HttpFoundation\Request' => 'request',
        'Illuminate\Config\Repository' => 'config',
        'Illuminate\Contracts\Config\Repository' => 'config',
        'Illuminate\Routing\Router' => 'router',
        'Illuminate\Contracts\Routing\Registrar' => 'router',
        'Illuminate\Auth\AuthManager' => 'auth',
        'Illuminate\Contracts\Auth\Factory' => 'auth',
        'Illuminate\Contracts\Auth\Guard' => 'auth',
        'Illuminate\Contracts\Auth\StatefulGuard' => 'auth',
        'Illuminate\Contracts\Auth\Access\Gate' => 'gate',
        'Illuminate\Contracts\Auth\PasswordBroker' => 'auth.password',
        'Illuminate\Contracts\Bus\Dispatcher' => 'Illuminate\Bus\Dispatcher',
        'Illuminate\Contracts\Bus\QueueingDispatcher' => 'Illuminate\Bus\Dispatcher',
        'Illuminate\Contracts\Cache\Factory' => 'cache',
        'Illuminate\Contracts\Cache\Repository' => 'cache',
        'Illuminate\Contracts\Console\Kernel' => 'artisan',
        'Illuminate\Contracts\Debug\ExceptionHandler' => 'Illuminate\Foundation\Exceptions\Handler',
        'Illuminate\Contracts\Encryption\Encrypter' => 'encrypter',
        'Illuminate\Contracts\Encryption\StringEncrypter' => 'encrypter',
        'Illuminate\Contracts\Events\Dispatcher' => 'events',
        'Illuminate\Contracts\Filesystem\Cloud' => 'filesystem',
        'Illuminate\Contracts\Filesystem\Factory' => 'filesystem',
        'Illuminate\Contracts\Filesystem\Filesystem' => 'filesystem',
        'Illuminate\Contracts\Hashing\Hasher' => 'hash',
        'Illuminate\Contracts\Http\Kernel' => 'Illuminate\Foundation\Http\Kernel',
        'Illuminate\Contracts\Mail\Mailer' => 'mailer',
        'Illuminate\Contracts\Routing\ResponseFactory' => 'Illuminate\Routing\ResponseFactory',
        'Illuminate\Contracts\Routing\UrlGenerator' => 'url',
        'Illuminate\Contracts\Session\Session' => 'session',
        'Illuminate\Contracts\Translation\Translator' => 'translator',
        'Illuminate\Contracts\Validation\Factory' => 'validator',
        'Illuminate\Contracts\View\Factory' => 'view',
        'Illuminate\Database\ConnectionResolverInterface' => 'db',
        'Psr\Log\LoggerInterface' => 'log',
    ];

    /** The class behind each name. */
    const CLASSES = [
        'api.auth' => 'Dingo\Api\Auth\Auth',
        'api.exception' => 'Dingo\Api\Exception\Handler',
        'api.http.response' => 'Dingo\Api\Http\Response\Factory',
        'api.transformer' => 'Dingo\Api\Transformer\Factory',
        'api.router' => 'Dingo\Api\Routing\Router',
        'artisan' => 'Illuminate\Foundation\Console\Kernel',
        'auth.password' => 'Illuminate\Auth\Passwords\PasswordBroker',
        'auth.password.broker' => 'Illuminate\Auth\Passwords\PasswordBroker',
        'cache' => 'Illuminate\Cache\CacheManager',
        'cache.store' => 'Illuminate\Cache\Repository',
        'cookie' => 'Illuminate\Cookie\CookieJar',
        'db' => 'Illuminate\Database\DatabaseManager',
        'db.schema' => 'Illuminate\Database\Schema\Builder',
        'encrypter' => 'Illuminate\Encryption\Encrypter',
        'events' => 'Illuminate\Events\Dispatcher',
        'files' => 'Illuminate\Filesystem\Filesystem',
        'filesystem' => 'Illuminate\Filesystem\FilesystemManager',
        'gate' => 'Illuminate\Auth\Access\Gate',
        'hash' => 'Illuminate\Hashing\HashManager',
        'log' => 'Illuminate\Log\LogManager',
        'mailer' => 'Illuminate\Mail\Mailer',
        'queue' => 'Illuminate\Queue\QueueManager',
        'redirect' => 'Illuminate\Routing\Redirector',
        'session' => 'Illuminate\Session\SessionManager',
        'session.store' => 'Illuminate\Session\Store',
        'translator' => 'Illuminate\Translation\Translator',
        'tymon.jwt' => 'Tymon\JWTAuth\JWTAuth',
        'tymon.jwt.auth' => 'Tymon\JWTAuth\JWTAuth',
        'url' => 'Illuminate\Routing\UrlGenerator',
        'validator' => 'Illuminate\Validation\Factory',
        'view' => 'Illuminate\View\Factory',
    ];

    /** What depends on the request. */
    public static function special(string $abstract): mixed
    {
        return match ($abstract) {
            'Illuminate\Contracts\Auth\Authenticatable' => app('auth')->user(),
            'Illuminate\Routing\Route' => app('router')->current(),
            'request' => \Illuminate\Http\Request::routed('GET'),
            'fractal', 'Spatie\Fractal\Fractal' => fractal(),
            'env' => app()->environment(),
            default => null,
        };
    }
}
