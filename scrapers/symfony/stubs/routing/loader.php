<?php

namespace OaGen\Symfony;

use Closure;
use Symfony\Component\Config\Loader\Loader;
use Symfony\Component\Routing\Attribute\Route as RouteAttribute;
use Symfony\Component\Routing\Loader\Configurator\RoutingConfigurator;
use Symfony\Component\Routing\Route;
use Symfony\Component\Routing\RouteCollection;

use function OaGen\DI\implementations;
use function OaGen\Http\{explainNoRoutes, stopsAt, warn, warnOfRoutes, warnOfStop};
use function OaGen\{attempt, isConstant, isKnown, isOwnMethod, parameters};
use function OaGen\Support\surely;

/** Routes from YAML, PHP, attributes and annotations. */
final class RouteLoader
{
    const BY_CLASS = ['attribute', 'annotation'];

    /** Loaders of bundles whose routes no code of the project answers. */
    const OF_BUNDLES = ['security.route_loader.logout', 'easyadmin.routes', 'sonata_admin', 'ux_icons', 'mcp'];

    /** Bundles whose routes serve documentation and scripts. */
    const OF_TOOLS = '~ApiDoc|api-doc|JsRouting|WebProfiler|FrameworkBundle|TwigBundle~';

    const SET_IT = 'set what it depends on under `env` or `config` in oa-gen.yaml';

    private static $open = [];

    public static function loadAll(object $kernel): RouteCollection
    {
        $file = (new \ReflectionClass($kernel))->getFileName();
        $resource = Config::get('framework.router.resource');
        if ($resource !== null && !str_starts_with($resource, 'kernel::')) {
            return self::import($resource, Config::get('framework.router.type'), Config::$folder);
        }
        $routes = new RoutingConfigurator(dirname($file));
        if (!isOwnMethod($kernel, 'configureRoutes')) {
            self::importUsualFiles($routes, $kernel);
        } elseif (stopsAt(static fn () => \OaGen\closure([$kernel, 'configureRoutes'])($routes))) {
            warnOfStop();
        }

        return $routes->oaCollection();
    }

    public static function importUsualFiles(RoutingConfigurator $routes, object $kernel): void
    {
        $config = Config::$folder;
        $routes->import("$config/routes/" . Config::$environment . '/*.{php,yaml}');
        $routes->import("$config/routes/*.{php,yaml}");
        $routes->import(is_file("$config/routes.yaml") ? "$config/routes.yaml" : "$config/{routes}.php");
        $routes->import($kernel::class, 'attribute');
    }

    public static function import(mixed $resource, ?string $type, string $folder, mixed $exclude = []): RouteCollection
    {
        $routes = new RouteCollection();
        if (is_array($resource)) {
            [$resource, $type] = [$resource['path'] ?? '', 'attribute'];
        }
        if (!isConstant($resource)) {
            warn('unresolved-route', 'what is imported here is only known at run time', self::SET_IT);
        } elseif (in_array($resource, self::OF_BUNDLES, true) || in_array($type, self::OF_BUNDLES, true)) {
            return $routes;
        } elseif ($resource === 'routing.controllers' || $resource === 'attributes') {
            foreach (classesMentioning('Routing\\') as $class) {
                self::addClass($routes, $class);
            }
        } elseif (!in_array($type, [null, 'yaml', 'php', 'xml', 'glob', 'directory', ...self::BY_CLASS], true)) {
            return self::fromLoader($resource, $type) ?? $routes;
        } elseif (!str_contains($resource, '/') && !str_contains($resource, '.') && class_exists($resource)) {
            self::addClass($routes, $resource);
        } else {
            foreach (self::files($resource, $folder, (array) $exclude) as $file) {
                $isCode = in_array($type, self::BY_CLASS, true) || ($type === null && is_dir("$folder/$resource"));
                self::addFile($routes, $file, $isCode);
            }
        }

        return $routes;
    }

    private static function files(string $resource, string $folder, array $excluded): array
    {
        $pattern = Config::locate($resource, $folder);
        $files = filesMatching($pattern);
        if ($files === [] && !preg_match('/^@|[*{]|vendor\//', $resource) && !is_dir($pattern)) {
            warn('unresolved-route', "`$resource` is not found, so its routes are left out", 'mend the import');
        }
        foreach ($excluded as $exclusion) {
            $files = array_diff($files, filesMatching(Config::locate($exclusion, $folder)));
        }

        return $files;
    }

