<?php

// Routes that are written in PHP. Each call adds what a YAML file would say.

namespace Symfony\Component\Routing\Loader\Configurator;

use OaGen\Symfony\Config;
use OaGen\Symfony\RouteLoader;
use Symfony\Component\Routing\RouteCollection;

use function OaGen\Symfony\at;
use function OaGen\Symfony\here;

final class Routes
{
    public static function config(array $config): array
    {
        return $config;
    }
}

/** It stands for the configurators of a route, an import and a collection too. */
class RoutingConfigurator
{
    private array $entry = [];
    private array $children = [];
    private $place = null;

    public function __construct(private string $folder, private ?self $parent = null, private string $name = '') {}

    public function env(): string
    {
        return Config::$environment;
    }

    public function add(string $name, string|array $path): self
    {
        return isset($this->entry['path']) ? $this->parent->add($name, $path) : $this->child($name, ['path' => $path]);
    }

    public function __invoke(string $name, string|array $path): self
    {
        return $this->add($name, $path);
    }

    public function import(mixed $resource, ?string $type = null, bool $ignoreErrors = false, mixed $exclude = []): self
    {
        return $this->child('', ['resource' => $resource, 'type' => $type, 'exclude' => $exclude]);
    }

    public function collection(string $name = ''): self
    {
        return $this->child('', ['name_prefix' => $name]);
    }

    public function prefix(string|array $prefix, bool $trailingSlashOnRoot = true): self
    {
        $this->entry = ['prefix' => $prefix, 'trailing_slash_on_root' => $trailingSlashOnRoot] + $this->entry;

        return $this;
    }

    public function __call(string $method, array $arguments): self
    {
        $key = $method === 'namePrefix' ? 'name_prefix' : $method;
        $isAdded = $key === 'defaults' || $key === 'requirements';
        $value = $arguments[0] ?? null;
        $this->entry[$key] = $isAdded ? $value + ($this->entry[$key] ?? []) : $value;

        return $this;
    }

    private function child(string $name, array $entry): self
    {
        $child = $this->children[] = new self($this->folder, $this, $name);
        [$child->entry, $child->place] = [$entry, here()];

        return $child;
    }

    public function oaCollection(): RouteCollection
    {
        if (isset($this->entry['resource'])) {
            return at($this->place, fn () => RouteLoader::imported($this->entry, $this->folder));
        }
        $routes = new RouteCollection();
        if (isset($this->entry['path'])) {
            RouteLoader::add($routes, $this->name, $this->entry, $this->place);

            return $routes;
        }
        foreach ($this->children as $child) {
            $routes->addCollection($child->oaCollection());
        }
        if ($this->entry !== []) {
            RouteLoader::configure($routes, $this->entry);
        }

        return $routes;
    }
}
