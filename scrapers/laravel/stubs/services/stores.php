<?php

// Where an application keeps things between requests: the cache, Redis, the session and cookies.

namespace Illuminate\Contracts\Cache {
    interface Factory {}

    interface Repository {}

    class LockTimeoutException extends \Exception {}
}

namespace Illuminate\Cache {
    use Closure;

    use function OaGen\anyBool;
    use function OaGen\either;
    use function OaGen\isConstant;
    use function OaGen\Laravel\likeDefault;
    use function OaGen\recall;
    use function OaGen\remember;

    class Repository implements \Illuminate\Contracts\Cache\Repository
    {
        public function get(mixed $key, mixed $default = null): mixed
        {
            return likeDefault($default, recall());
        }

        public function pull(string $key, mixed $default = null): mixed
        {
            return $this->get($key, $default);
        }

        public function remember(string $key, mixed $ttl, Closure $callback): mixed
        {
            return $callback();
        }

        public function flexible(string $key, array $ttl, callable $callback): mixed
        {
            return $callback();
        }

        public function rememberForever(string $key, Closure $callback): mixed
        {
            return $callback();
        }

        public function sear(string $key, Closure $callback): mixed
        {
            return $callback();
        }

        public function lock(string $name, int $seconds = 0): Lock
        {
            return new Lock();
        }

        public function many(array $keys): array {}

        public function has(string $key): bool {}

        public function missing(string $key): bool {}

        public function put(mixed $key, mixed $value, mixed $ttl = null): bool
        {
            remember();

            return anyBool();
        }

        public function set(string $key, mixed $value, mixed $ttl = null): bool
        {
            return $this->put($key, $value);
        }

        public function add(string $key, mixed $value, mixed $ttl = null): bool
        {
            return $this->put($key, $value);
        }

        public function forever(string $key, mixed $value): bool
        {
            return $this->put($key, $value);
        }

        public function forget(string $key): bool {}

        public function delete(string $key): bool {}

        public function flush(): bool {}

        public function increment(string $key, int $value = 1): int {}

        public function decrement(string $key, int $value = 1): int {}

        /** `store()`, `driver()`, `tags()` and `memo()`. */
        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }

    class CacheManager extends Repository implements \Illuminate\Contracts\Cache\Factory {}

    class Lock
    {
        public function get(?callable $callback = null): mixed
        {
            return $callback === null ? anyBool() : either(false, $callback());
        }

        public function block(int $seconds, ?callable $callback = null): mixed
        {
            return $callback === null ? true : $callback();
        }

        public function release(): bool {}

        public function owner(): string {}
    }

    class RateLimiter
    {
        public static $limiters = [];

        public function for(mixed $name, Closure $callback): static
        {
            if (isConstant($name)) {
                self::$limiters[is_object($name) ? $name->value : $name] = $callback;
            }

            return $this;
        }

        public function attempt(string $key, int $maxAttempts, Closure $callback, int $decaySeconds = 60): mixed
        {
            return anyBool() ? false : $callback() ?? true;
        }

        public function tooManyAttempts(string $key, int $maxAttempts): bool {}

        public function hit(string $key, int $decaySeconds = 60): int {}

        public function increment(string $key): int {}

        public function attempts(string $key): int {}

        public function remaining(string $key, int $maxAttempts): int {}

        public function retriesLeft(string $key, int $maxAttempts): int {}

        public function availableIn(string $key): int {}

        public function clear(string $key): void {}
    }
}

namespace Illuminate\Cache\RateLimiting {
    class Limit
    {
        public $responseCallback;

        public static function none(): Unlimited
        {
            return new Unlimited();
        }

        public function response(callable $callback): static
        {
            $this->responseCallback = $callback;

            return $this;
        }

        /** `perMinute()` and its kin. */
        public static function __callStatic(string $method, array $arguments): static
        {
            return new static();
        }

        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }

    class Unlimited extends Limit {}
}

namespace Illuminate\Redis {
    class RedisManager
    {
        public function connection(?string $name = null): static {}

        public function get(string $key): ?string {}

        public function hget(string $key, string $field): ?string {}

        /** @return array<string, string> */
        public function hgetall(string $key): array {}

        /** @return list<string> */
        public function keys(string $pattern): array {}

        /** @return list<string> */
        public function smembers(string $key): array {}

        /** @return list<string> */
        public function lrange(string $key, int $start, int $stop): array {}

        public function exists(string $key): int {}

        public function incr(string $key): int {}

        public function ttl(string $key): int {}

        public function __call(string $method, array $arguments): mixed
        {
            return \OaGen\unknown('it comes from Redis');
        }
    }
}

namespace Illuminate\Contracts\Session {
    interface Session {}
}

namespace Illuminate\Session {
    class Store implements \Illuminate\Contracts\Session\Session
    {
        public function get(mixed $key, mixed $default = null): mixed
        {
            return \OaGen\Laravel\likeDefault($default, \OaGen\unknown('it comes from the session'));
        }

        public function pull(string $key, mixed $default = null): mixed
        {
            return $this->get($key, $default);
        }

        public function remember(string $key, \Closure $callback): mixed
        {
            return $callback();
        }

        public function all(): array {}

        public function has(mixed $key): bool {}

        public function exists(mixed $key): bool {}

        public function missing(mixed $key): bool {}

        public function isStarted(): bool {}

        public function getId(): string {}

        public function getName(): string {}

        public function token(): string {}

        public function previousUrl(): ?string {}

        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }

    class SessionManager extends Store {}
}

namespace Illuminate\Cookie {
    class CookieJar
    {
        public function get(string $key, mixed $default = null): mixed
        {
            return app('request')->cookie($key, $default);
        }

        public function has(string $key): bool {}

        public function __call(string $method, array $arguments): \Symfony\Component\HttpFoundation\Cookie {}
    }
}
