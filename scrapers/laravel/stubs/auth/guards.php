<?php

namespace Illuminate\Contracts\Auth {
    interface Factory {}

    interface Guard {}

    interface StatefulGuard extends Guard {}

    interface UserProvider
    {
        const OA_IMPLEMENTATION = \Illuminate\Auth\EloquentUserProvider::class;
    }
}

namespace Illuminate\Auth {
    use Closure;
    use Illuminate\Contracts\Auth\Factory;
    use Illuminate\Contracts\Auth\StatefulGuard;
    use OaGen\Laravel\Guard;

    use function OaGen\assume;
    use function OaGen\either;
    use function OaGen\isConstant;
    use function OaGen\isKnown;
    use function OaGen\unknown;
    use function OaGen\withoutNull;

    class AuthenticationException extends \Exception
    {
        public function __construct(string $message = 'Unauthenticated.', protected array $guards = [])
        {
            parent::__construct($message);
        }

        public static function redirectUsing(callable $redirectToCallback): void {}

        public function guards(): array
        {
            return $this->guards;
        }

        public function redirectTo(): ?string {}
    }

    /** It also stands for the default guard, to which it forwards. */
    class AuthManager implements Factory, StatefulGuard
    {
        use \Illuminate\Support\Traits\Macroable {
            __call as macroCall;
        }

        /** Set once something has made sure that there is one. */
        public $user;

        /** The guard that was asked last, whose user is the one that a middleware lets in. */
        public $asked;

        /** Whether the caller is known to have sent no credentials. */
        public $isAnonymous = false;

        private $default;
        private $drivers = [];

        public function guard(mixed $name = null): mixed
        {
            $name = isConstant($name) && $name !== null ? $name : $this->getDefaultDriver();
            $config = config()->settled("auth.guards.$name") ?? ['driver' => $name];
            $custom = $this->user === null ? withoutNull($this->drivers[$config['driver']] ?? null) : null;
            $guard = $custom === null ? null : $custom(app(), $name, $config);
            if ($guard !== null && isKnown($guard) && class_exists($guard::class)) {
                $this->asked = $name;
                \OaGen\emit('guard', $guard instanceof SessionGuard ? Guard::schemes('session') : []);

                return $guard;
            }

            return new Guard($name, $config);
        }

        public function getDefaultDriver(): string
        {
            return withoutNull($this->default) ?? config()->settled('auth.defaults.guard', 'web');
        }

        public function shouldUse(?string $name): void
        {
            $this->default = $name ?? $this->default;
        }

        public function setDefaultDriver(string $name): void
        {
            $this->default = $name;
        }

        public function extend(string $driver, Closure $callback): static
        {
            $this->drivers[$driver] = $callback;

            return $this;
        }

        public function viaRequest(string $driver, callable $callback): static
        {
            return $this->extend($driver, static fn () => new RequestGuard($callback));
        }

        public function provider(string $name, Closure $callback): static
        {
            return $this;
        }

        public function createUserProvider(?string $provider = null): EloquentUserProvider
        {
            return new EloquentUserProvider();
        }

        public function routes(array $options = []): void
        {
            app('router')->auth($options);
        }

        public function forgetCaller(): void
        {
            [$this->user, $this->isAnonymous] = [null, true];
        }

        /** From here on there is a user. */
        public function admit(): mixed
        {
            return $this->user = withoutNull($this->user) ?? $this->someUser($this->asked);
        }

        public function someUser(?string $guard): mixed
        {
            $config = config();
            $provider = \OaGen\eachCase($guard ?? $this->getDefaultDriver(), fn (string $name) => $config
                ->settled("auth.guards.$name.provider")
                ?? $config->settled('auth.guards.' . $config->settled('auth.defaults.guard') . '.provider', 'users'));
            foreach ([$config->settled("auth.providers.$provider.model"), 'App\Models\User', 'App\User'] as $model) {
                if ($model !== null && class_exists($model)) {
                    return assume($model);
                }
            }

            return unknown('`config/auth.php` names no model of the project for the user');
        }

        public function user(): mixed
        {
            return $this->user ?? $this->guard()->user();
        }

