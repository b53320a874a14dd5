<?php

namespace OaGen\Slim;

use function OaGen\Http\configOverrides;
use function OaGen\Http\explainNoRoutes;
use function OaGen\Http\runUntilServed;
use function OaGen\Http\warn;
use function OaGen\Http\warnOfStop;
use function OaGen\packageVersion;
use function OaGen\withoutNull;

class Framework extends \OaGen\Http\Framework
{
    const FRONT_CONTROLLERS = [
        'public/index.php', 'web/index.php', 'www/index.php', 'htdocs/index.php', 'html/index.php',
        'public_html/index.php', 'webroot/index.php', 'docroot/index.php', 'httpdocs/index.php',
        'src/public/index.php', 'index.php', 'public/api/index.php', 'api/index.php', 'web/app.php',
    ];

    const SLIM_MESSAGES = [\Slim\Http\Request::class, \Slim\Http\Response::class];

    /** The application that was made last. */
    public static $app = null;

    public static $hasRoutes = false;

    public static function boot(): void
    {
        \OaGen\Http\runAutoloadFiles();
        $chosen = configOverrides()['slim.front-controller'] ?? null;
        foreach ((array) $chosen as $file) {
            if (!is_file($file)) {
                warn('unresolved-route', "the front controller `$file` is not found", 'mend `slim.front-controller`');
            }
            self::start($file);
        }
        if ($chosen !== null) {
            return;
        }
        $usual = array_filter(self::FRONT_CONTROLLERS, is_file(...));
        foreach ($usual as $file) {
            if (self::$hasRoutes === false) {
                self::start($file);
            }
        }
        $makers = self::$hasRoutes === false ? filesThatMakeAnApp() : [];
        foreach ($makers as $file) {
            self::start($file);
        }
        if ($usual === [] && self::$app === null) {
            $uncalled = $makers === [] ? '' : ", and nothing calls the code in `$makers[0]` that makes the application";
            $remedy = 'name a PHP file under the root that starts it, in oa-gen.yaml: '
                . '`config: {slim.front-controller: FILE}`';
            explainNoRoutes("no front controller such as `public/index.php` is under the root$uncalled", $remedy);
        }
    }

    /** A file that stops before its first route may be no front controller at all. */
    private static function start(string $file): void
    {
        $hadRoutes = self::$hasRoutes;
        $hasStopped = runUntilServed($file);
        self::$hasRoutes = self::$hasRoutes === false ? false : true;
        if ($hasStopped && self::$hasRoutes && !$hadRoutes) {
            warnOfStop();
        }
    }

    public static function route(array $methods, string $path, mixed $handler, array $details): Endpoint
    {
        foreach ($details['patterns'] as $name => $regex) {
            $path = str_replace('{' . $name . '}', '{' . "$name:$regex}", $path);
        }
        $app = withoutNull(self::$app) ?? \Slim\Factory\AppFactory::create();
        $route = new \Slim\Route($app, $methods, $path, $handler, []);
        foreach (array_reverse($details['middleware']) as $middleware) {
            $route->add($middleware);
        }
        if ($details['name'] !== null) {
            $route->setName($details['name']);
        }

        return new Endpoint($route);
    }

    public static function published(): array
    {
        return \OaGen\Database\publishedTables();
    }

    public static function inject(string $class): mixed
    {
        $container = withoutNull(withoutNull(self::$app)?->getContainer()) ?? withoutNull(\DI\Container::$oaLatest);

        return match (true) {
            $container === null => null,
            $container instanceof $class => $container,
            $container->has($class) === true => $container->get($class),
            default => null,
        };
    }

    public static function implement(string $class): mixed
    {
        return match ($class) {
            \Psr\Http\Message\ResponseFactoryInterface::class => new ResponseFactory(),
            default => self::inject($class),
        };
    }

    /** The classes of the request and the response. Those of slim/http extend those of slim/psr7. */
    public static function messageClasses(): array
    {
        $has = fn (string $package): bool => packageVersion($package) !== null;

        return match (true) {
            $has('slim/psr7'), $has('slim/http'), withoutNull(self::$app)?->oaVersion === 3 => self::SLIM_MESSAGES,
            $has('nyholm/psr7') => [\Nyholm\Psr7\ServerRequest::class, \Nyholm\Psr7\Response::class],
            $has('laminas/laminas-diactoros') => [
                \Laminas\Diactoros\ServerRequest::class,
                \Laminas\Diactoros\Response::class,
            ],
            $has('guzzlehttp/psr7') => [\GuzzleHttp\Psr7\ServerRequest::class, \GuzzleHttp\Psr7\Response::class],
            default => self::SLIM_MESSAGES,
        };
    }
}

class ResponseFactory extends \Slim\Psr7\Factory\ResponseFactory
{
    public function createResponse(int $code = 200, string $reasonPhrase = ''): \Psr\Http\Message\ResponseInterface
    {
        $response = \OaGen\allocate((withoutNull(Framework::$app)?->oaMessageClasses ?? Framework::SLIM_MESSAGES)[1]);
        \OaGen\setProperty($response, 'status', $code);
        $response->getBody();

        return $response;
    }
}
