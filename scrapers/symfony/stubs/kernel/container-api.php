<?php

// The container and its parameters, as an application's code sees them.

namespace Psr\Container {
    /** It stands in for the shared stub, to name the implementation. */
    interface ContainerInterface
    {
        const OA_IMPLEMENTATION = \Symfony\Component\DependencyInjection\Container::class;
    }
}

namespace Symfony\Component\DependencyInjection {
    use OaGen\Symfony\Config;

    interface ContainerInterface extends \Psr\Container\ContainerInterface
    {
        const OA_IMPLEMENTATION = Container::class;
    }

    class Container implements ContainerInterface
    {
        public function get(string $id): mixed
        {
            return \OaGen\Symfony\Container::get($id);
        }

        public function has(string $id): bool
        {
            return isset(\OaGen\Symfony\Container::BUILT_IN[$id]) || \OaGen\anyBool();
        }

        public function getParameter(string $name): mixed
        {
            return Config::parameter($name);
        }

        public function hasParameter(string $name): bool {}
    }

    class ContainerBuilder extends Container
    {
        public function setParameter(string $name, mixed $value): void
        {
            if (\OaGen\isCertain() && \OaGen\isConstant($name)) {
                Config::$parameters[$name] = $value;
            }
        }

        public function loadFromExtension(string $extension, ?array $values = null): static
        {
            Config::extend($extension, $values);

            return $this;
        }
    }
}

namespace Symfony\Component\DependencyInjection\Exception {
    class InvalidArgumentException extends \InvalidArgumentException {}

    class ServiceNotFoundException extends InvalidArgumentException {}

    class ParameterNotFoundException extends InvalidArgumentException {}
}

namespace Symfony\Component\DependencyInjection\ParameterBag {
    interface ParameterBagInterface
    {
        const OA_IMPLEMENTATION = ParameterBag::class;
    }

    interface ContainerBagInterface extends ParameterBagInterface
    {
        const OA_IMPLEMENTATION = ParameterBag::class;
    }

    class ParameterBag implements ContainerBagInterface
    {
        public function get(string $name): mixed
        {
            return \OaGen\Symfony\Config::parameter($name);
        }

        public function has(string $name): bool {}
    }
}
