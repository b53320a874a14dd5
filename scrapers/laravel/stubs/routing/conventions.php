<?php

// Routes that a package registers: those of laravel/ui and of spatie/laravel-route-attributes.

namespace OaGen\Laravel;

use Illuminate\Routing\Router;

use function OaGen\attributes;
use function OaGen\packageVersion;

function registerAuthRoutes(Router $router, array $options): void
{
    $parts = [
        'login' => [
            ['GET', 'login', 'LoginController@showLoginForm', 'login'],
            ['POST', 'login', 'LoginController@login', null],
        ],
        'logout' => [['POST', 'logout', 'LoginController@logout', 'logout']],
        'register' => [
            ['GET', 'register', 'RegisterController@showRegistrationForm', 'register'],
            ['POST', 'register', 'RegisterController@register', null],
        ],
        'reset' => [
            ['GET', 'password/reset', 'ForgotPasswordController@showLinkRequestForm', 'password.request'],
            ['POST', 'password/email', 'ForgotPasswordController@sendResetLinkEmail', 'password.email'],
            ['GET', 'password/reset/{token}', 'ResetPasswordController@showResetForm', 'password.reset'],
            ['POST', 'password/reset', 'ResetPasswordController@reset', 'password.update'],
        ],
        'confirm' => [
            ['GET', 'password/confirm', 'ConfirmPasswordController@showConfirmForm', 'password.confirm'],
            ['POST', 'password/confirm', 'ConfirmPasswordController@confirm', null],
        ],
        'verify' => [
            ['GET', 'email/verify', 'VerificationController@show', 'verification.notice'],
            ['GET', 'email/verify/{id}/{hash}', 'VerificationController@verify', 'verification.verify'],
            ['POST', 'email/resend', 'VerificationController@resend', 'verification.resend'],
        ],
    ];
    $namespace = '\\' . ($router->group['namespace'] ?: 'App\Http\Controllers') . '\Auth\\';
    $options += ['verify' => false, 'confirm' => class_exists($namespace . 'ConfirmPasswordController')];
    foreach ($parts as $part => $routes) {
        foreach ($options[$part] ?? true ? $routes : [] as [$verb, $uri, $action, $name]) {
            $router->addRoute($verb, $uri, ['uses' => $namespace . $action, 'as' => $name]);
        }
    }
}

final class RouteAttributes
{
    private const PREFIX = 'Spatie\RouteAttributes\Attributes\\';
    private const VERBS = ['Get', 'Post', 'Put', 'Patch', 'Delete', 'Options'];

    public static function registerAll(Router $router): void
    {
        if (packageVersion('spatie/laravel-route-attributes') === null) {
            return;
        }
        $config = config()->settled('route-attributes', []);
        $directories = $config['enabled'] ?? true ? $config['directories'] ?? [app_path('Http/Controllers')] : [];
        foreach ($directories as $key => $value) {
            $group = is_array($value) ? $value : [];
            unset($group['namespace']);
            $group['middleware'] = [$config['middleware'] ?? ['bindings'], $group['middleware'] ?? []];
            foreach (classesUnder(is_array($value) ? $key : $value) as $class) {
                $router->group($group, static fn () => self::registerClass($router, $class));
            }
        }
    }

    private static function registerClass(Router $router, string $class): void
    {
        $groups = $shared = $resources = [];
        foreach (self::read($class, null) as [$kind, $given]) {
            match ($kind) {
                'Group' => $groups[] = self::named($given, ['prefix', 'domain', 'as', 'where']),
                'Resource', 'ApiResource' => $resources[] = [$kind, $given],
                default => $shared = self::common($kind, $given, $shared),
            };
        }
        foreach ($groups ?: [[]] as $group) {
            $router->group($group + $shared, static function () use ($router, $class, $resources) {
                foreach (get_class_methods($class) as $method) {
                    self::registerMethod($router, $class, $method);
                }
                foreach ($resources as [$kind, $given]) {
                    $order = $kind === 'Resource' ? ['resource', 'apiResource'] : ['resource'];
                    $options = self::named($given, [...$order, 'except', 'only', 'names', 'parameters', 'shallow']);
                    $register = $kind === 'ApiResource' || ($options['apiResource'] ?? false)
                        ? 'apiResource'
                        : 'resource';
                    $router->$register($options['resource'], "\\$class", $options);
                }
            });
        }
    }

    private static function registerMethod(Router $router, string $class, string $method): void
    {
        $routes = $shared = [];
        foreach (self::read($class, $method) as [$kind, $given]) {
            if ($kind === 'Route') {
                $routes[] = self::named($given, ['methods', 'uri', 'name', 'middleware']);
            } elseif ($kind === 'Any' || in_array($kind, self::VERBS, true)) {
                $verbs = $kind === 'Any' ? Router::$verbs : $kind;
                $routes[] = ['methods' => $verbs] + self::named($given, ['uri', 'name', 'middleware']);
            } else {
                $shared = self::common($kind, $given, $shared);
            }
        }
        foreach ($routes as $route) {
            $action = ['uses' => [$class, $method], 'as' => $route['name'] ?? null] + $shared;
            $router->addRoute($route['methods'], $route['uri'], $action)->middleware($route['middleware'] ?? []);
        }
    }

    /** Adds an attribute that stands for a group's attribute. */
    private static function common(string $kind, array $given, array $group): array
    {
        [$first, $second] = [...array_values($given), null, null];
        match ($kind) {
            'Prefix' => $group['prefix'] = $first,
            'Domain' => $group['domain'] = $first,
            'DomainFromConfig' => $group['domain'] = config($first),
            'Middleware' => $group['middleware'][] = $first,
            'Where' => $group['where'][$first] = $second,
            'WhereNumber' => $group['where'][$first] = '[0-9]+',
            'WhereAlpha' => $group['where'][$first] = '[a-zA-Z]+',
            'WhereAlphaNumeric' => $group['where'][$first] = '[a-zA-Z0-9]+',
            'WhereUuid' => $group['where'][$first] = \Illuminate\Routing\Route::UUID,
            'WhereIn' => $group['where'][$first] = implode('|', $second),
            default => null,
        };

        return $group;
    }

    /** @return list<array{string, array}> The package's attributes, by their short names. */
    private static function read(string $class, ?string $method): array
    {
        $found = [];
        foreach (attributes($class, $method) as ['class' => $name, 'arguments' => $arguments]) {
            if (str_starts_with($name, self::PREFIX)) {
                $found[] = [substr($name, strlen(self::PREFIX)), $arguments];
            }
        }

        return $found;
    }

    private static function named(array $arguments, array $order): array
    {
        $named = [];
        foreach ($arguments as $key => $value) {
            $named[is_int($key) ? $order[$key] ?? $key : $key] = $value;
        }

        return $named;
    }
}
