<?php

namespace Illuminate\Contracts\Foundation {
    interface Application extends \Illuminate\Contracts\Container\Container {}
}

namespace Illuminate\Foundation {
    use Illuminate\Container\Container;
    use Illuminate\Support\Str;

    use function OaGen\anyString;
    use function OaGen\attempt;
    use function OaGen\eachCase;
    use function OaGen\Http\stopsAt;
    use function OaGen\Http\warnOfStop;
    use function OaGen\invoke;
    use function OaGen\isConstant;
    use function OaGen\Laravel\basePath;
    use function OaGen\withoutNull;

    class Application extends Container implements \Illuminate\Contracts\Foundation\Application
    {
        use \Illuminate\Support\Traits\Macroable;

        /** Those given to `withProviders()`. */
        public $extraProviders = [];

        protected $basePath;
        protected $appPath;
        protected $configPath;
        private $providers = [];
        private $isBooted = false;
        private $bootingCallbacks = [];
        private $bootedCallbacks = [];

        public function __construct(?string $basePath = null)
        {
            Container::$instance = $this;
            $this->basePath = basePath();
            $this->instances = [
                'app' => $this,
                static::class => $this,
                'config' => new \Illuminate\Config\Repository(),
                'router' => new \Illuminate\Routing\Router(),
                'auth' => new \Illuminate\Auth\AuthManager(),
                Exceptions\Handler::class => \OaGen\allocate(Exceptions\Handler::class),
            ];
        }

        public static function configure(?string $basePath = null): Configuration\ApplicationBuilder
        {
            return new Configuration\ApplicationBuilder(new static());
        }

        public function register(mixed $provider, mixed $force = false): mixed
        {
            return eachCase($provider, function (mixed $one) {
                $class = \OaGen\isKnown($one) && is_object($one) ? $one::class : $one;
                if (!isConstant($class) || !is_string($class) || !class_exists($class)) {
                    return null;
                }

                return withoutNull($this->providers[$class] ?? null)
                    ?? attempt(fn () => $this->start($class, is_object($one) ? $one : new $class($this)));
            });
        }

        private function start(string $class, object $provider): object
        {
            $this->providers[$class] = $provider;
            \OaGen\setProperty($provider, 'app', $this);
            self::runProvider($provider, static fn () => $provider->register());
            foreach (['bindings' => false, 'singletons' => true] as $property => $isShared) {
                foreach (property_exists($provider, $property) ? $provider->$property : [] as $abstract => $concrete) {
                    $this->bind(is_int($abstract) ? $concrete : $abstract, $concrete, $isShared);
                }
            }
            if ($this->isBooted) {
                $this->bootProvider($provider);
            }

            return $provider;
        }

        private function bootProvider(object $provider): void
        {
            if (method_exists($provider, 'boot')) {
                self::runProvider($provider, static fn () => invoke([$provider, 'boot']));
            }
            self::runProvider($provider, static fn () => $provider->callBootedCallbacks());
        }

        /** The boot goes on after a provider that throws or exits. That costs routes only if the provider has some. */
        private static function runProvider(object $provider, callable $step): void
        {
            if (stopsAt($step)) {
                $source = file_get_contents((new \ReflectionClass($provider))->getFileName());
                if (isConstant($source) && preg_match('/Route::|RoutesFrom|RouteServiceProvider/', $source)) {
                    warnOfStop();
                }
            }
        }

        public function boot(): void
        {
            if ($this->isBooted) {
                return;
            }
            $this->fire($this->bootingCallbacks);
            $this->isBooted = true;
            foreach ($this->providers as $provider) {
                $this->bootProvider($provider);
            }
            $callbacks = $this->bootedCallbacks;
            $this->bootedCallbacks = null;
            $this->fire($callbacks);
        }

        private function fire(array $callbacks): void
        {
            foreach ($callbacks as $callback) {
                if (stopsAt(fn () => $callback($this))) {
                    warnOfStop();
                }
            }
        }

        public function booting(callable $callback): void
        {
            $this->bootingCallbacks[] = $callback;
        }

        public function booted(callable $callback): void
        {
            if ($this->bootedCallbacks === null) {
                $this->fire([$callback]);
            } else {
                $this->bootedCallbacks[] = $callback;
            }
        }

        public function isBooted(): bool
        {
            return $this->isBooted;
        }

        public function registerDeferredProvider(string $provider): void
        {
            $this->register($provider);
        }

        public function getProvider(mixed $provider): mixed
        {
            return $this->providers[$provider] ?? null;
        }

        public function environment(mixed ...$patterns): bool|string
        {
            $name = env('APP_ENV');

            return $patterns === [] ? $name : Str::is(is_array($patterns[0]) ? $patterns[0] : $patterns, $name);
        }

        public function isProduction(): bool
        {
            return $this->environment() === 'production';
        }

