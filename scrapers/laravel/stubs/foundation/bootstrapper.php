<?php

namespace OaGen\Laravel;

use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Contracts\Http\Kernel;
use Illuminate\Foundation\Application;
use Illuminate\Http\Request;
use Illuminate\Support\ServiceProvider;

use function OaGen\attempt;
use function OaGen\DI\implementations;
use function OaGen\Http\warn;
use function OaGen\isConstant;
use function OaGen\withoutNull;

/** What the HTTP kernel does between `bootstrap/app.php` and the first request. */
final class Bootstrapper
{
    /** Where packages of the project itself are usually kept. */
    private const MANIFESTS = [
        'composer.json',
        '[Mm]odules/*/composer.json',
        'app-modules/*/composer.json',
        'packages/*/composer.json',
        'packages/*/*/composer.json',
    ];

    public function __construct(private Application $app) {}

    public function run(): void
    {
        $app = $this->app;
        $app->instance('request', Request::routed('GET'));
        foreach ($this->listed('app.aliases') as $alias => $class) {
            \Illuminate\Foundation\AliasLoader::getInstance()->alias($alias, $class);
        }
        if (\OaGen\packageVersion('santigarcor/laratrust') !== null) {
            foreach (['role', 'permission', 'ability'] as $name) {
                $app->make('router')->aliasMiddleware($name, RoleCheck::class);
            }
        }
        attempt(fn () => $app->make(Kernel::class)->syncMiddlewareToRouter());
        $providers = [...$this->packageProviders(), ...$this->listed('app.providers'), ...$this->ownProviders()];
        foreach ($providers === [] ? $this->unlistedProviders() : $providers as $class) {
            $app->register($class);
        }
        foreach ($this->moduleProviders() as $class) {
            $app->register($class);
        }
        $app->boot();
        attempt(fn () => RouteAttributes::registerAll($app->make('router')));
        $this->loadConventionalRoutes();
        $app->make('config')->prepareForRequests();
        // Setting a property runs the handler's constructor now, not once for each exception.
        \OaGen\setProperty($app->make(ExceptionHandler::class), 'container', $app);
        $app->make('router')->dropSilentMiddleware();
        $app->shareSingletons();
    }

    private function listed(string $key): array
    {
        $list = withoutNull($this->app->make('config')->get($key));

        return \OaGen\isKnown($list) && is_array($list) ? $list : [];
    }

    private function ownProviders(): array
    {
        $file = $this->app->bootstrapPath('providers.php');

        return [...(is_file($file) ? attempt(static fn () => require $file) ?? [] : []), ...$this->app->extraProviders];
    }

    private function packageProviders(): array
    {
        $providers = [];
        foreach (self::MANIFESTS as $pattern) {
            foreach (glob(basePath() . '/' . $pattern) as $file) {
                $providers = [...$providers, ...$this->json($file)['extra']['laravel']['providers'] ?? []];
            }
        }

        return $providers;
    }

    /** A package may leave it to the application to list its providers. */
    private function unlistedProviders(): array
    {
        return is_file($this->app->bootstrapPath('app.php')) ? [] : implementations(ServiceProvider::class);
    }

    /** Those of nwidart/laravel-modules. */
    private function moduleProviders(): array
    {
        $providers = [];
        $statuses = $this->json(basePath() . '/modules_statuses.json');
        foreach (glob(modulesFolder() . '/*/module.json') as $file) {
            $module = $this->json($file);
            if ($statuses[$module['name'] ?? ''] ?? $module['active'] ?? true) {
                $providers = [...$providers, ...$module['providers'] ?? []];
                foreach ($module['files'] ?? [] as $start) {
                    attempt(static fn () => require_once dirname($file) . '/' . $start);
                }
            }
        }

        return $providers;
    }

    private function json(string $file): array
    {
        $data = is_file($file) ? json_decode(file_get_contents($file), true) : null;

        return isConstant($data) && is_array($data) ? $data : [];
    }

    /** For a project whose route provider comes from a package that is not there. */
    private function loadConventionalRoutes(): void
    {
        $router = $this->app->make('router');
        if (!isConstant($router->hasRoutes) || $router->hasRoutes) {
            return;
        }
        foreach (['web' => '', 'api' => 'api'] as $group => $prefix) {
            $file = basePath() . "/routes/$group.php";
            if (is_file($file)) {
                $router->group(['middleware' => $group, 'prefix' => $prefix], $file);
            }
        }
        if ($router->hasRoutes !== false && is_file(basePath() . '/routes/api.php') && $this->isPackage()) {
            $message = 'no provider is seen to load `routes/api.php`, so its prefix `/api` is assumed';
            $remedy = 'name the provider that loads it under `extra.laravel.providers` in composer.json, and run '
                . '`composer install` if it builds on a package';
            warn('unresolved-route', $message, $remedy);
        }
    }

    /** The conventions are those of applications. */
    private function isPackage(): bool
    {
        $manifest = $this->json(basePath() . '/composer.json');
        $hasFramework = isset($manifest['require']['laravel/framework'])
            || isset($manifest['require']['laravel/lumen-framework']);

        return $manifest !== [] && !is_file($this->app->bootstrapPath('app.php'))
            && (!$hasFramework || isset($manifest['extra']['laravel']['providers']));
    }
}

function modulesFolder(): string
{
    $folder = config()->settled('modules.paths.modules');

    return isConstant($folder) && $folder !== null ? $folder : basePath() . '/Modules';
}
