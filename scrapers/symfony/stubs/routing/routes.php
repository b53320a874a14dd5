<?php

namespace Symfony\Component\Routing {
    class Route
    {
        /** Where it is declared, as `at()` takes it. */
        public $oaPlace;

        public string $oaPath = '/';
        public array $oaDefaults = [];
        public array $oaRequirements = [];
        public array $oaMethods = [];
        public $oaHost = '';
        public $oaPriority = 0;

        public function __construct(
            string $path,
            array $defaults = [],
            array $requirements = [],
            array $options = [],
            ?string $host = '',
            string|array $schemes = [],
            string|array $methods = [],
            ?string $condition = '',
        ) {
            $this->oaPlace = \OaGen\Symfony\here();
            $this->setPath($path);
            $this->oaDefaults = $defaults + $this->oaDefaults;
            $this->oaRequirements = $requirements + $this->oaRequirements;
            $this->oaHost = $host;
            $this->setMethods($methods);
        }

        /** Takes `<requirement>`, `?default` and `:argument` out of each variable. */
        public function setPath(string $path): static
        {
            if (\OaGen\isConstant($path) && preg_match('/[<?:]/', $path)) {
                preg_match_all('/\{(!?)(\w+)(:[\w.]+)?(<.*?>)?(\?[^}]*)?\}/', $path, $variables, PREG_SET_ORDER);
                foreach ($variables as $parts) {
                    [$whole, $forced, $name, $argument, $requirement, $default] = $parts + ['', '', '', '', '', ''];
                    if ($argument !== '') {
                        $this->oaDefaults['_route_mapping'][$name] = substr($argument, 1);
                    }
                    if ($requirement !== '') {
                        $this->oaRequirements[$name] = substr($requirement, 1, -1);
                    }
                    if ($default !== '') {
                        $this->oaDefaults[$name] = $default === '?' ? null : substr($default, 1);
                    }
                    $path = str_replace($whole, '{' . $forced . $name . '}', $path);
                }
            }
            $this->oaPath = \OaGen\isConstant($path) ? '/' . ltrim(trim($path), '/') : $path;

            return $this;
        }

        public function getPath(): string
        {
            return $this->oaPath;
        }

        public function setMethods(string|array $methods): static
        {
            $this->oaMethods = is_string($methods) ? preg_split('/\W+/', $methods, -1, PREG_SPLIT_NO_EMPTY) : $methods;

            return $this;
        }

        public function getMethods(): array
        {
            return $this->oaMethods;
        }

        public function setHost(?string $host): static
        {
            $this->oaHost = $host;

            return $this;
        }

        public function addDefaults(array $defaults): static
        {
            $this->oaDefaults = $defaults + $this->oaDefaults;

            return $this;
        }

        public function setDefault(string $name, mixed $default): static
        {
            return $this->addDefaults([$name => $default]);
        }

        public function getDefault(string $name): mixed
        {
            return $this->oaDefaults[$name] ?? null;
        }

        public function addRequirements(array $requirements): static
        {
            $this->oaRequirements = $requirements + $this->oaRequirements;

            return $this;
        }

        public function setRequirement(string $key, string $regex): static
        {
            return $this->addRequirements([$key => $regex]);
        }

        /** Options, schemes and conditions do not show in a document. */
        public function __call(string $method, array $arguments): static
        {
            return match ($method) {
                'setDefaults' => $this->addDefaults($arguments[0]),
                'setRequirements' => $this->addRequirements($arguments[0]),
                default => $this,
            };
        }
    }

    class RouteCollection implements \IteratorAggregate
    {
        public array $oaRoutes = [];

        public function add(string $name, Route $route, int $priority = 0): void
        {
            unset($this->oaRoutes[$name]);
            $route->oaPriority = $priority ?: $route->oaPriority;
            $this->oaRoutes[$name] = $route;
        }

        public function addCollection(self $collection): void
        {
            $this->oaRoutes = array_diff_key($this->oaRoutes, $collection->oaRoutes) + $collection->oaRoutes;
        }

        public function get(string $name): ?Route
        {
            return $this->oaRoutes[$name] ?? null;
        }

        public function remove(string|array $name): void
        {
            $this->oaRoutes = array_diff_key($this->oaRoutes, array_flip((array) $name));
        }

        public function all(): array
        {
            $byPriority = [];
            foreach ($this->oaRoutes as $name => $route) {
                $byPriority[$route->oaPriority][$name] = $route;
            }
            krsort($byPriority);

            return array_replace([], ...array_values($byPriority));
        }

        public function getIterator(): array
        {
            return $this->all();
        }

        /** An array gives a prefix for each locale. */
        public function addPrefix(string|array $prefix, array $defaults = [], array $requirements = []): void
        {
            $this->oaPrefix($prefix, true);
            $this->addDefaults($defaults);
            $this->addRequirements($requirements);
        }

