<?php

// Tuupola's middleware, under its names old and new, and its successor for JWT.

namespace OaGen\Slim {
    use OaGen\Psr\ServerRequest;
    use Psr\Http\Message\ResponseInterface;

    use function OaGen\anyBool;
    use function OaGen\anyString;
    use function OaGen\isConstant;
    use function OaGen\isKnown;

    abstract class Authentication implements \Psr\Http\Server\MiddlewareInterface
    {
        /** Old versions give the request to the error callback, before the response. */
        const IS_OLD = false;

        protected $options = [];

        public function __construct(mixed $options = [])
        {
            $this->options = isKnown($options) ? $options : [];
        }

        abstract protected function schemes(): array;

        /** What the callbacks are told of a request that is let in. */
        abstract protected function identity(): array;

        protected function admit(ServerRequest $request, array $identity): ServerRequest
        {
            return $request;
        }

        public function addRule(mixed $rule): static
        {
            $this->options['rules'] = [...$this->rules(), $rule];

            return $this;
        }

        protected function rules(): array
        {
            return $this->options['rules'] ?? [new MethodRule(), new PathRule($this->options)];
        }

        public function __invoke(ServerRequest $request, object $response, mixed $next): mixed
        {
            return $this->process($request, $next);
        }

        public function process(ServerRequest $request, mixed $handler): mixed
        {
            foreach ($this->rules() as $rule) {
                $applies = $rule($request);
                if (isConstant($applies) && !$applies) {
                    return (new Next())->handle($request);
                }
            }
            \OaGen\Http\authenticate($this->schemes());
            if ($request->oaIsAnonymous || anyBool()) {
                return $this->refuse($request);
            }
            $identity = $this->identity();
            $request = $this->admit($request, $identity);
            if (isset($this->options['callback'])) {
                $this->options['callback']($request, (new ResponseFactory())->createResponse(), $identity);
            }
            $changed = isset($this->options['before']) ? $this->options['before']($request, $identity) : null;

            return (new Next())->handle(isKnown($changed) && $changed instanceof ServerRequest ? $changed : $request);
        }

        protected function refuse(ServerRequest $request): mixed
        {
            $response = (new ResponseFactory())->createResponse(401);
            $arguments = [$response, ['message' => anyString(), 'uri' => anyString()]];
            $result = isset($this->options['error'])
                ? $this->options['error'](...(static::IS_OLD ? [$request, ...$arguments] : $arguments))
                : null;

            return isKnown($result) && $result instanceof ResponseInterface ? $result : $response;
        }
    }

    class MethodRule
    {
        public function __construct(private array $options = []) {}

        public function __invoke(ServerRequest $request): bool
        {
            $ignored = $this->options['ignore'] ?? $this->options['passthrough'] ?? ['OPTIONS'];

            return !in_array($request->getMethod(), (array) $ignored);
        }
    }

    class PathRule
    {
        public function __construct(private array $options = []) {}

        public function __invoke(ServerRequest $request): bool
        {
            return !self::covers($this->options['ignore'] ?? $this->options['passthrough'] ?? [], $request)
                && self::covers($this->options['path'] ?? '/', $request);
        }

        private static function covers(mixed $prefixes, ServerRequest $request): bool
        {
            $route = $request->getAttribute('__route__');
            $path = \OaGen\Http\parseRoute($route->oaApp->getBasePath() . $route->getPattern())[0];
            foreach ((array) $prefixes as $prefix) {
                if (preg_match('@^' . rtrim($prefix, '/') . '(/.*)?$@', $path)) {
                    return true;
                }
            }

            return false;
        }
    }

    class JwtAuthentication extends Authentication
    {
        protected function schemes(): array
        {
            $header = $this->options['header'] ?? 'Authorization';
            $regexp = $this->options['regexp'] ?? 'Bearer';
            $isBearer = $header === 'Authorization' && stripos($regexp, 'bearer') !== false;
            if (!isConstant($isBearer) || $isBearer) {
                return ['bearerAuth' => ['type' => 'http', 'scheme' => 'bearer', 'bearerFormat' => 'JWT']];
            }
            $description = preg_match('/^\W+([A-Za-z]+)/', $regexp, $word) ? "`$word[1]`, a space and a JWT" : 'A JWT';

            return ['jwt' => ['type' => 'apiKey', 'in' => 'header', 'name' => $header, 'description' => $description]];
        }

