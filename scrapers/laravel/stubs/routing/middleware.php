<?php

namespace Illuminate\Routing\Middleware {
    use Closure;
    use Illuminate\Cache\RateLimiter;
    use Illuminate\Cache\RateLimiting\Limit;
    use Illuminate\Cache\RateLimiting\Unlimited;
    use Illuminate\Http\Exceptions\ThrottleRequestsException;
    use Illuminate\Http\Request;
    use Illuminate\Routing\Exceptions\InvalidSignatureException;

    use function OaGen\anyBool;
    use function OaGen\anyInt;
    use function OaGen\anyString;
    use function OaGen\eachCase;
    use function OaGen\Http\field;
    use function OaGen\isConstant;
    use function OaGen\isKnown;
    use function OaGen\mayThrow;
    use function OaGen\withoutNull;

    /** The endpoint does its work, since that needs the action. */
    class SubstituteBindings
    {
        public function handle(Request $request, Closure $next): mixed
        {
            $route = app('router')->current();
            \OaGen\Laravel\Bindings::substitute($route, $route->handler());

            return $next($request);
        }
    }

    class ThrottleRequests
    {
        public static function using(string $name): string
        {
            return static::class . ':' . $name;
        }

        public static function with(int $maxAttempts = 60, int $decayMinutes = 1, string $prefix = ''): string
        {
            return static::class . ":$maxAttempts,$decayMinutes";
        }

        public function handle(Request $request, Closure $next, mixed $maxAttempts = 60): mixed
        {
            $limiter = isConstant($maxAttempts) ? withoutNull(RateLimiter::$limiters[$maxAttempts] ?? null) : null;
            $limits = $limiter === null ? null : \OaGen\Laravel\aside(static fn () => eachCase(
                $limiter($request),
                static fn (mixed $limit) => self::answerOf(is_array($limit) ? \OaGen\anyValue($limit) : $limit),
            ));
            $headers = ['Retry-After' => anyInt(), 'X-RateLimit-Limit' => anyInt()]
                + ['X-RateLimit-Remaining' => anyInt(), 'X-RateLimit-Reset' => anyInt()];
            if ($limits instanceof Closure) {
                if (anyBool()) {
                    return $limits($request, $headers);
                }
            } elseif ($limits !== false) {
                mayThrow(new ThrottleRequestsException('Too Many Attempts.', null, $headers));
            }

            return $next($request);
        }

        /** The limit's own response, null for the usual one, or false if it never refuses. */
        private static function answerOf(mixed $limit): mixed
        {
            if (!isKnown($limit) || !$limit instanceof Limit) {
                return null;
            }

            return $limit instanceof Unlimited ? false : $limit->responseCallback;
        }
    }

    class ThrottleRequestsWithRedis extends ThrottleRequests {}

    class ValidateSignature
    {
        public static function relative(mixed $ignore = []): string
        {
            return static::class . ':relative';
        }

        public static function absolute(mixed $ignore = []): string
        {
            return static::class;
        }

        public function handle(Request $request, Closure $next): mixed
        {
            field('query', 'signature', anyString(), required: true);
            field('query', 'expires', anyInt());
            mayThrow(new InvalidSignatureException());

            return $next($request);
        }
    }
}

namespace Illuminate\Routing\Exceptions {
    class InvalidSignatureException extends \Symfony\Component\HttpKernel\Exception\HttpException
    {
        public function __construct()
        {
            parent::__construct(403, 'Invalid signature.');
        }
    }
}
