<?php

namespace Laravel\Lumen {
    class Application extends \Illuminate\Foundation\Application
    {
        public $router;

        public function __construct(?string $basePath = null)
        {
            parent::__construct($basePath);
            $this->router = $this->make('router');
            $this->router->isLumen = true;
        }

        /** It loads a config file, and all are loaded anyway. Laravel's namesake would start a new application. */
        public function configure(string $name): void {}

        public function middleware(array|string $middleware): static
        {
            $this->router->globalMiddleware = [...$this->router->globalMiddleware, ...(array) $middleware];

            return $this;
        }

        public function routeMiddleware(array $middleware): static
        {
            foreach ($middleware as $name => $class) {
                $this->router->aliasMiddleware($name, $class);
            }

            return $this;
        }

        public function withFacades(bool $aliases = true, array $userAliases = []): void
        {
            $this->withAliases($userAliases);
        }

        public function withAliases(array $userAliases = []): void
        {
            foreach ($userAliases as $class => $alias) {
                \Illuminate\Foundation\AliasLoader::getInstance()->alias($alias, $class);
            }
        }
    }
}

namespace Laravel\Lumen\Auth {
    trait Authorizable
    {
        use \Illuminate\Foundation\Auth\Access\Authorizable;
    }
}

namespace Laravel\Lumen\Exceptions {
    use Illuminate\Validation\ValidationException;

    class Handler extends \Illuminate\Foundation\Exceptions\Handler
    {
        /** Lumen sends the errors without an envelope. */
        protected function invalidJson(mixed $request, ValidationException $exception): mixed
        {
            return response()->json($exception->errors(), $exception->status);
        }
    }
}

namespace Laravel\Lumen\Providers {
    class EventServiceProvider extends \Illuminate\Foundation\Support\Providers\EventServiceProvider {}
}

namespace Laravel\Lumen\Routing {
    abstract class Controller extends \Illuminate\Routing\Controller
    {
        use \Illuminate\Foundation\Auth\Access\AuthorizesRequests;
        use \Illuminate\Foundation\Bus\DispatchesJobs;
        use \Illuminate\Foundation\Validation\ValidatesRequests;
    }
}
