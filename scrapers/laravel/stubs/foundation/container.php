<?php

namespace Illuminate\Contracts\Container {
    interface Container extends \Psr\Container\ContainerInterface {}

    interface ContextualAttribute {}

    class BindingResolutionException extends \Exception {}
}

namespace Illuminate\Container {
    use Closure;
    use Illuminate\Foundation\Application;
    use Illuminate\Foundation\Http\FormRequest;
    use OaGen\Laravel\Services;
    use Spatie\LaravelData\Dto;

    use function OaGen\allocate;
    use function OaGen\assume;
    use function OaGen\attempt;
    use function OaGen\attributes;
    use function OaGen\eachCase;
    use function OaGen\invoke;
    use function OaGen\isConstant;
    use function OaGen\isKnown;
    use function OaGen\DI\soleImplementation;
    use function OaGen\lazy;
    use function OaGen\parameters;
    use function OaGen\unknown;
    use function OaGen\withoutNull;

    /** What is bound on only some paths counts as bound, which is why each lookup goes through `withoutNull`. */
    class Container implements \ArrayAccess, \Illuminate\Contracts\Container\Container
    {
        protected static $instance;

        protected $bindings = [];
        protected $instances = [];
        protected $aliases = [];
        public $contextual = [];
        private $shared = [];
        private $extenders = [];
        private $tags = [];

        /** The chain of bindings that is being followed, since a binding may lead back to itself. */
        private $resolving = [];

        public static function getInstance(): static
        {
            return self::$instance ?? new Application();
        }

        public static function setInstance(?Container $container = null): ?Container
        {
            return self::$instance = $container;
        }

        public function bind(mixed $abstract, mixed $concrete = null, bool $shared = false): void
        {
            if (isConstant($abstract)) {
                $this->bindings[$abstract] = $concrete ?? $abstract;
                if ($shared) {
                    $this->shared[$abstract] = true;
                }
            }
        }

        public function bindIf(string $abstract, mixed $concrete = null, bool $shared = false): void
        {
            if (!$this->isRegistered($abstract)) {
                $this->bind($abstract, $concrete, $shared);
            }
        }

        public function singleton(mixed $abstract, mixed $concrete = null): void
        {
            $this->bind($abstract, $concrete, true);
        }

        public function singletonIf(string $abstract, mixed $concrete = null): void
        {
            $this->bindIf($abstract, $concrete, true);
        }

        public function scoped(string $abstract, mixed $concrete = null): void
        {
            $this->bind($abstract, $concrete, true);
        }

        public function scopedIf(string $abstract, mixed $concrete = null): void
        {
            $this->bindIf($abstract, $concrete, true);
        }

        public function instance(string $abstract, mixed $instance): mixed
        {
            if (isConstant($abstract)) {
                $this->instances[$abstract] = $instance;
            }

            return $instance;
        }

        public function alias(string $abstract, string $alias): void
        {
            if (isConstant($alias) && $alias !== $abstract) {
                $this->aliases[$alias] = $abstract;
            }
        }

        public function extend(string $abstract, Closure $closure): void
        {
            if (isConstant($abstract) && !isset(Services::NAMES[$abstract]) && !isset(Services::CLASSES[$abstract])) {
                $this->extenders[$abstract] = $closure;
            }
        }

        public function when(array|string $concrete): ContextualBindingBuilder
        {
            return new ContextualBindingBuilder($this, (array) $concrete);
        }

        public function tag(array|string $abstracts, mixed ...$tags): void
        {
            foreach (is_array($tags[0]) ? $tags[0] : $tags as $tag) {
                $this->tags[$tag] = [...$this->tags[$tag] ?? [], ...(array) $abstracts];
            }
        }

        public function tagged(string $tag): iterable
        {
            return array_map(fn (string $abstract) => $this->make($abstract), $this->tags[$tag] ?? []);
        }

