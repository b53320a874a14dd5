<?php

// tymon/jwt-auth, and its fork php-open-source-saver/jwt-auth.

namespace Tymon\JWTAuth {
    use OaGen\Laravel\Guard;

    class JWTAuth extends Guard
    {
        public function __construct()
        {
            parent::__construct(app('auth')->getDefaultDriver(), ['driver' => 'jwt']);
        }

        public function parseToken(): static
        {
            \OaGen\Http\authenticate(Guard::JWT);
            if (app('auth')->isAnonymous) {
                throw new Exceptions\JWTException();
            }
            if (app('auth')->user === null) {
                \OaGen\mayThrow(new Exceptions\TokenExpiredException(\OaGen\anyString()));
                \OaGen\mayThrow(new Exceptions\TokenInvalidException(\OaGen\anyString()));
            }

            return $this;
        }

        public function authenticate(): mixed
        {
            return app('auth')->user ?? \OaGen\either(false, app('auth')->admit());
        }

        public function toUser(): mixed
        {
            return app('auth')->admit();
        }

        public function fromSubject(mixed $subject): string {}
    }

    class JWT extends JWTAuth {}

    class JWTGuard extends JWTAuth {}
}

namespace Tymon\JWTAuth\Contracts {
    interface JWTSubject {}
}

namespace Tymon\JWTAuth\Exceptions {
    class JWTException extends \Exception {}

    class TokenExpiredException extends JWTException {}

    class TokenInvalidException extends JWTException {}

    class TokenBlacklistedException extends TokenInvalidException {}
}

namespace Tymon\JWTAuth\Facades {
    class JWTAuth extends \Illuminate\Support\Facades\Facade
    {
        const SERVICE = 'tymon.jwt.auth';
    }
}

namespace Tymon\JWTAuth\Http\Middleware {
    use Closure;
    use Illuminate\Http\Request;
    use Symfony\Component\HttpKernel\Exception\UnauthorizedHttpException;

    abstract class BaseMiddleware
    {
        protected $auth;

        public function __construct()
        {
            $this->auth = app('tymon.jwt.auth');
        }

        public function checkForToken(Request $request): void
        {
            \OaGen\Http\authenticate(\OaGen\Laravel\Guard::JWT);
            \OaGen\mayThrow(new UnauthorizedHttpException('jwt-auth', \OaGen\anyString()));
        }

        public function authenticate(Request $request): void
        {
            $this->checkForToken($request);
            app('auth')->admit();
        }

        protected function setAuthenticationHeader(mixed $response, ?string $token = null): mixed
        {
            return $response;
        }
    }

    class Authenticate extends BaseMiddleware
    {
        public function handle(Request $request, Closure $next): mixed
        {
            $this->authenticate($request);

            return $next($request);
        }
    }

    class AuthenticateAndRenew extends Authenticate {}

    class RefreshToken extends Authenticate {}
}

namespace Tymon\JWTAuth\Middleware {
    class GetUserFromToken extends \Tymon\JWTAuth\Http\Middleware\Authenticate {}

    class RefreshToken extends GetUserFromToken {}
}

namespace PHPOpenSourceSaver\JWTAuth {
    class JWTAuth extends \Tymon\JWTAuth\JWTAuth {}

    class JWTGuard extends JWTAuth {}
}

namespace PHPOpenSourceSaver\JWTAuth\Contracts {
    interface JWTSubject {}
}

namespace PHPOpenSourceSaver\JWTAuth\Facades {
    class JWTAuth extends \Tymon\JWTAuth\Facades\JWTAuth {}
}

namespace PHPOpenSourceSaver\JWTAuth\Http\Middleware {
    abstract class BaseMiddleware extends \Tymon\JWTAuth\Http\Middleware\BaseMiddleware {}

    class Authenticate extends \Tymon\JWTAuth\Http\Middleware\Authenticate {}
}

namespace {
    class JWTAuth extends Tymon\JWTAuth\Facades\JWTAuth {}
}
