<?php

namespace OaGen\Laravel;

use Illuminate\Container\Container;

use function OaGen\assume;
use function OaGen\attempt;
use function OaGen\Http\stopsAt;
use function OaGen\Http\warnOfStop;

class Framework extends \OaGen\Http\Framework
{
    const LAST_ROUTE_WINS = true;

    public static function boot(): void
    {
        \Illuminate\Support\Env::$whenUnset = Environment::whenUnset(...);
        Container::getInstance();
        foreach (autoloadFiles() as $file) {
            attempt(static fn () => require_once $file);
        }
        $start = basePath() . '/bootstrap/app.php';
        if (is_file($start) && stopsAt(static fn () => require $start)) {
            warnOfStop();
        }
        (new Bootstrapper(Container::getInstance()))->run();
    }

    public static function route(array $methods, string $path, mixed $handler, array $details): RouteEndpoint
    {
        $router = app('router');
        $route = new \Illuminate\Routing\Route($methods, $path, $handler, $router::mergeGroup([
            'as' => $details['name'],
            'domain' => $details['domain'],
            'middleware' => $details['middleware'],
            'where' => $details['patterns'],
        ], $router->group));
        if ($details['name'] !== null) {
            $route->name('');
        }

        return new RouteEndpoint($route, $router);
    }

    public static function inject(string $class): mixed
    {
        return app()->provide($class);
    }

    public static function implement(string $class): mixed
    {
        $app = Container::getInstance();
        if ($app->isRegistered($class)) {
            return $app->provide($class);
        }
        $sole = \OaGen\DI\soleImplementation($class);

        return $sole === null ? null : assume($sole);
    }

    /** A real-time facade. */
    public static function proxy(string $class): mixed
    {
        return str_starts_with($class, 'Facades\\') ? app(substr($class, strlen('Facades\\'))) : null;
    }

    public static function published(): array
    {
        return \OaGen\Database\publishedTables();
    }
}