        public function make(mixed $abstract, array $parameters = []): mixed
        {
            if (isConstant($abstract)) {
                return withoutNull($this->instances[$abstract] ?? null)
                    ?? $this->provide($abstract, $parameters)
                    ?? $this->build($abstract, $parameters);
            }

            return eachCase($abstract, fn (mixed $one) => isConstant($one)
                ? $this->make($one, $parameters)
                : unknown('what the container is asked for is computed at run time'));
        }

        /** Whether the application or the framework says what stands behind the name. */
        public function isRegistered(string $abstract): bool
        {
            return isset(Services::NAMES[$abstract]) || withoutNull(
                $this->instances[$abstract] ?? $this->bindings[$abstract] ?? $this->aliases[$abstract] ?? null,
            ) !== null;
        }

        /** Null where a new object of the class will do. */
        public function provide(string $abstract, array $parameters = []): mixed
        {
            $instance = withoutNull($this->instances[$abstract] ?? null);
            if ($instance !== null) {
                return $instance;
            }
            $concrete = withoutNull($this->bindings[$abstract] ?? $this->aliases[$abstract] ?? null);
            if ($concrete !== null && withoutNull($this->resolving[$abstract] ?? null) === null) {
                return $this->follow($abstract, $concrete, $parameters);
            }
            $service = Services::NAMES[$abstract] ?? null;
            if ($service !== null) {
                return $this->make($service, $parameters);
            }
            if (is_subclass_of($abstract, FormRequest::class) || is_subclass_of($abstract, Dto::class)) {
                return $abstract::resolveFor($this->instances['request']);
            }
            if (withoutNull($this->contextual[$abstract] ?? null) !== null) {
                return $this->build($abstract, $parameters);
            }
            if (is_subclass_of($abstract, \Illuminate\Http\Request::class)) {
                return $abstract::createFrom($this->instances['request']);
            }

            return Services::special($abstract) ?? (interface_exists($abstract) ? $this->guess($abstract) : null);
        }

        private function follow(string $abstract, mixed $concrete, array $parameters): mixed
        {
            $outer = $this->resolving;
            $this->resolving[$abstract] = true;
            $object = attempt(fn () => eachCase($concrete, fn (mixed $one) => match (true) {
                $one instanceof Closure => $one($this, $parameters),
                $one === $abstract => $this->build($one, $parameters),
                default => $this->make($one, $parameters),
            }));
            $this->resolving = $outer;
            $object = withoutNull($object);
            if ($object === null || !isKnown($object)) {
                return class_exists($abstract) ? lazy($abstract) : $this->guess($abstract) ?? $object;
            }
            $extender = withoutNull($this->extenders[$abstract] ?? null);
            if ($extender !== null) {
                $object = $extender($object, $this);
            }
            if ($parameters === [] && withoutNull($this->shared[$abstract] ?? null)) {
                $this->instances[$abstract] = $object;
            }

            return $object;
        }

        /** For an interface with no binding. */
        private function guess(string $interface): mixed
        {
            foreach (attributes($interface) as ['class' => $attribute, 'arguments' => $arguments]) {
                if ($attribute === Attributes\Bind::class) {
                    return $this->make($arguments[0] ?? $arguments['concrete']);
                }
            }
            $sole = soleImplementation($interface);

            return $sole === null ? null : $this->make($sole);
        }

        public function build(mixed $concrete, array $parameters = []): mixed
        {
            $class = Services::CLASSES[$concrete] ?? $concrete;
            if (!class_exists($class)) {
                return interface_exists($class) || str_contains($class, '\\')
                    ? assume($class)
                    : unknown("nothing in the project binds `$class`");
            }
            $needs = withoutNull($this->contextual[$class] ?? null);
            if (($needs === null && $parameters === []) || !method_exists($class, '__construct')) {
                return lazy($class);
            }
            $object = allocate($class);
            $dependencies = $needs === null ? [] : parameters([$object, '__construct']);
            foreach ($dependencies as ['name' => $name, 'class' => $type]) {
                $given = withoutNull($needs['$' . $name] ?? $needs[$type ?? ''] ?? null);
                if ($given !== null) {
                    $parameters[$name] ??= match (true) {
                        isKnown($given) && $given instanceof Closure => $given($this),
                        $type !== null && is_string($given) => $this->make($given),
                        default => $given,
                    };
                }
            }
            attempt(fn () => invoke([$object, '__construct'], $parameters));

            return $object;
        }