        public function check(): bool
        {
            return $this->user !== null || $this->guard()->check();
        }

        public function guest(): bool
        {
            return !$this->check();
        }

        public function id(): mixed
        {
            return $this->user()?->getAuthIdentifier();
        }

        public function userResolver(): Closure
        {
            return fn (?string $guard = null) => $this->guard($guard)->user();
        }

        public function __call(string $method, array $parameters): mixed
        {
            return static::hasMacro($method)
                ? $this->macroCall($method, $parameters)
                : $this->guard()->$method(...$parameters);
        }
    }

    trait GuardHelpers
    {
        protected $user;
        protected $provider;

        public function authenticate(): mixed
        {
            return $this->user() ?? throw new AuthenticationException();
        }

        public function check(): bool
        {
            return $this->user() !== null;
        }

        public function guest(): bool
        {
            return !$this->check();
        }

        public function hasUser(): bool {}

        public function id(): mixed
        {
            return $this->user()?->getAuthIdentifier();
        }

        public function setUser(mixed $user): static
        {
            $this->user = $user;

            return $this;
        }

        public function getProvider(): EloquentUserProvider {}
    }

    class RequestGuard extends Guard
    {
        public function __construct(private mixed $callback) {}

        public function user(): mixed
        {
            $auth = app('auth');
            if ($auth->user !== null) {
                return $auth->user;
            }
            $user = ($this->callback)(app('request'), new EloquentUserProvider());

            return either(null, isKnown($user) && withoutNull($user) !== null ? $user : $auth->someUser(null));
        }

        public function check(): bool
        {
            return $this->user() !== null;
        }
    }

    class SessionGuard extends Guard
    {
        public function __construct(string $name = 'web') {}
    }

    class TokenGuard extends Guard
    {
        public function __construct()
        {
            parent::__construct('api', ['driver' => 'token']);
        }
    }

    class EloquentUserProvider implements \Illuminate\Contracts\Auth\UserProvider
    {
        public function retrieveById(mixed $identifier): mixed
        {
            return either(null, app('auth')->someUser(null));
        }

        public function retrieveByToken(mixed $identifier, string $token): mixed
        {
            return $this->retrieveById($identifier);
        }

        public function retrieveByCredentials(array $credentials): mixed
        {
            return $this->retrieveById(null);
        }

        public function validateCredentials(mixed $user, array $credentials): bool {}
    }
}

namespace OaGen\Laravel {
    use Illuminate\Auth\AuthenticationException;
    use Illuminate\Contracts\Auth\StatefulGuard;
    use Laravel\Sanctum\Sanctum;
    use Laravel\Sanctum\TransientToken;

    use function OaGen\anyBool;
    use function OaGen\anyString;
    use function OaGen\assume;
    use function OaGen\either;
    use function OaGen\emit;
    use function OaGen\mayThrow;

    /** Any guard of the framework, Sanctum, Passport or a JWT package. */
    class Guard implements StatefulGuard
    {
        const BEARER = ['type' => 'http', 'scheme' => 'bearer'];
        const JWT = ['jwt' => ['type' => 'http', 'scheme' => 'bearer', 'bearerFormat' => 'JWT']];

        private $guardName;
        private $guardConfig = ['driver' => 'session'];

        public function __construct(string $name, array $config)
        {
            $this->guardName = $name;
            $this->guardConfig = $config;
        }

        /** Security Scheme Objects by name. */
        public static function schemes(string $driver): array
        {
            return match ($driver) {
                'session', 'web' => ['session' => ['type' => 'apiKey', 'in' => 'cookie', 'name' => self::cookie()]],
                'sanctum' => ['sanctum' => self::BEARER],
                'passport' => ['passport' => \Laravel\Passport\Passport::scheme()],
                'jwt' => self::JWT,
                'token', 'api', 'keycloak' => ['bearer' => self::BEARER],
                default => [$driver => null],
            };
        }

