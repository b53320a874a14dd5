<?php

namespace DI {
    use Closure;
    use OaGen\DI\Construction;
    use OaGen\DI\Recipe;
    use Psr\Container\ContainerInterface;

    use function OaGen\attempt;
    use function OaGen\invoke;
    use function OaGen\isConstant;
    use function OaGen\isKnown;
    use function OaGen\unknown;
    use function OaGen\withoutNull;

    interface FactoryInterface {}
    class NotFoundException extends \Exception implements \Psr\Container\NotFoundExceptionInterface {}
    class DependencyException extends \Exception implements \Psr\Container\ContainerExceptionInterface {}

    class Container implements ContainerInterface, FactoryInterface, \Invoker\InvokerInterface
    {
        /** Services can be asked for before there is an application that holds the container. */
        public static $oaLatest = null;

        /** Each value is in a list of one, so that null can be told from nothing. */
        private $definitions = [];
        private $services = [];

        public function __construct(mixed $definitions = [])
        {
            self::$oaLatest = $this;
            foreach ($definitions as $id => $definition) {
                $this->set($id, $definition);
            }
        }

        public function set(string $name, mixed $value): void
        {
            if (!isConstant($name)) {
                return;
            }
            if (isKnown($value) && $value instanceof Recipe) {
                $value->previous = $this->definitions[$name] ?? null;
            }
            $this->definitions[$name] = [$value];
            unset($this->services[$name]);
        }

        public function has(string $id): bool
        {
            return $this->oaDefinition($id) !== null || class_exists($id);
        }

        public function get(string $id): mixed
        {
            if (!isConstant($id)) {
                return unknown('the name of the service is computed at run time');
            }
            $known = withoutNull($this->services[$id] ?? null);
            if ($known !== null) {
                return $known[0];
            }
            $this->services[$id] = [unknown("`$id` needs itself")];
            $this->services[$id] = [$this->make($id)];

            return $this->services[$id][0];
        }

        public function make(string $name, array $parameters = []): mixed
        {
            $definition = $this->oaDefinition($name);

            return match (true) {
                $definition !== null => $this->oaResolve($definition[0], $name),
                $this instanceof $name => $this,
                class_exists($name) => (new Construction(null, $parameters))->make($this, $name),
                default => unknown("the container was not seen to hold `$name`"),
            };
        }

        public function call(mixed $callable, array $parameters = []): mixed
        {
            if (is_array($callable) && is_string($callable[0])) {
                $callable = [$this->get($callable[0]), $callable[1]];
            }

            return invoke(is_string($callable) ? $this->get($callable) : $callable, $parameters);
        }

        public function injectOn(object $instance): object
        {
            foreach (\OaGen\DI\injectedProperties($instance) as $property => $id) {
                \OaGen\setProperty($instance, $property, $this->get($id));
            }

            return $instance;
        }

        public function oaDefinition(string $id): ?array
        {
            $own = withoutNull($this->definitions[$id] ?? null);
            if ($own !== null) {
                return $own;
            }
            $class = \OaGen\DI\wildcardTarget($this->definitions, $id);

            return $class === null ? null : [new Construction($class)];
        }

        public function oaResolve(mixed $definition, string $id): mixed
        {
            if (!isKnown($definition) || isConstant($definition)) {
                return $definition;
            }
            if ($definition instanceof Closure) {
                $definition = factory($definition);
            }
            if ($definition instanceof Recipe || $definition instanceof Construction) {
                return attempt(fn (): mixed => $definition->make($this, $id)) ?? unknown("`$id` cannot be made");
            }

            return is_array($definition)
                ? array_map(fn (mixed $item): mixed => $this->oaResolve($item, $id), $definition)
                : $definition;
        }
    }

    class ContainerBuilder
    {
        private $sources = [];

        public function addDefinitions(mixed ...$definitions): self
        {
            foreach ($definitions as $source) {
                $this->sources[] = is_string($source) ? require $source : $source;
            }

            return $this;
        }

        public function build(): Container
        {
            $container = new Container();
            foreach ($this->sources as $definitions) {
                foreach ($definitions as $id => $definition) {
                    $container->set($id, $definition);
                }
            }

            return $container;
        }

        public static function buildDevContainer(): Container
        {
            return new Container();
        }

        /** Switches, such as `useAttributes()` and `enableCompilation()`. */
        public function __call(string $name, array $arguments): self
        {
            return $this;
        }
    }