        public function isLocal(): bool
        {
            return $this->environment() === 'local';
        }

        public function runningUnitTests(): bool
        {
            return $this->environment() === 'testing';
        }

        public function hasDebugModeEnabled(): bool
        {
            return (bool) env('APP_DEBUG');
        }

        public function runningInConsole(): bool
        {
            return false;
        }

        public function runningConsoleCommand(mixed ...$commands): bool
        {
            return false;
        }

        public function routesAreCached(): bool
        {
            return false;
        }

        public function configurationIsCached(): bool
        {
            return false;
        }

        public function isDownForMaintenance(): bool
        {
            return false;
        }

        public function joinPaths(string $basePath, ?string $path = ''): string
        {
            return $path ? $basePath . '/' . ltrim($path, '/') : $basePath;
        }

        public function basePath(?string $path = ''): string
        {
            return $this->joinPaths($this->basePath, $path);
        }

        public function path(?string $path = ''): string
        {
            return $this->joinPaths($this->appPath ?? $this->basePath . '/app', $path);
        }

        public function configPath(?string $path = ''): string
        {
            return $this->joinPaths($this->configPath ?? $this->basePath . '/config', $path);
        }

        public function bootstrapPath(?string $path = ''): string
        {
            return $this->joinPaths($this->basePath . '/bootstrap', $path);
        }

        public function databasePath(?string $path = ''): string
        {
            return $this->joinPaths($this->basePath . '/database', $path);
        }

        public function langPath(?string $path = ''): string
        {
            return $this->joinPaths($this->basePath . '/lang', $path);
        }

        public function resourcePath(?string $path = ''): string
        {
            return $this->joinPaths($this->basePath . '/resources', $path);
        }

        /** What lies there is written at run time, so the checkout says nothing of it. */
        public function storagePath(?string $path = ''): string
        {
            return $this->joinPaths(anyString() . '/storage', $path);
        }

        public function publicPath(?string $path = ''): string
        {
            return $this->joinPaths(anyString() . '/public', $path);
        }

        public function useAppPath(string $path): static
        {
            $this->appPath = $path;

            return $this;
        }

        public function useConfigPath(string $path): static
        {
            $this->configPath = $path;

            return $this;
        }

        public function getNamespace(): string
        {
            return 'App\\';
        }

        public function abort(int $code, string $message = '', array $headers = []): never
        {
            abort($code, $message, $headers);
        }

        public function version(): string {}

        public function getLocale(): string {}

        public function currentLocale(): string {}

        public function getFallbackLocale(): string {}

        public function isLocale(string $locale): bool {}

        public function setLocale(string $locale): void {}

        public function environmentFilePath(): string {}

        /** The rest set paths and hooks that bear on no route, and are chained. */
        public function __call(string $method, array $arguments): mixed
        {
            return static::hasMacro($method) ? \OaGen\bind(static::$macros[$method], $this)(...$arguments) : $this;
        }
    }

    class AliasLoader
    {
        public static function getInstance(array $aliases = []): static
        {
            return new static();
        }

        public function alias(string $alias, string $class): void
        {
            if (isConstant($alias) && isConstant($class) && !str_starts_with($class, 'Illuminate\\')) {
                class_alias($class, $alias);
            }
        }

        public function register(): void {}
    }
}

namespace Illuminate\Foundation\Http {
    class Kernel implements \Illuminate\Contracts\Http\Kernel
    {
        protected $app;
        protected $router;
        protected $middleware = [];
        protected $middlewareGroups = [];
        protected $routeMiddleware = [];
        protected $middlewareAliases = [];
        protected $middlewarePriority = [];

        public function __construct(\Illuminate\Foundation\Application $app, \Illuminate\Routing\Router $router)
        {
            $this->app = $app;
            $this->router = $router;
        }

        public function syncMiddlewareToRouter(): void
        {
            $router = app('router');
            $router->globalMiddleware = [...$router->globalMiddleware, ...$this->middleware];
            foreach ($this->middlewareGroups as $name => $group) {
                $router->middlewareGroup($name, $group);
            }
            foreach ([...$this->routeMiddleware, ...$this->middlewareAliases] as $name => $class) {
                $router->aliasMiddleware($name, $class);
            }
        }

        public function pushMiddleware(string $middleware): static
        {
            app('router')->globalMiddleware[] = $middleware;

            return $this;
        }

        public function prependMiddleware(string $middleware): static
        {
            return $this->pushMiddleware($middleware);
        }

        public function appendMiddlewareToGroup(string $group, string $middleware): static
        {
            app('router')->pushMiddlewareToGroup($group, $middleware);

            return $this;
        }

        public function prependMiddlewareToGroup(string $group, string $middleware): static
        {
            app('router')->prependMiddlewareToGroup($group, $middleware);

            return $this;
        }

        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }
}

namespace Illuminate\Contracts\Http {
    interface Kernel {}
}