    private static function fromLoader(string $resource, string $type): ?RouteCollection
    {
        if ($type === 'service') {
            [$id, $method] = explode('::', "$resource::__invoke");
            $routes = attempt(static fn () => Container::get($id)->$method());
        } else {
            $routes = null;
            foreach (implementations(Loader::class) as $class) {
                $loader = Container::get($class);
                if ($loader->supports($resource, $type) === true) {
                    $routes = attempt(static fn () => $loader->load($resource, $type));
                }
            }
        }
        $remedy = 'describe them in a custom scraper with `extends: symfony`, in the header file, or with annotations';
        if (isKnown($routes) && $routes instanceof RouteCollection) {
            if ($routes->oaRoutes === []) {
                explainNoRoutes("the loader `$type` gathers them in a way that cannot be followed", $remedy);
            }

            return $routes;
        }
        $owner = $type === 'api_platform' ? 'API Platform, which has no scraper,' : "the loader `$type`";
        warn('unresolved-route', "the routes of $owner are left out", $remedy);

        return null;
    }

    private static function addFile(RouteCollection $routes, string $file, bool $isCode): void
    {
        if (isset(self::$open[$file])) {
            return;
        }
        self::$open[$file] = true;
        if (str_ends_with($file, '.php') && $isCode) {
            foreach (classesIn($file) as $class) {
                self::addClass($routes, $class);
            }
        } elseif (str_ends_with($file, '.php')) {
            self::addPhp($routes, $file);
        } elseif (preg_match('/\.ya?ml$/', $file) && !$isCode) {
            self::addEntries($routes, yaml($file), $file);
        } elseif (str_ends_with($file, '.xml') && !$isCode && !str_contains($file, '/vendor/')) {
            $remedy = 'write them in YAML or PHP, as Symfony 8 requires';
            at([$file, 0], static fn () => warn('unresolved-route', 'routes in XML are left out', $remedy));
        }
        unset(self::$open[$file]);
    }

    private static function addPhp(RouteCollection $routes, string $file): void
    {
        $loader = new FileImporter(dirname($file));
        $result = attempt(static function () use ($file, $loader): mixed {
            return require $file;
        });
        if ($result instanceof Closure) {
            $configurator = new RoutingConfigurator(dirname($file));
            if (stopsAt(static fn () => $result($configurator, Config::$environment))) {
                warnOfStop();
            }
            $routes->addCollection($configurator->oaCollection());
        } elseif (isKnown($result) && $result instanceof RouteCollection) {
            $routes->addCollection($result);
        } elseif (isKnown($result) && is_array($result)) {
            self::addEntries($routes, $result, $file);
        }
    }

    private static function addEntries(RouteCollection $routes, array $entries, string $file): void
    {
        $lines = linesOf($file, array_keys($entries));
        foreach ($entries as $name => $entry) {
            $place = [$file, $lines[$name] ?? 0];
            if ($name === 'when@' . Config::$environment) {
                self::addEntries($routes, $entry ?? [], $file);
            } elseif (isset($entry['resource'])) {
                $routes->addCollection(at($place, static fn () => self::imported($entry, dirname($file))));
            } elseif (isset($entry['path']) && !str_starts_with($name, 'when@')) {
                self::add($routes, $name, $entry, $place);
            }
        }
    }

    public static function imported(array $entry, string $folder): RouteCollection
    {
        $routes = self::import($entry['resource'], $entry['type'] ?? null, $folder, $entry['exclude'] ?? []);
        self::configure($routes, $entry);
        if ($routes->oaRoutes === []) {
            self::noteMissingPackage($entry, $folder);
        }

        return $routes;
    }

    /** Most bundles have only pages, so one is missed only where its prefix says otherwise. */
    private static function noteMissingPackage(array $entry, string $folder): void
    {
        $resource = $entry['resource'];
        $isOfPackage = isConstant($resource) && is_string($resource) && preg_match('~^@|vendor/~', $resource);
        $isMissing = $isOfPackage && filesMatching(Config::locate($resource, $folder)) === [];
        if (!$isMissing || preg_match(self::OF_TOOLS, $resource)) {
            return;
        }
        $message = "the routes of `$resource` are left out: its package is not installed";
        $prefix = is_string($entry['prefix'] ?? null) ? Config::resolve($entry['prefix']) : '';
        $isApi = surely(str_contains("/$prefix/", '/api/'));
        warnOfRoutes('unresolved-route', $message, 'run `composer install`', "$prefix/", $isApi);
    }

    /** Applies what an import says to each of its routes. */
    public static function configure(RouteCollection $routes, array $entry): void
    {
        $prefix = $entry['prefix'] ?? '';
        if (!surely($prefix === '')) {
            $prefix = surely(is_array($prefix)) ? $prefix : (string) $prefix;
            $routes->oaPrefix($prefix, $entry['trailing_slash_on_root'] ?? true);
        }
        if (isset($entry['name_prefix'])) {
            $routes->addNamePrefix($entry['name_prefix']);
        }
        [$defaults, $requirements] = [self::defaults($entry), $entry['requirements'] ?? []];
        foreach ($routes->oaRoutes as $route) {
            $route->oaDefaults = $defaults + $route->oaDefaults;
            $route->oaRequirements = $requirements + $route->oaRequirements;
            $route->oaHost = $entry['host'] ?? $route->oaHost;
            if (isset($entry['methods'])) {
                $route->setMethods($entry['methods']);
            }
        }
    }