        /** Any token that one of the application's guards gives a user. One who came another way has none. */
        public static function currentToken(): mixed
        {
            $drivers = array_column(config()->settled('auth.guards', []), 'driver');

            return either(
                assume(Sanctum::$personalAccessTokenModel),
                self::hasSession() ? new TransientToken() : null,
                in_array('passport', $drivers, true) ? assume(\Laravel\Passport\Token::class) : null,
                null,
            );
        }

        private static function hasSession(): bool
        {
            $router = app('router');
            $names = $router->names([$router->oaCurrent?->action['middleware'] ?? []], []);
            $steps = array_column([...$router->globalMiddleware, ...$router->resolve($names, [])], 0);

            return in_array('web', $names, true) || in_array(Sanctum::STATEFUL_MIDDLEWARE, $steps, true);
        }

        private static function cookie(): string
        {
            $name = config()->settled('session.cookie');

            return \OaGen\isConstant($name) && $name !== null ? $name : 'laravel_session';
        }

        /** Tells a watching middleware whose credentials count. */
        private function ask(): \Illuminate\Auth\AuthManager
        {
            $auth = app('auth');
            if ($auth->user === null) {
                $auth->asked = $this->guardName;
                emit('guard', self::schemes($this->guardConfig['driver']));
            }

            return $auth;
        }

        public function user(): mixed
        {
            $auth = $this->ask();

            return $auth->user ?? ($auth->isAnonymous ? null : either(null, $auth->someUser($this->guardName)));
        }

        public function getUser(): mixed
        {
            return $this->user();
        }

        public function check(): bool
        {
            $auth = $this->ask();

            return $auth->user !== null || (!$auth->isAnonymous && anyBool());
        }

        public function guest(): bool
        {
            return !$this->check();
        }

        public function id(): mixed
        {
            return $this->user()?->getAuthIdentifier();
        }

        public function authenticate(): mixed
        {
            $auth = $this->ask();
            if ($auth->user === null) {
                mayThrow(new AuthenticationException());
            }

            return $auth->user ?? $auth->someUser($this->guardName);
        }

        public function userOrFail(): mixed
        {
            return $this->authenticate();
        }

        /** Code reads the user only after an attempt that succeeded. */
        public function attempt(array $credentials = [], mixed $remember = false): mixed
        {
            $this->setUser(app('auth')->someUser($this->guardName));

            return $this->guardConfig['driver'] === 'jwt' ? either(false, anyString()) : anyBool();
        }

        public function attemptWhen(array $credentials = []): bool
        {
            return $this->attempt($credentials);
        }

        public function once(array $credentials = []): bool
        {
            return (bool) $this->attempt($credentials);
        }

        public function login(mixed $user, bool $remember = false): mixed
        {
            $this->setUser($user);

            return $this->guardConfig['driver'] === 'jwt' ? anyString() : null;
        }

        public function loginUsingId(mixed $id, bool $remember = false): mixed
        {
            $this->setUser($user = app('auth')->someUser($this->guardName));

            return either(false, $user);
        }

        public function onceUsingId(mixed $id): mixed
        {
            return $this->loginUsingId($id);
        }

        public function setUser(mixed $user): static
        {
            emit('login');
            $auth = app('auth');
            $auth->user = \OaGen\isKnown($user) ? \OaGen\withoutNull($user) : $auth->someUser($this->guardName);

            return $this;
        }

        public function basic(): mixed
        {
            return app(\Illuminate\Auth\Middleware\AuthenticateWithBasicAuth::class)
                ->handle(null, static fn () => null);
        }

        public function onceBasic(): mixed
        {
            return $this->basic();
        }

        public function getProvider(): \Illuminate\Auth\EloquentUserProvider {}

        public function hasUser(): bool {}

        public function validate(array $credentials = []): bool {}

        public function viaRemember(): bool {}

        public function logout(): void {}

        public function refresh(): string {}

        public function tokenById(mixed $id): string {}

        public function fromUser(mixed $user): string {}

        public function getToken(): string {}

        public function getTTL(): int {}

        public function payload(): mixed {}

        public function getPayload(): mixed {}

        /** `factory()`, `claims()`, `setTTL()` and other steps of a chain. */
        public function __call(string $method, array $parameters): static
        {
            return $this;
        }
    }
}
