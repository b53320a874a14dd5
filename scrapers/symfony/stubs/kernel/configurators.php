<?php

// Config that is written in PHP. Each call adds what a YAML file would say.

namespace Symfony\Component\DependencyInjection\Loader\Configurator {
    use OaGen\Symfony\Config;
    use OaGen\Symfony\Container;

    final class App
    {
        public static function config(array $config): array
        {
            return $config;
        }
    }

    class ContainerConfigurator
    {
        public function __construct(private string $folder) {}

        public function import(string $resource, mixed ...$options): void
        {
            Config::import($resource, $this->folder);
        }

        public function extension(string $namespace, array $config): void
        {
            Config::extend($namespace, $config);
        }

        public function env(): string
        {
            return Config::$environment;
        }

        public function parameters(): ParametersConfigurator
        {
            return new ParametersConfigurator();
        }

        public function services(): ServicesConfigurator
        {
            return new ServicesConfigurator();
        }
    }

    class ParametersConfigurator
    {
        public function set(string $name, mixed $value): static
        {
            Config::$parameters[$name] = $value;

            return $this;
        }
    }

    /** It stands for the configurators of single services too. */
    class ServicesConfigurator
    {
        public function __construct(private ?string $id = null) {}

        public function set(?string $id, ?string $class = null): self
        {
            Container::$definitions[$id ?? $class] = ['class' => $class ?? $id];

            return new self($id ?? $class);
        }

        public function get(string $id): self
        {
            return new self($id);
        }

        public function alias(string $id, string $referencedId): self
        {
            return (new self($id))->with('alias', $referencedId);
        }

        public function bind(string $name, mixed $value): self
        {
            if ($this->id === null) {
                Container::$bindings[$name] = $value;
            }

            return $this->arg($name, $value);
        }

        public function arg(string|int $key, mixed $value): self
        {
            return $this->with('arguments', [$key => $value] + $this->known('arguments'));
        }

        public function tag(string $name, array $attributes = []): self
        {
            return $this->with('tags', [...$this->known('tags'), ['name' => $name] + $attributes]);
        }

        public function call(string $method, array $arguments = []): self
        {
            return $this->with('calls', [...$this->known('calls'), [$method, $arguments]]);
        }

        public function __call(string $method, array $arguments): self
        {
            return match ($method) {
                'args' => $this->with('arguments', $arguments[0]),
                'decorate' => $this->with('decorates', $arguments[0]),
                'class', 'factory', 'parent' => $this->with($method, $arguments[0]),
                'defaults', 'load', 'instanceof' => new self(),
                default => $this,
            };
        }

        private function known(string $key): array
        {
            return Container::$definitions[$this->id ?? ''][$key] ?? [];
        }

        private function with(string $key, mixed $value): self
        {
            if ($this->id !== null) {
                Container::$definitions[$this->id][$key] = $value;
            }

            return $this;
        }
    }

    function service(string $id): string
    {
        return "@$id";
    }

    function param(string $name): string
    {
        return "%$name%";
    }

    function env(string $name): string
    {
        return "%env($name)%";
    }

    function tagged_iterator(string $tag, mixed ...$options): array
    {
        return ['!tagged_iterator' => $tag];
    }
}

namespace Symfony\Component\Config\Loader {
    interface LoaderInterface {}

    class DelegatingLoader implements LoaderInterface
    {
        public function __construct(private string $folder) {}

        public function load(mixed $resource, ?string $type = null): void
        {
            \OaGen\Symfony\Config::import($resource, $this->folder);
        }

        public function import(mixed $resource, ?string $type = null): void
        {
            $this->load($resource, $type);
        }
    }

    /** The base of an application's own route loaders. */
    abstract class Loader implements LoaderInterface
    {
        public function __construct(protected ?string $env = null) {}

        public function import(mixed $resource, ?string $type = null): mixed
        {
            return \OaGen\Symfony\RouteLoader::import($resource, $type, \OaGen\Symfony\projectDir() . '/config');
        }
    }
}
