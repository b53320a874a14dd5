<?php

namespace OaGen\Chevere;

use Chevere\Router\Bind;
use Chevere\Router\Path;
use Chevere\Router\Route;

use function OaGen\attempt;
use function OaGen\Http\configOverrides;
use function OaGen\Http\runUntilServed;
use function OaGen\Http\warn;
use function OaGen\lazy;

class Framework extends \OaGen\Http\Framework
{
    public static function boot(): void
    {
        $chosen = configOverrides()['chevere.routes'] ?? null;
        $files = $chosen === null ? routeFiles() : (array) $chosen;
        foreach ($files as $file) {
            if (!is_file($file)) {
                warn('unresolved-route', "the route file `$file` is not found", 'mend `chevere.routes`');
            } elseif (!hasRegistered($file)) {
                runUntilServed($file);
            }
        }
        foreach ($files as $file) {
            foreach (hasRegistered($file) ? [] : routeMakers($file) as $maker) {
                attempt(is_array($maker) ? [lazy($maker[0]), $maker[1]] : $maker);
            }
        }
    }

    public static function route(array $methods, string $path, mixed $handler, array $details): ?Endpoint
    {
        if (!is_array($handler) || !is_a($handler[0], \Chevere\Http\Controller::class, true)) {
            return null;
        }
        $bind = new Bind($handler[0], \Chevere\Http\middlewares(...$details['middleware']));
        $endpoint = new Endpoint(new Route(new Path($path), $details['name'] ?? ''), $methods, $bind);
        [$endpoint->domain, $endpoint->patterns] = [$details['domain'], $details['patterns']];

        return $endpoint;
    }
}
