<?php

// What dingo/api gives a controller, and how it lets a request in.

namespace Dingo\Api\Routing {
    use Dingo\Api\Auth\Auth;
    use Dingo\Api\Http\Response\Factory;

    trait Helpers
    {
        protected function user(): mixed
        {
            return $this->auth()->user();
        }

        protected function auth(): Auth
        {
            return new Auth();
        }

        protected function response(): Factory
        {
            return new Factory();
        }

        public function __get(string $key): mixed
        {
            return in_array($key, ['user', 'auth', 'response'], true)
                ? $this->$key()
                : \OaGen\unknown("dingo's `\$$key` is not followed");
        }

        public function __call(string $method, array $parameters): mixed
        {
            return $this->response()->$method(...$parameters);
        }
    }
}

namespace Dingo\Api\Auth {
    class Auth
    {
        public function user(): mixed
        {
            return app('auth')->user();
        }

        public function getUser(): mixed
        {
            return $this->user();
        }

        public function check(): bool
        {
            return app('auth')->check();
        }

        public function extend(string $key, mixed $provider): void {}
    }
}

namespace Dingo\Api\Http {
    use Dingo\Api\Exception\ValidationHttpException;
    use Illuminate\Validation\Validator;
    use Symfony\Component\HttpKernel\Exception\HttpException;

    class FormRequest extends \Illuminate\Foundation\Http\FormRequest
    {
        protected function failedValidation(Validator $validator): void
        {
            throw new ValidationHttpException($validator->errors());
        }

        protected function failedAuthorization(): void
        {
            throw new HttpException(403);
        }
    }
}

namespace Dingo\Api\Http\Middleware {
    use Closure;
    use OaGen\Laravel\Guard;
    use Symfony\Component\HttpKernel\Exception\UnauthorizedHttpException;

    class Auth
    {
        /** With none of dingo's own providers in `config/api.php`, the default guard stands for the application's. */
        public function handle(mixed $request, Closure $next): mixed
        {
            $schemes = [];
            foreach (\OaGen\Laravel\namesOnly(config()->stated('api.auth')) as $provider) {
                $schemes += match (ltrim($provider, '\\')) {
                    'Dingo\Api\Auth\Provider\JWT' => Guard::JWT,
                    'Dingo\Api\Auth\Provider\Basic' => ['basic' => ['type' => 'http', 'scheme' => 'basic']],
                    default => [],
                };
            }
            $schemes === [] ? app('auth')->check() : \OaGen\Http\authenticate($schemes);
            \OaGen\mayThrow(new UnauthorizedHttpException('dingo', \OaGen\anyString()));
            app('auth')->admit();

            return $next($request);
        }
    }
}
