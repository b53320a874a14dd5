<?php

namespace yii\di;

use Closure;
use Yii;
use yii\base\{Component, Configurable};

use function OaGen\{assume, eachCase, isConstant, isKnown, isOwnMethod, lazy, parameters, reflect, unknown};
use function OaGen\Support\surely;

class Container
{
    private $definitions = [];
    private $arguments = [];
    private $singletons = [];

    public function set(string $class, mixed $definition = [], array $params = []): static
    {
        $isConfig = isKnown($definition) && is_array($definition) && !isset($definition[0]);
        $definition = is_string($definition) ? ['class' => $definition] : $definition;
        $this->definitions[$class] = $isConfig
            ? $definition + ['class' => $definition['__class'] ?? $class]
            : $definition;
        $this->arguments[$class] = $params;

        return $this;
    }

    public function setSingleton(string $class, mixed $definition = [], array $params = []): static
    {
        $this->singletons[$class] = null;

        return $this->set($class, $definition, $params);
    }

    public function setDefinitions(array $definitions): void
    {
        foreach ($definitions as $class => $definition) {
            $hasArguments = is_array($definition) && isset($definition[0], $definition[1]) && is_array($definition[1]);
            $this->set($class, ...($hasArguments ? $definition : [$definition]));
        }
    }

    public function setSingletons(array $singletons): void
    {
        $this->singletons += array_map(fn (): mixed => null, $singletons);
        $this->setDefinitions($singletons);
    }

    public function __set(string $name, mixed $value): void
    {
        $this->{"set$name"}($value);
    }

    public function has(string $class): bool
    {
        return isset($this->definitions[$class]);
    }

    public function hasSingleton(string $class): bool
    {
        return array_key_exists($class, $this->singletons);
    }

    public function get(mixed $class, array $params = [], array $config = []): mixed
    {
        if (!isConstant($class)) {
            return eachCase($class, fn (mixed $one): mixed => match (true) {
                isConstant($one) => $this->get($one, $params, $config),
                isKnown($one) && $one instanceof Instance => $this->get($one->id, $params, $config),
                default => unknown('the class is computed at run time'),
            });
        }
        $class = ltrim($class, '\\');
        if (!isset($this->definitions[$class])) {
            return $this->build($class, $params, $config);
        }
        if (surely(isset($this->singletons[$class]))) {
            return $this->singletons[$class];
        }
        $object = $this->defined($class, $params + $this->arguments[$class], $config);
        if (array_key_exists($class, $this->singletons)) {
            $this->singletons[$class] = $object;
        }

        return $object;
    }

    private function defined(string $class, array $params, array $config): mixed
    {
        $definition = $this->definitions[$class];
        if ($definition instanceof Closure || (is_array($definition) && isset($definition[0]))) {
            return $definition($this, $params, $config);
        }
        if (!is_array($definition)) {
            return $definition instanceof Instance ? $this->get($definition->id) : $definition;
        }
        $concrete = ltrim($definition['class'], '\\');
        unset($definition['class'], $definition['__class']);
        $config = array_merge($definition, $config);

        return $concrete === $class ? $this->build($class, $params, $config) : $this->get($concrete, $params, $config);
    }

    private function build(string $class, array $params, array $config): mixed
    {
        if (!class_exists($class)) {
            return assume($class);
        }
        $isConfigurable = is_subclass_of($class, Configurable::class);
        if (surely($isConfigurable) && !isOwnMethod($class, '__construct')) {
            return new $class(...$params, ...[$config]);
        }
        $params += $config['__construct()'] ?? [];
        unset($config['__construct()']);
        $wanted = method_exists($class, '__construct') ? parameters([$class, '__construct']) : [];
        $arguments = array_map(
            fn (int $index): mixed => $this->argument($wanted[$index], $index, $params),
            array_keys($wanted)
        );
        if (surely($isConfigurable) && $arguments !== [] && $config !== []) {
            $arguments[count($arguments) - 1] = $config;

            return new $class(...$arguments);
        }

        return Yii::configure(new $class(...$arguments), $config);
    }

    private function argument(array $wanted, int $index, array $given): mixed
    {
        foreach ([$index, $wanted['name']] as $key) {
            if (array_key_exists($key, $given)) {
                return isKnown($given[$key]) && $given[$key] instanceof Instance ? $given[$key]->get() : $given[$key];
            }
        }

        return $wanted['class'] === null ? $wanted['default'] : $this->oaService($wanted['class']);
    }

    /** A service is made when it is first used. */
    public function oaService(string $class): mixed
    {
        return match (true) {
            surely($this->has($class)) => $this->get($class),
            class_exists($class) && !reflect($class)['abstract'] => lazy($class),
            default => assume($class),
        };
    }

    public function invoke(callable $callback, array $params = []): mixed
    {
        return \OaGen\invoke($callback, $params);
    }
}

class Instance
{
    public function __construct(public string $id) {}

    public static function of(string $id): static
    {
        return new static($id);
    }

    public static function ensure(mixed $reference, ?string $type = null): mixed
    {
        return match (true) {
            !isKnown($reference) => $type === null ? $reference : assume($type),
            is_array($reference) => Yii::createObject($reference + ['class' => $type]),
            is_string($reference) => self::of($reference)->get(),
            $reference instanceof self => $reference->get(),
            default => $reference,
        };
    }

    public function get(): mixed
    {
        return Yii::$app->has($this->id) ? Yii::$app->get($this->id) : Yii::$container->get($this->id);
    }
}

class ServiceLocator extends Component
{
    private $oaDefinitions = [];
    private $oaComponents = [];

    public function __get(string $name): mixed
    {
        return $this->has($name) ? $this->get($name) : parent::__get($name);
    }

    public function has(string $id, bool $checkInstance = false): bool
    {
        return isset($this->oaDefinitions[$id]);
    }

    public function get(string $id, bool $throwException = true): mixed
    {
        if (!isConstant($id)) {
            return unknown('the component is chosen at run time');
        }
        if (surely(isset($this->oaComponents[$id]))) {
            return $this->oaComponents[$id];
        }
        if (surely(!isset($this->oaDefinitions[$id]))) {
            return $throwException ? unknown("no config file names the component `$id`") : null;
        }
        $definition = $this->oaDefinitions[$id];
        $isReady = isKnown($definition) && is_object($definition) && !$definition instanceof Closure;

        return $this->oaComponents[$id] = $isReady ? $definition : Yii::createObject($definition);
    }

    public function set(string $id, mixed $definition): void
    {
        unset($this->oaComponents[$id]);
        $this->oaDefinitions[$id] = $definition;
    }

    public function clear(string $id): void
    {
        unset($this->oaComponents[$id], $this->oaDefinitions[$id]);
    }

    public function getComponents(bool $returnDefinitions = true): array
    {
        return $returnDefinitions ? $this->oaDefinitions : $this->oaComponents;
    }

    public function setComponents(array $components): void
    {
        foreach ($components as $id => $component) {
            if (isConstant($id)) {
                $this->set($id, $component);
            }
        }
    }
}
