<?php

namespace Illuminate\Support {
    use Closure;

    abstract class ServiceProvider
    {
        protected $app;
        protected $bootedCallbacks = [];

        public function __construct(mixed $app)
        {
            $this->app = $app;
        }

        /** The framework's own providers are built in. */
        public static function defaultProviders(): DefaultProviders
        {
            return new DefaultProviders();
        }

        public function register(): void {}

        public function booting(Closure $callback): void
        {
            $this->booted($callback);
        }

        public function booted(Closure $callback): void
        {
            $this->bootedCallbacks[] = $callback;
        }

        public function callBootedCallbacks(): void
        {
            foreach ($this->bootedCallbacks as $callback) {
                \OaGen\invoke($callback);
            }
        }

        protected function mergeConfigFrom(string $path, string $key): void
        {
            app('config')->mergeFrom($path, $key);
        }

        protected function replaceConfigRecursivelyFrom(string $path, string $key): void
        {
            app('config')->mergeFrom($path, $key);
        }

        protected function loadRoutesFrom(string $path): void
        {
            app('router')->group([], $path);
        }

        /** Of the services that a provider may wait for, only the router bears on routes. It is always resolved. */
        protected function callAfterResolving(string $name, mixed $callback): void
        {
            if (in_array($name, ['router', \Illuminate\Routing\Router::class], true) === true) {
                $callback(app('router'), $this->app);
            }
        }

        /** Views, translations, migrations, commands and published files bear on no route. */
        public function __call(string $method, array $arguments): mixed {}
    }

    class AggregateServiceProvider extends ServiceProvider
    {
        protected $providers = [];

        public function register(): void
        {
            foreach ($this->providers as $provider) {
                $this->app->register($provider);
            }
        }
    }

    class DefaultProviders
    {
        public function __construct(protected ?array $providers = []) {}

        public function merge(array $providers): static
        {
            return new static([...$this->providers, ...$providers]);
        }

        public function replace(array $replacements): static
        {
            return $this->except(array_keys($replacements))->merge(array_values($replacements));
        }

        public function except(array $providers): static
        {
            return new static(array_values(array_diff($this->providers, $providers)));
        }

        public function toArray(): array
        {
            return $this->providers;
        }
    }
}

namespace Illuminate\Foundation\Support\Providers {
    use Closure;
    use Illuminate\Support\ServiceProvider;

    class RouteServiceProvider extends ServiceProvider
    {
        protected $namespace;
        protected $loadRoutesUsing;

        public function boot(): void {}

        protected function routes(Closure $routesCallback): static
        {
            $this->loadRoutesUsing = $routesCallback;

            return $this;
        }

        public function callBootedCallbacks(): void
        {
            $this->loadRoutes();
            parent::callBootedCallbacks();
        }

        protected function loadRoutes(): void
        {
            if ($this->loadRoutesUsing !== null) {
                \OaGen\invoke($this->loadRoutesUsing);
            } elseif (method_exists($this, 'map')) {
                \OaGen\invoke([$this, 'map']);
            }
        }

        public function __call(string $method, array $arguments): mixed
        {
            return method_exists(app('router'), $method) ? app('router')->$method(...$arguments) : null;
        }
    }

    class AuthServiceProvider extends ServiceProvider
    {
        protected $policies = [];

        public function register(): void
        {
            $this->registerPolicies();
        }

        public function registerPolicies(): void
        {
            foreach ($this->policies as $class => $policy) {
                \OaGen\Laravel\Policies::assign($class, $policy);
            }
        }
    }

    class EventServiceProvider extends ServiceProvider
    {
        protected $listen = [];

        public function boot(): void {}
    }
}
