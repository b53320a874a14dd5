<?php

namespace Slim {
    use OaGen\Slim\Framework;
    use Psr\Http\Message\ResponseFactoryInterface;

    use function OaGen\isKnown;

    class App extends Routing\RouteCollectorProxy implements \Psr\Http\Server\RequestHandlerInterface
    {
        use \OaGen\Slim\HasMiddleware;

        public $oaVersion = 4;
        public $oaContainer = null;
        public $oaRouter = null;
        public $oaOpenGroups = [];
        public $oaMessageClasses = [];
        private $oaServed = null;

        /** Slim 4 takes a response factory and a container. Slim 3 takes a container or its values. */
        public function __construct(mixed $first = [], mixed $container = null)
        {
            $this->oaApp = Framework::$app = $this;
            $this->oaRouter = new Router();
            $this->oaContainer = $container;
            $isFourth = isKnown($first) ? $first instanceof ResponseFactoryInterface : func_num_args() > 1;
            if ($isFourth !== true) {
                $this->oaVersion = 3;
                $this->oaContainer = match (true) {
                    !isKnown($first) => new Container(),
                    is_array($first) => new Container($first),
                    default => $first,
                };
                if ($this->oaContainer instanceof Container) {
                    $this->oaRouter = $this->oaContainer['router'];
                }
            }
            $this->oaMessageClasses = Framework::messageClasses();
        }

        public function oaStrategy(): mixed
        {
            $isSet = $this->oaVersion === 3 && $this->oaContainer->has('foundHandler') === true;

            return $this->oaRouter->oaStrategy
                ?? ($isSet ? $this->oaContainer->get('foundHandler') : new Handlers\Strategies\RequestResponse());
        }

        public function addRoutingMiddleware(): Middleware\RoutingMiddleware {}

        public function addBodyParsingMiddleware(array $bodyParsers = []): Middleware\BodyParsingMiddleware {}

        public function addErrorMiddleware(bool $displayErrorDetails): Middleware\ErrorMiddleware
        {
            $resolver = $this->getCallableResolver();
            $this->add($errors = new Middleware\ErrorMiddleware($resolver, null, $displayErrorDetails));

            return $errors;
        }

        /** A request like the one that the front controller serves. */
        public function oaRequest(): object
        {
            return $this->oaServed === null ? \OaGen\allocate($this->oaMessageClasses[0]) : clone $this->oaServed;
        }

        public function run(mixed $request = null): never
        {
            $request = \OaGen\withoutNull($request);
            if (isKnown($request) && \OaGen\Support\surely($request instanceof \OaGen\Psr\ServerRequest)) {
                $this->oaServed = $request;
            }
            throw new \OaGen\Http\Served();
        }

        public function handle(mixed $request): never
        {
            $this->run($request);
        }

        public function process(mixed $request, mixed $response): never
        {
            $this->run($request);
        }

        /** Middleware of Slim 3 may declare the next layer as the application. */
        public function __invoke(object $request): mixed
        {
            return (new \OaGen\Slim\Next())->handle($request);
        }
    }

    class Container extends \Pimple\Container implements \Interop\Container\ContainerInterface
    {
        public function __construct(array $values = [])
        {
            parent::__construct(['router' => new Router()]);
            parent::__construct($values);
            $settings = $values['settings'] ?? [];
            $defaults = ['displayErrorDetails' => false];
            $this['settings'] = new Collection(isKnown($settings) ? $settings + $defaults : $settings);
            $this['request'] = fn (): Http\Request => \OaGen\allocate(Http\Request::class);
            $this['response'] = fn (): Http\Response => new Http\Response();
            $this['callableResolver'] = fn (self $container): object => new CallableResolver($container);
        }

        public function get(string $id): mixed
        {
            return $this->offsetGet($id);
        }

        public function has(string $id): bool
        {
            return $this->offsetExists($id);
        }

        public function __get(string $name): mixed
        {
            return $this->offsetGet($name);
        }

        public function __isset(string $name): bool
        {
            return $this->offsetExists($name);
        }
    }

    class Collection implements \ArrayAccess, \Countable, \IteratorAggregate
    {
        public function __construct(protected mixed $data = []) {}

        public function get(string $key, mixed $default = null): mixed
        {
            return $this->data[$key] ?? $default;
        }

        public function set(string $key, mixed $value): void
        {
            $this->data[$key] = $value;
        }

        public function has(string $key): bool
        {
            return isset($this->data[$key]);
        }

        public function replace(array $items): void
        {
            $this->data = array_replace($this->data, $items);
        }

        public function all(): mixed
        {
            return $this->data;
        }

        public function offsetGet(mixed $key): mixed
        {
            return $this->get($key);
        }

        public function offsetSet(mixed $key, mixed $value): void
        {
            $this->set($key, $value);
        }

        public function offsetExists(mixed $key): bool
        {
            return $this->has($key);
        }

        public function getIterator(): mixed
        {
            return $this->data;
        }

        public function count(): int {}
    }

    class ResponseEmitter
    {
        public function emit(mixed $response): void {}
    }
}

namespace Slim\Factory {
    use OaGen\Slim\ResponseFactory;
    use Slim\App;

    class AppFactory
    {
        protected static $container = null;

        public static function create(mixed $responseFactory = null, mixed $container = null): App
        {
            return new App(new ResponseFactory(), $container ?? self::$container);
        }

        public static function createFromContainer(mixed $container): App
        {
            return self::create(null, $container);
        }

        public static function setContainer(mixed $container): void
        {
            self::$container = $container;
        }

        public static function determineResponseFactory(): ResponseFactory {}

        /** The other setters. */
        public static function __callStatic(string $name, array $arguments): void {}
    }

    class ServerRequestCreatorFactory
    {
        public static function create(): self {}

        public function createServerRequestFromGlobals(): \Slim\Http\Request {}
    }
}

namespace DI\Bridge\Slim {
    class Bridge
    {
        public static function create(mixed $container = null): \Slim\App
        {
            $app = \Slim\Factory\AppFactory::create(null, $container ?? new \DI\Container());
            $app->getContainer()->set(\Slim\App::class, $app);
            $app->getRouteCollector()->setDefaultInvocationStrategy(new ControllerInvoker());

            return $app;
        }
    }

    class App extends \Slim\App
    {
        public function __construct()
        {
            $builder = new \DI\ContainerBuilder();
            $this->configureContainer($builder);
            parent::__construct($builder->build());
            $this->getRouteCollector()->setDefaultInvocationStrategy(new ControllerInvoker());
        }

        protected function configureContainer(\DI\ContainerBuilder $builder): void {}
    }

    class ControllerInvoker
    {
        public function __invoke(mixed $callable, object $request, object $response, array $arguments): mixed
        {
            $given = ['request' => $request, 'response' => $response] + $arguments + $request->getAttributes();

            return \OaGen\invoke($callable, $given);
        }
    }
}
