<?php

namespace Symfony\Component\HttpKernel {
    use OaGen\Symfony\Config;

    interface HttpKernelInterface
    {
        const MAIN_REQUEST = 1;
        const MASTER_REQUEST = 1;
        const SUB_REQUEST = 2;
    }

    interface KernelInterface extends HttpKernelInterface {}

    class Kernel implements KernelInterface
    {
        protected $environment;
        protected $debug = false;

        public static function oaStart(self $kernel): void
        {
            $kernel->environment = Config::$environment;
        }

        public function getEnvironment(): string
        {
            return $this->environment;
        }

        public function isDebug(): bool
        {
            return false;
        }

        public function getProjectDir(): string
        {
            return \OaGen\Symfony\projectDir();
        }

        /** The routes of bundles count only where a file imports them. */
        public function getBundles(): array
        {
            return [];
        }

        public function getContainer(): object
        {
            return new \Symfony\Component\DependencyInjection\Container();
        }

        protected function prepareContainer(mixed $container): void {}

        public function getCacheDir(): string {}

        public function getLogDir(): string {}
    }

    final class KernelEvents
    {
        const REQUEST = 'kernel.request';
        const EXCEPTION = 'kernel.exception';
        const CONTROLLER = 'kernel.controller';
        const CONTROLLER_ARGUMENTS = 'kernel.controller_arguments';
        const VIEW = 'kernel.view';
        const RESPONSE = 'kernel.response';
        const FINISH_REQUEST = 'kernel.finish_request';
        const TERMINATE = 'kernel.terminate';
    }
}

namespace Symfony\Bundle\FrameworkBundle\Kernel {
    use OaGen\Symfony\RouteLoader;
    use Symfony\Component\Routing\Loader\Configurator\RoutingConfigurator;

    trait MicroKernelTrait
    {
        /** `Config` reads the usual files for every kernel. */
        private function configureContainer(mixed ...$configurators): void {}

        private function configureRoutes(RoutingConfigurator $routes): void
        {
            RouteLoader::importUsualFiles($routes, $this);
        }

        private function getBundlesPath(): string
        {
            return $this->getConfigDir() . '/bundles.php';
        }

        private function getConfigDir(): string
        {
            return $this->getProjectDir() . '/config';
        }
    }
}

namespace Symfony\Component\HttpKernel\Bundle {
    abstract class Bundle {}

    abstract class AbstractBundle extends Bundle {}
}
