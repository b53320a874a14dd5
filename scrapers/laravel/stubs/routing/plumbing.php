<?php

// The framework's middleware that bears on no operation. Applications extend these classes, and call their `handle()`.

namespace OaGen\Laravel {
    abstract class Plumbing
    {
        public function handle(mixed $request, \Closure $next): mixed
        {
            return $next($request);
        }
    }
}

namespace Illuminate\Http\Middleware {
    class HandleCors extends \OaGen\Laravel\Plumbing {}

    class TrustHosts extends \OaGen\Laravel\Plumbing {}

    class TrustProxies extends \OaGen\Laravel\Plumbing {}

    class ValidatePostSize extends \OaGen\Laravel\Plumbing {}
}

namespace Illuminate\Foundation\Http\Middleware {
    class CheckForMaintenanceMode extends \OaGen\Laravel\Plumbing {}

    class ConvertEmptyStringsToNull extends \OaGen\Laravel\Plumbing {}

    class PreventRequestsDuringMaintenance extends \OaGen\Laravel\Plumbing {}

    class TrimStrings extends \OaGen\Laravel\Plumbing {}

    class ValidateCsrfToken extends \OaGen\Laravel\Plumbing {}

    class ValidatePostSize extends \OaGen\Laravel\Plumbing {}

    class VerifyCsrfToken extends \OaGen\Laravel\Plumbing {}
}

namespace Illuminate\Cookie\Middleware {
    class EncryptCookies extends \OaGen\Laravel\Plumbing {}
}

namespace Illuminate\Session\Middleware {
    class StartSession extends \OaGen\Laravel\Plumbing {}
}

namespace Fideloper\Proxy {
    class TrustProxies extends \OaGen\Laravel\Plumbing {}
}