        protected function identity(): array
        {
            $claims = \OaGen\mapOf(\OaGen\unknown('it is a claim of the token'));

            return ['decoded' => static::IS_OLD ? (object) $claims : $claims, 'token' => anyString()];
        }

        protected function admit(ServerRequest $request, array $identity): ServerRequest
        {
            $attribute = $this->options['attribute'] ?? 'token';

            return $attribute ? $request->withAttribute($attribute, $identity['decoded']) : $request;
        }
    }

    class BasicAuthentication extends Authentication
    {
        protected function schemes(): array
        {
            return ['basicAuth' => ['type' => 'http', 'scheme' => 'basic']];
        }

        protected function identity(): array
        {
            return ['user' => anyString(), 'password' => anyString()];
        }

        protected function refuse(ServerRequest $request): mixed
        {
            return parent::refuse($request)->withHeader('WWW-Authenticate', anyString());
        }
    }
}

namespace Tuupola\Middleware {
    class JwtAuthentication extends \OaGen\Slim\JwtAuthentication {}
    class HttpBasicAuthentication extends \OaGen\Slim\BasicAuthentication {}
}

namespace Slim\Middleware {
    class JwtAuthentication extends \OaGen\Slim\JwtAuthentication
    {
        const IS_OLD = true;
    }

    class HttpBasicAuthentication extends \OaGen\Slim\BasicAuthentication
    {
        const IS_OLD = true;
    }
}

namespace Tuupola\Middleware\JwtAuthentication {
    class RequestMethodRule extends \OaGen\Slim\MethodRule {}
    class RequestPathRule extends \OaGen\Slim\PathRule {}
}

namespace Tuupola\Middleware\HttpBasicAuthentication {
    class RequestMethodRule extends \OaGen\Slim\MethodRule {}
    class RequestPathRule extends \OaGen\Slim\PathRule {}
}

namespace Slim\Middleware\JwtAuthentication {
    class RequestMethodRule extends \OaGen\Slim\MethodRule {}
    class RequestPathRule extends \OaGen\Slim\PathRule {}
}

namespace Slim\Middleware\HttpBasicAuthentication {
    class RequestMethodRule extends \OaGen\Slim\MethodRule {}
    class RequestPathRule extends \OaGen\Slim\PathRule {}
}

namespace JimTools\JwtAuth {
    class Options
    {
        public function __construct(
            public bool $isSecure = true,
            public array $relaxed = [],
            public string $header = 'Authorization',
            public string $regexp = 'Bearer',
            public string $cookie = 'token',
            public ?string $attribute = 'token',
        ) {}
    }
}

namespace JimTools\JwtAuth\Exceptions {
    class AuthorizationException extends \RuntimeException {}
}

namespace JimTools\JwtAuth\Rules {
    class RequestMethodRule extends \OaGen\Slim\MethodRule
    {
        public function __construct(array $ignore = ['OPTIONS'])
        {
            parent::__construct(['ignore' => $ignore]);
        }
    }

    class RequestPathRule extends \OaGen\Slim\PathRule
    {
        public function __construct(array $paths = ['/'], array $ignore = [])
        {
            parent::__construct(['path' => $paths, 'ignore' => $ignore]);
        }
    }
}

namespace JimTools\JwtAuth\Middleware {
    class JwtAuthentication extends \OaGen\Slim\JwtAuthentication
    {
        public function __construct(object $options, mixed $decoder, ?array $rules = null)
        {
            parent::__construct([...get_object_vars($options), 'rules' => $rules]);
        }

        protected function refuse(object $request): never
        {
            throw new \JimTools\JwtAuth\Exceptions\AuthorizationException(\OaGen\anyString());
        }
    }
}
