<?php

namespace OaGen\Symfony;

use Closure;
use Symfony\Component\Config\Loader\DelegatingLoader;
use Symfony\Component\DependencyInjection\ContainerBuilder;
use Symfony\Component\DependencyInjection\Loader\Configurator\ContainerConfigurator;

use function OaGen\Http\configOverrides;
use function OaGen\{anyBool, anyFloat, anyInt, anyString, attempt, isConstant, isOwnMethod, parameters, unknown};
use function OaGen\Support\baseName;

/** The files under `config/`: parameters, each bundle's settings, and services. */
final class Config
{
    /** A parameter may be defined by another, which may be defined by the first. */
    const DEPTH = 8;

    public static $environment = 'prod';
    public static $parameters = [];
    public static $extensions = [];

    /** The kernel's `config/`. */
    public static $folder;

    /** The file that first configures each bundle. */
    public static $files = [];

    private static $loaded = [];

    public static function start(): void
    {
        $chosen = getenv('APP_ENV');
        self::$environment = isConstant($chosen) && $chosen ? $chosen : 'prod';
        self::$parameters = [
            'kernel.project_dir' => projectDir(),
            'kernel.environment' => self::$environment,
            'kernel.debug' => false,
        ];
    }

    /** The usual places come first, as a kernel may find its files in a way that cannot be followed. */
    public static function loadAll(object $kernel): void
    {
        $environment = self::$environment;
        $home = self::$parameters['kernel.project_dir'] = self::folderOf($kernel, 'getProjectDir') ?? projectDir();
        self::$folder = self::folderOf($kernel, 'getConfigDir') ?? projectDir() . '/config';
        $usual = ['packages/*', "packages/$environment/*", 'services', "services_$environment"];
        foreach (array_unique([projectDir() . '/config', "$home/config", self::$folder]) as $config) {
            foreach ($usual as $name) {
                foreach (filesMatching("$config/$name.{php,yaml,yml}") as $file) {
                    if (substr_count($file, '/') === substr_count("$config/$name", '/')) {
                        self::load($file);
                    }
                }
            }
        }
        $folder = dirname((new \ReflectionClass($kernel))->getFileName());
        foreach (['prepareContainer', 'registerContainerConfiguration', 'configureContainer'] as $method) {
            if (isOwnMethod($kernel, $method)) {
                self::run(\OaGen\closure([$kernel, $method]), $folder);
            }
        }
        self::$parameters = configOverrides() + self::$parameters;
    }

    private static function folderOf(object $kernel, string $method): ?string
    {
        $folder = method_exists($kernel, $method) ? attempt(\OaGen\closure([$kernel, $method])) : null;

        return isConstant($folder) && $folder !== null && is_dir($folder) ? realpath($folder) : null;
    }

    public static function import(mixed $resource, string $folder): void
    {
        if ($resource instanceof Closure) {
            self::run($resource, $folder);
        } elseif (isConstant($resource)) {
            foreach (filesMatching(self::locate($resource, $folder)) as $file) {
                self::load($file);
            }
        }
    }

    public static function locate(string $resource, string $folder): string
    {
        $resource = self::resolve($resource);
        if (!isConstant($resource)) {
            return '..';
        }
        if (!str_starts_with($resource, '@')) {
            return str_starts_with($resource, '/') ? $resource : "$folder/$resource";
        }
        [$name, $rest] = explode('/', substr($resource, 1) . '/', 2);
        $bundles = self::$folder . '/bundles.php';
        foreach (is_file($bundles) ? require $bundles : [] as $class => $_) {
            if (baseName($class) === $name && class_exists($class)) {
                $home = dirname((new \ReflectionClass($class))->getFileName());

                return (str_starts_with($rest, 'config/') && !is_dir("$home/config") ? "$home/.." : $home) . "/$rest";
            }
        }

        return '..';
    }

    private static function load(string $file): void
    {
        if (isset(self::$loaded[$file])) {
            return;
        }
        self::$loaded[$file] = true;
        $content = str_ends_with($file, '.php') ? attempt(static fn () => self::phpOf($file)) : self::yamlOf($file);
        if ($content instanceof Closure) {
            self::run($content, dirname($file));
        } elseif (\OaGen\isKnown($content) && is_array($content)) {
            self::apply($content, dirname($file));
        }
        self::$files += array_fill_keys(array_keys(self::$extensions), $file);
    }

    /** A file that returns nothing works on these two variables. */
    private static function phpOf(string $file): mixed
    {
        [$container, $loader] = [new ContainerBuilder(), new DelegatingLoader(dirname($file))];

        return require $file;
    }

    private static function yamlOf(string $file): array
    {
        return preg_match('/\.ya?ml$/', $file) ? yaml($file) : [];
    }

    private static function run(Closure $configure, string $folder): void
    {
        $arguments = $builders = [];
        foreach (parameters($configure) as ['name' => $name, 'class' => $class]) {
            if (str_starts_with($class ?? '', 'Symfony\Config\\')) {
                $arguments[] = $builders[snakeCase(substr(baseName($class), 0, -6))] = new ConfigBuilder();
            } else {
                $arguments[] = match ($class) {
                    null => self::$environment,
                    ContainerConfigurator::class => new ContainerConfigurator($folder),
                    ContainerBuilder::class => new ContainerBuilder(),
                    default => new DelegatingLoader($folder),
                };
            }
        }
        attempt(static fn () => $configure(...$arguments));
        foreach ($builders as $extension => $builder) {
            self::extend($extension, $builder->oaSettings());
        }
    }

