<?php

// spatie/laravel-package-tools, on which many packages build their providers.

namespace Spatie\LaravelPackageTools;

abstract class PackageServiceProvider extends \Illuminate\Support\ServiceProvider
{
    protected Package $package;

    abstract public function configurePackage(Package $package): void;

    public function register(): void
    {
        $this->registeringPackage();
        $this->configurePackage($this->package = new Package());
        foreach ($this->package->configFileNames as $name) {
            $this->mergeConfigFrom($this->oaRoot() . "/config/$name.php", strtr($name, '/', '.'));
        }
        $this->packageRegistered();
    }

    public function boot(): void
    {
        $this->bootingPackage();
        foreach ($this->package->routeFileNames as $name) {
            $this->loadRoutesFrom($this->oaRoot() . "/routes/$name.php");
        }
        $this->packageBooted();
    }

    /** The provider lies in `src/` or in `src/Providers/`. */
    private function oaRoot(): string
    {
        $folder = dirname((new \ReflectionClass($this))->getFileName());

        return dirname($folder, basename($folder) === 'Providers' ? 2 : 1);
    }

    public function registeringPackage(): void {}

    public function packageRegistered(): void {}

    public function bootingPackage(): void {}

    public function packageBooted(): void {}
}

class Package
{
    public string $name = '';
    public array $configFileNames = [];
    public array $routeFileNames = [];

    public function name(string $name): static
    {
        $this->name = $name;

        return $this;
    }

    public function shortName(): string
    {
        return \Illuminate\Support\Str::after($this->name, 'laravel-');
    }

    public function hasConfigFile(array|string|null $configFileName = null): static
    {
        $this->configFileNames = (array) ($configFileName ?? $this->shortName());

        return $this;
    }

    public function hasRoute(string $routeFileName): static
    {
        return $this->hasRoutes($routeFileName);
    }

    public function hasRoutes(array|string ...$routeFileNames): static
    {
        foreach ($routeFileNames as $names) {
            $this->routeFileNames = [...$this->routeFileNames, ...(array) $names];
        }

        return $this;
    }

    /** Views, assets, migrations and commands bear on no route. */
    public function __call(string $method, array $arguments): static
    {
        return $this;
    }
}