    function autowire(?string $className = null): Construction
    {
        return new Construction($className);
    }

    function create(?string $className = null): Construction
    {
        return new Construction($className);
    }

    function object(?string $className = null): Construction
    {
        return new Construction($className);
    }

    function factory(mixed $factory): Recipe
    {
        return new Recipe(function (Container $container, Recipe $recipe) use ($factory): mixed {
            $own = [ContainerInterface::class => $container, Container::class => $container];
            $named = $container->oaResolve($recipe->parameters, '');
            $first = \OaGen\parameters($factory)[0] ?? null;
            if ($first !== null && $first['type'] === null) {
                $named += [$first['name'] => $container];
            }

            return $container->call($factory, $named + $own);
        });
    }

    function get(string $entryName): Recipe
    {
        return new Recipe(fn (Container $container): mixed => $container->get($entryName));
    }

    function value(mixed $value): Recipe
    {
        return new Recipe(fn (): mixed => $value);
    }

    function env(string $variableName, mixed $defaultValue = null): Recipe
    {
        return new Recipe(fn (Container $container): mixed => getenv($variableName)
            ?: $container->oaResolve($defaultValue, $variableName)
            ?? \OaGen\anyString());
    }

    function string(string $expression): string {}

    function decorate(callable $callable): Recipe
    {
        return new Recipe(fn (Container $container, Recipe $recipe, string $id): mixed
            => $callable($container->oaResolve($recipe->previous[0] ?? autowire(), $id), $container));
    }

    function add(mixed $values): Recipe
    {
        return new Recipe(fn (Container $container, Recipe $recipe, string $id): array => array_merge(
            $container->oaResolve($recipe->previous[0] ?? [], $id),
            $container->oaResolve(is_array($values) ? $values : [$values], $id),
        ));
    }
}

namespace Invoker {
    interface InvokerInterface {}
}

namespace OaGen\DI {
    use DI\Container;

    /** The id of the service for each property that has `#[Inject]` or `@Inject`. */
    function injectedProperties(object $object): array {}

    /** The class that a definition such as `'App\*Interface' => autowire('App\Sql*')` gives for this id. */
    function wildcardTarget(array $definitions, string $id): ?string {}

    /** A definition that a closure fulfils. */
    final class Recipe
    {
        public $previous = null;
        public $parameters = [];

        public function __construct(private \Closure $work) {}

        public function parameter(string $parameter, mixed $value): self
        {
            $this->parameters[$parameter] = $value;

            return $this;
        }

        public function make(Container $container, string $id): mixed
        {
            return ($this->work)($container, $this, $id);
        }
    }

    /** What `autowire()` and `create()` give. */
    final class Construction
    {
        private $properties = [];
        private $calls = [];

        public function __construct(private ?string $class, private array $arguments = []) {}

        public function constructor(mixed ...$parameters): self
        {
            $this->arguments = $parameters;

            return $this;
        }

        public function constructorParameter(string|int $parameter, mixed $value): self
        {
            $this->arguments[$parameter] = $value;

            return $this;
        }

        public function property(string $property, mixed $value): self
        {
            $this->properties[$property] = $value;

            return $this;
        }

        public function method(string $method, mixed ...$parameters): self
        {
            $this->calls[] = [$method, $parameters];

            return $this;
        }

        public function methodParameter(string $method, string|int $parameter, mixed $value): self
        {
            $this->calls[] = [$method, [$parameter => $value]];

            return $this;
        }

        public function lazy(): self
        {
            return $this;
        }

        public function make(Container $container, string $id): object
        {
            $class = $this->class ?? $id;
            $object = $this->arguments === [] ? \OaGen\lazy($class) : \OaGen\allocate($class);
            if ($this->arguments !== []) {
                $given = [];
                $parameters = \OaGen\parameters([$object, '__construct']);
                foreach ($container->oaResolve($this->arguments, $id) as $key => $value) {
                    $given[is_int($key) ? $parameters[$key]['name'] ?? $key : $key] = $value;
                }
                \OaGen\invoke([$object, '__construct'], $given);
            }
            foreach ($this->properties as $name => $value) {
                \OaGen\setProperty($object, $name, $container->oaResolve($value, $id));
            }
            foreach ($this->calls as [$method, $arguments]) {
                $object->$method(...$container->oaResolve($arguments, $id));
            }

            return $container->injectOn($object);
        }
    }
}
