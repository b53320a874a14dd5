<?php

namespace Pimple {
    use Closure;

    use function OaGen\isConstant;
    use function OaGen\unknown;
    use function OaGen\withoutNull;

    interface ServiceProviderInterface {}

    class Container implements \ArrayAccess
    {
        private $definitions = [];
        private $services = [];

        public function __construct(array $values = [])
        {
            foreach ($values as $id => $value) {
                $this->offsetSet($id, $value);
            }
        }

        public function offsetSet(mixed $id, mixed $value): void
        {
            if (isConstant($id)) {
                $this->definitions[$id] = [$value];
                unset($this->services[$id]);
            }
        }

        public function offsetGet(mixed $id): mixed
        {
            $known = withoutNull($this->services[$id] ?? null) ?? withoutNull($this->definitions[$id] ?? null);
            if ($known === null || !isConstant($id)) {
                return unknown("the container was not seen to hold `$id`");
            }
            if (isset($known[1]) || !\OaGen\isKnown($known[0]) || !$known[0] instanceof Closure) {
                return $known[0];
            }
            $this->services[$id] = [unknown("`$id` needs itself"), true];
            $service = \OaGen\attempt(fn (): mixed => $known[0]($this)) ?? unknown("`$id` cannot be made");
            $this->services[$id] = [$service, true];

            return $service;
        }

        public function offsetExists(mixed $id): bool
        {
            return withoutNull($this->definitions[$id] ?? null) !== null;
        }

        public function offsetUnset(mixed $id): void
        {
            unset($this->definitions[$id], $this->services[$id]);
        }

        public function factory(callable $callable): callable
        {
            return $callable;
        }

        public function protect(callable $callable): Closure
        {
            return fn (): callable => $callable;
        }

        public function raw(string $id): mixed
        {
            return $this->definitions[$id][0];
        }

        public function extend(string $id, callable $callable): void
        {
            $inner = $this->definitions[$id][0];
            $this->offsetSet($id, fn (self $container): mixed => $callable($inner($container), $container));
        }

        public function keys(): array
        {
            return array_keys($this->definitions);
        }

        public function register(ServiceProviderInterface $provider, array $values = []): static
        {
            $provider->register($this);
            self::__construct($values);

            return $this;
        }
    }
}

namespace Pimple\Psr11 {
    class Container implements \Psr\Container\ContainerInterface
    {
        public function __construct(private \Pimple\Container $pimple) {}

        public function get(string $id): mixed
        {
            return $this->pimple[$id];
        }

        public function has(string $id): bool
        {
            return $this->pimple->offsetExists($id);
        }
    }
}