        public function oaPrefix(string|array $prefix, bool $slashOnRoot): void
        {
            $routes = [];
            foreach ($this->oaRoutes as $name => $route) {
                $own = is_array($prefix) ? $route->getDefault('_locale') : '';
                $starts = $own === null ? $prefix : [is_array($prefix) ? $prefix[$own] ?? '' : $prefix];
                foreach ($starts as $locale => $start) {
                    $copy = $own === null ? (clone $route)->setDefault('_locale', $locale) : $route;
                    $rest = $route->oaPath === '/' && !$slashOnRoot ? '' : $route->oaPath;
                    $routes[$own === null ? "$name.$locale" : $name] = $copy->setPath(trim($start, ' /') . $rest);
                }
            }
            $this->oaRoutes = $routes;
        }

        public function addNamePrefix(string $prefix): void
        {
            $prefix = \OaGen\isConstant($prefix) ? $prefix : '';
            $names = array_map(static fn (string $name): string => $prefix . $name, array_keys($this->oaRoutes));
            $this->oaRoutes = array_combine($names, array_values($this->oaRoutes));
        }

        /** Any other setter applies to each route. */
        public function __call(string $method, array $arguments): void
        {
            foreach ($this->oaRoutes as $route) {
                $route->$method(...$arguments);
            }
        }
    }

    interface RouterInterface extends Generator\UrlGeneratorInterface
    {
        const OA_IMPLEMENTATION = Router::class;
    }

    class Router implements RouterInterface
    {
        public function generate(string $name, array $parameters = [], int $referenceType = 1): string {}

        /** @return array<string, string> */
        public function match(string $pathinfo): array {}

        /** @return array<string, string> */
        public function matchRequest(\Symfony\Component\HttpFoundation\Request $request): array {}
    }
}

namespace Symfony\Component\Routing\Generator {
    interface UrlGeneratorInterface
    {
        const OA_IMPLEMENTATION = \Symfony\Component\Routing\Router::class;
        const ABSOLUTE_URL = 0;
        const ABSOLUTE_PATH = 1;
        const RELATIVE_PATH = 2;
        const NETWORK_PATH = 3;
    }
}

namespace Symfony\Component\Routing\Attribute {
    class Route
    {
        public array $oaSettings = [];

        public function __construct(
            string|array|null $path = null,
            ?string $name = null,
            array $requirements = [],
            array $options = [],
            array $defaults = [],
            ?string $host = null,
            array|string $methods = [],
            array|string $schemes = [],
            ?string $condition = null,
            ?int $priority = null,
            mixed ...$rest,
        ) {
            $this->oaSettings = compact('path', 'name', 'requirements', 'defaults', 'host', 'methods', 'priority')
                + $rest;
        }
    }
}

namespace Symfony\Component\Routing\Annotation {
    class Route extends \Symfony\Component\Routing\Attribute\Route {}
}

namespace Sensio\Bundle\FrameworkExtraBundle\Configuration {
    class Route extends \Symfony\Component\Routing\Attribute\Route {}
}

namespace Symfony\Component\Routing\Requirement {
    final class Requirement
    {
        const ASCII_SLUG = '[A-Za-z0-9]+(?:-[A-Za-z0-9]+)*';
        const CATCH_ALL = '.+';
        const DATE_YMD = '[0-9]{4}-[0-9]{2}-[0-9]{2}';
        const DIGITS = '[0-9]+';
        const MONGODB_ID = '[0-9a-f]{24}';
        const POSITIVE_INT = '[1-9][0-9]*';
        const UID_BASE32 = '[0-9A-HJKMNP-TV-Z]{26}';
        const UID_BASE58 = '[1-9A-HJ-NP-Za-km-z]{22}';
        const UID_RFC4122 = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
        const UID_RFC9562 = self::UID_RFC4122;
        const ULID = '[0-7][0-9A-HJKMNP-TV-Z]{25}';
        const UUID = self::UID_RFC4122;
        const UUID_V1 = self::UID_RFC4122;
        const UUID_V3 = self::UID_RFC4122;
        const UUID_V4 = self::UID_RFC4122;
        const UUID_V5 = self::UID_RFC4122;
        const UUID_V6 = self::UID_RFC4122;
        const UUID_V7 = self::UID_RFC4122;
        const UUID_V8 = self::UID_RFC4122;
    }

    final class EnumRequirement
    {
        public function __construct(private string|array $cases = []) {}

        public function __toString(): string
        {
            $cases = is_string($this->cases) ? $this->cases::cases() : $this->cases;

            return implode('|', array_map(static fn (object $case): mixed => $case->value, $cases));
        }
    }
}