    private static function apply(array $content, string $folder): void
    {
        foreach ($content['imports'] ?? [] as $import) {
            self::import($import['resource'] ?? $import, $folder);
        }
        self::$parameters = ($content['parameters'] ?? []) + self::$parameters;
        Container::define($content['services'] ?? []);
        foreach ($content as $key => $settings) {
            if (!in_array($key, ['imports', 'parameters', 'services'], true) && !str_starts_with($key, 'when@')) {
                self::extend($key, $settings);
            }
        }
        if (isset($content['when@' . self::$environment])) {
            self::apply($content['when@' . self::$environment], $folder);
        }
    }

    public static function extend(string $extension, mixed $settings): void
    {
        self::$extensions[$extension] = self::merged(self::$extensions[$extension] ?? [], $settings ?? []);
    }

    private static function merged(mixed $old, mixed $new): mixed
    {
        if (!is_array($old) || !is_array($new) || $old === []) {
            return $new;
        }
        foreach ($new as $key => $value) {
            if (is_int($key)) {
                $old[] = $value;
            } else {
                $old[$key] = self::merged($old[$key] ?? null, $value);
            }
        }

        return $old;
    }

    /** A bundle's setting, by dotted key. */
    public static function get(string $key): mixed
    {
        $value = self::$extensions;
        foreach (explode('.', $key) as $part) {
            $value = is_array($value) ? $value[$part] ?? null : null;
        }

        return is_string($value) ? self::resolve($value) : $value;
    }

    public static function parameter(mixed $name, int $depth = 0): mixed
    {
        if (isConstant($name) && str_starts_with($name, 'env(')) {
            return self::variable(substr($name, 4, -1), $depth);
        }

        return isConstant($name) && array_key_exists($name, self::$parameters) && $depth < self::DEPTH
            ? self::resolve(self::$parameters[$name], $depth + 1)
            : unknown('no config file sets this parameter');
    }

    /** Replaces each `%name%`. */
    public static function resolve(mixed $value, int $depth = 0): mixed
    {
        if (\OaGen\isKnown($value) && is_array($value)) {
            return array_map(static fn (mixed $item): mixed => self::resolve($item, $depth), $value);
        }
        if (!isConstant($value) || !is_string($value) || !str_contains($value, '%')) {
            return $value;
        }
        $parts = preg_split('/(%%|%[^%\s]+%)/', $value, -1, PREG_SPLIT_DELIM_CAPTURE | PREG_SPLIT_NO_EMPTY);
        $text = '';
        foreach ($parts as $part) {
            if (preg_match('/^%[^%\s]*%$/', $part)) {
                $part = $part === '%%' ? '%' : self::parameter(substr($part, 1, -1), $depth);
            }
            $text = count($parts) === 1 ? $part : $text . $part;
        }

        return $text;
    }

    private static function variable(string $written, int $depth): mixed
    {
        $steps = explode(':', $written);
        $name = $steps[count($steps) - 1];
        $value = getenv($name);
        if (!isConstant($value) || $value === false) {
            $value = $depth < self::DEPTH ? self::resolve(self::$parameters["env($name)"] ?? null, $depth + 1) : null;
            // The default does for finding routes. A request may meet any other value.
            $value = CurrentRequest::hasStarted() ? null : $value;
        }

        return match (count($steps) === 1 ? 'string' : $steps[0]) {
            'string', 'resolve', 'trim' => $value ?? anyString(),
            'int' => $value === null ? anyInt() : (int) $value,
            'float' => anyFloat(),
            'bool', 'not' => anyBool(),
            default => unknown('it comes from the environment'),
        };
    }
}

/** Any of the classes that Symfony generates in `Symfony\Config`. Each call sets or opens the key of its name. */
final class ConfigBuilder
{
    const NAMED = ['firewall' => 'firewalls', 'provider' => 'providers', 'exception' => 'exceptions'];

    private array $settings = [];

    public function __call(string $method, array $arguments): self
    {
        $key = snakeCase($method);
        if ($key === 'access_control') {
            $node = $this->settings[$key][] = new self();
        } elseif (isset(self::NAMED[$key]) && $this->isRoot($arguments)) {
            $node = $this->settings[self::NAMED[$key]][$arguments[0]] ??= new self();
        } elseif ($arguments === []) {
            $node = $this->settings[$key] ??= new self();
        } else {
            $this->settings[$key] = $arguments[0];

            return $this;
        }
        $node->oaIsNested = true;

        return $node;
    }

    private function isRoot(array $arguments): bool
    {
        return $arguments !== [] && !isset($this->oaIsNested);
    }

    public function oaSettings(): array
    {
        return mapObjects($this->settings, static fn (object $it) => $it instanceof self ? $it->oaSettings() : null);
    }
}