        /** Makes one object now for each shared class, so that every branch of a request sees the same. */
        public function shareSingletons(): void
        {
            foreach ($this->shared as $abstract => $_) {
                $concrete = withoutNull($this->bindings[$abstract]);
                if (isConstant($concrete) && withoutNull($this->contextual[$concrete] ?? null) === null) {
                    $this->make($abstract);
                }
            }
            foreach (Services::CLASSES as $name => $class) {
                if (!$this->isRegistered($name)) {
                    $this->instances[$name] = $this->build($class);
                }
            }
        }

        public function makeWith(string $abstract, array $parameters = []): mixed
        {
            return $this->make($abstract, $parameters);
        }

        public function get(string $id): mixed
        {
            return $this->make($id);
        }

        public function call(mixed $callback, array $parameters = [], ?string $defaultMethod = null): mixed
        {
            if (isConstant($callback) && is_string($callback) && !function_exists($callback)) {
                $parts = explode('@', str_replace('::', '@', $callback));
                $callback = [$parts[0], $parts[1] ?? $defaultMethod ?? '__invoke'];
            }
            if (isConstant($callback) && is_array($callback)) {
                $callback[0] = $this->make($callback[0]);
            }

            return invoke($callback, $parameters);
        }

        public function factory(string $abstract): Closure
        {
            return fn () => $this->make($abstract);
        }

        public function wrap(Closure $callback, array $parameters = []): Closure
        {
            return fn () => $this->call($callback, $parameters);
        }

        /** A middleware or a package may bind more than the boot shows. */
        public function bound(string $abstract): bool
        {
            return (isConstant($abstract) && $this->isRegistered($abstract)) || \OaGen\anyBool();
        }

        public function has(string $id): bool
        {
            return $this->bound($id);
        }

        public function resolved(string $abstract): bool {}

        public function isShared(string $abstract): bool {}

        public function resolving(mixed $abstract, ?Closure $callback = null): void {}

        public function beforeResolving(mixed $abstract, ?Closure $callback = null): void {}

        public function afterResolving(mixed $abstract, ?Closure $callback = null): void {}

        public function rebinding(string $abstract, Closure $callback): void {}

        public function refresh(string $abstract, mixed $target, string $method): void {}

        public function forgetInstance(string $abstract): void {}

        public function forgetScopedInstances(): void {}

        public function offsetExists(mixed $key): bool
        {
            return $this->bound($key);
        }

        public function offsetGet(mixed $key): mixed
        {
            return $this->make($key);
        }

        public function offsetSet(mixed $key, mixed $value): void
        {
            $value instanceof Closure ? $this->bind($key, $value) : $this->instance($key, $value);
        }

        public function offsetUnset(mixed $key): void {}

        public function __get(string $key): mixed
        {
            return $this->make($key);
        }
    }

    class ContextualBindingBuilder
    {
        private $need;

        public function __construct(private Container $container, private array $classes) {}

        public function needs(string $abstract): static
        {
            $this->need = $abstract;

            return $this;
        }

        public function give(mixed $implementation): void
        {
            foreach ($this->classes as $class) {
                $this->container->contextual[$class][$this->need] = $implementation;
            }
        }

        public function giveTagged(string $tag): void
        {
            $this->give(static fn (Container $container) => $container->tagged($tag));
        }

        public function giveConfig(string $key, mixed $default = null): void
        {
            $this->give(static fn () => config($key, $default));
        }
    }
}
