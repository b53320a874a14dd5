<?php

namespace Illuminate\Support;

use Closure;

use function OaGen\{eachCase, either, isConstant, reflect, unknown, withoutNull};

abstract class Manager
{
    protected $config;
    protected $customCreators = [];
    protected $drivers = [];

    public function __construct(protected \Illuminate\Contracts\Container\Container $container)
    {
        $this->config = config();
    }

    abstract public function getDefaultDriver(): mixed;

    public function driver(mixed $driver = null): mixed
    {
        return eachCase($driver ?: $this->getDefaultDriver(), $this->createDriver(...));
    }

    protected function createDriver(mixed $driver): mixed
    {
        if (!isConstant($driver) || $driver === null) {
            return $this->oaAnyDriver();
        }
        $creator = withoutNull($this->customCreators[$driver] ?? null);
        $method = 'create' . Str::studly($driver) . 'Driver';

        return match (true) {
            $creator !== null => $creator($this->container),
            method_exists($this, $method) => $this->$method(),
            default => $this->oaAnyDriver(),
        };
    }

    private function oaAnyDriver(): mixed
    {
        $drivers = [];
        foreach (reflect($this)['methods'] as $method => $_) {
            if (preg_match('/^create\w+Driver$/', $method)) {
                $drivers[] = $this->$method();
            }
        }

        return $drivers === [] ? unknown('the driver is chosen at run time') : either(...$drivers);
    }

    public function extend(string $driver, Closure $callback): static
    {
        $this->customCreators[$driver] = $callback;

        return $this;
    }

    public function getContainer(): mixed
    {
        return $this->container;
    }

    public function __call(string $method, array $parameters): mixed
    {
        return $this->driver()->$method(...$parameters);
    }
}
