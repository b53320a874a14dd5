<?php

namespace Illuminate\Routing {
    abstract class Controller
    {
        protected $middleware = [];

        public function middleware(mixed $middleware, array $options = []): ControllerMiddlewareOptions
        {
            $entry = new ControllerMiddlewareOptions($middleware, $options['only'] ?? null, $options['except'] ?? null);

            return $this->middleware[] = $entry;
        }

        public function getMiddleware(): array
        {
            return $this->middleware;
        }

        public function callAction(string $method, array $parameters): mixed
        {
            return $this->$method(...array_values($parameters));
        }
    }

    class ControllerMiddlewareOptions extends Controllers\Middleware {}
}

namespace Illuminate\Routing\Controllers {
    interface HasMiddleware {}

    class Middleware
    {
        public function __construct(public mixed $middleware, public mixed $only = null, public mixed $except = null) {}

        public function only(mixed ...$only): static
        {
            $this->only = is_array($only[0]) ? $only[0] : $only;

            return $this;
        }

        public function except(mixed ...$except): static
        {
            $this->except = is_array($except[0]) ? $except[0] : $except;

            return $this;
        }

        public function appliesTo(string $method): bool
        {
            return ($this->only === null || in_array($method, (array) $this->only, true))
                && ($this->except === null || !in_array($method, (array) $this->except, true));
        }
    }
}

namespace OaGen\Laravel {
    use Illuminate\Routing\Controller;
    use Illuminate\Routing\Controllers\HasMiddleware;
    use Illuminate\Routing\Controllers\Middleware;
    use Illuminate\Routing\Route;

    use function OaGen\attributes;
    use function OaGen\isConstant;
    use function OaGen\isKnown;
    use function OaGen\isOwnMethod;

    /** The middleware that a controller asks for: in its constructor, by `HasMiddleware`, or with attributes. */
    final class ControllerMiddleware
    {
        /** The class whose constructor ran last, and its entries. A controller's routes mostly stand together. */
        private static $last = [null, []];

        /** For the route table, where there is no request. */
        public static function declared(mixed $class, string $method): array
        {
            if (!isConstant($class) || !class_exists($class)) {
                return [];
            }
            if (self::$last[0] !== $class) {
                $asks = static fn () => array_map(
                    static fn (Middleware $it) => [namesOnly($it->middleware), $it->only, $it->except],
                    self::entries($class, mentionsMiddleware($class) ? \OaGen\lazy($class) : null),
                );
                self::$last = [$class, array_map(static fn (array $it) => new Middleware(...$it), aside($asks) ?? [])];
            }

            return self::applying([...self::$last[1], ...self::attributed($class, $method)], $method);
        }

        public static function of(mixed $controller, string $method): array
        {
            if (!isKnown($controller) || !is_object($controller)) {
                return [];
            }
            $entries = [...self::entries($controller::class, $controller), ...self::attributed($controller, $method)];

            return self::applying($entries, $method);
        }

        /** @return list<Middleware> */
        private static function entries(string $class, ?object $controller): array
        {
            $listed = match (true) {
                is_subclass_of($class, HasMiddleware::class) => $class::middleware(),
                $controller === null => [],
                isOwnMethod($class, 'getControllerMiddleware') => $controller->getControllerMiddleware(),
                $controller instanceof Controller => $controller->getMiddleware(),
                default => [],
            };
            $entries = [];
            foreach (isKnown($listed) ? $listed : [] as $entry) {
                $entries[] = isKnown($entry) && $entry instanceof Middleware ? $entry : new Middleware($entry);
            }

            return $entries;
        }

        private static function attributed(object|string $class, string $method): array
        {
            $entries = [];
            $attributes = [...attributes($class), ...attributes($class, $method)];
            foreach ($attributes as ['class' => $name, 'arguments' => $given]) {
                if ($name === 'Illuminate\Routing\Attributes\Controllers\Middleware') {
                    $entries[] = new Middleware(...$given);
                } elseif ($name === 'Illuminate\Routing\Attributes\Controllers\Authorize') {
                    $ability = Route::authorizing($given[0] ?? $given['ability'], $given[1] ?? $given['models'] ?? []);
                    $entries[] = new Middleware($ability, $given['only'] ?? null, $given['except'] ?? null);
                }
            }

            return $entries;
        }

        private static function applying(array $entries, string $method): array
        {
            $middleware = [];
            foreach ($entries as $entry) {
                if ($entry->appliesTo($method)) {
                    $middleware[] = $entry->middleware;
                }
            }

            return $middleware;
        }
    }
}