    private static function defaults(array $entry): array
    {
        $defaults = $entry['defaults'] ?? [];
        foreach (['controller', 'format', 'locale'] as $key) {
            if (isset($entry[$key])) {
                $defaults["_$key"] = $entry[$key];
            }
        }

        return $defaults;
    }

    /** One route, or one for each locale. */
    public static function add(RouteCollection $routes, string $name, array $entry, ?array $place): void
    {
        foreach ((array) $entry['path'] as $locale => $path) {
            $defaults = (is_string($locale) ? ['_locale' => $locale] : []) + self::defaults($entry);
            $route = new Route($path, $defaults, $entry['requirements'] ?? [], methods: $entry['methods'] ?? []);
            $route->oaHost = $entry['host'] ?? '';
            $route->oaPlace = $place;
            $routes->add(is_string($locale) ? "$name.$locale" : $name, $route, $entry['priority'] ?? 0);
        }
    }

    private static function addClass(RouteCollection $routes, string $class): void
    {
        $ofClass = self::settings($class, null);
        $isEmpty = true;
        foreach (methods($class, true) as $method => $_) {
            foreach (self::settings($class, $method) as $index => $own) {
                self::addAction($routes, $class, $method, $own, $ofClass[0] ?? [], $index);
                $isEmpty = false;
            }
        }
        if ($isEmpty && method_exists($class, '__invoke')) {
            foreach ($ofClass as $index => $own) {
                self::addAction($routes, $class, '__invoke', $own, [], $index);
            }
        }
    }

    private static function settings(string $class, ?string $method): array
    {
        $all = [];
        foreach (notes($class, $method, RouteAttribute::class) as $note) {
            $arguments = isset($note['arguments']['value']) ? named($note, 'path') : $note['arguments'];
            $attribute = new $note['class'](...$arguments);
            $all[] = ['place' => $note['place']] + $attribute->oaSettings;
        }

        return $all;
    }

    private static function addAction(
        RouteCollection $routes,
        string $class,
        string $method,
        array $own,
        array $shared,
        int $index,
    ): void {
        foreach ([$own['env'] ?? [], $shared['env'] ?? []] as $environments) {
            if ($environments !== [] && !in_array(Config::$environment, (array) $environments, true)) {
                return;
            }
        }
        $path = self::joined($shared['path'] ?? '', $own['path'] ?? '');
        $defaults = self::defaults($own) + self::defaults($shared);
        if (!isConstant($path) || str_contains(implode((array) $path), '{')) {
            foreach (parameters([\OaGen\allocate($class), $method]) as $parameter) {
                $pattern = '/\{' . $parameter['name'] . '[<}]/';
                if ($parameter['optional'] && preg_match($pattern, implode((array) $path))) {
                    $defaults += [$parameter['name'] => $parameter['default']];
                }
            }
        }
        $name = strtolower(str_replace('\\', '_', $class) . "_$method") . ($index > 0 ? "_$index" : '');
        $name = preg_replace('/action(?=(_\d+)?$)/', '', preg_replace('/(bundle|controller)_/', '_', $name));
        $name = str_replace('__', '_', $name);
        $written = ($shared['name'] ?? '') . ($own['name'] ?? $name);
        // Routes are kept by name, so those whose names are not known would blend into one.
        self::add($routes, \OaGen\isConstant($written) ? $written : $name, [
            'path' => $path,
            'defaults' => ['_controller' => "$class::$method"] + $defaults,
            'requirements' => ($own['requirements'] ?? []) + ($shared['requirements'] ?? []),
            'methods' => [...(array) ($shared['methods'] ?? []), ...(array) ($own['methods'] ?? [])],
            'host' => $own['host'] ?? $shared['host'] ?? '',
            'priority' => $own['priority'] ?? $shared['priority'] ?? 0,
        ], $own['place']);
    }

    /** Either may be an array by locale. */
    private static function joined(string|array $prefix, string|array $path): string|array
    {
        if (!surely(is_array($prefix)) && !surely(is_array($path))) {
            return $prefix . $path;
        }
        $paths = [];
        foreach (is_array($path) ? $path : $prefix as $locale => $part) {
            $start = is_array($prefix) ? $prefix[$locale] ?? '' : $prefix;
            $paths[$locale] = $start . (is_array($path) ? $part : $path);
        }

        return $paths;
    }
}

/** `$loader` in a PHP file of routes. */
final class FileImporter
{
    public function __construct(private string $folder) {}

    public function import(mixed $resource, ?string $type = null): RouteCollection
    {
        return RouteLoader::import($resource, $type, $this->folder);
    }
}
