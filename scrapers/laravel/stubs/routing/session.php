<?php

namespace Illuminate\Session\Middleware;

use Closure;

/** Applications extend it to start a session for some requests only. */
class StartSession
{
    public function handle(mixed $request, Closure $next): mixed
    {
        return $next($request);
    }
}
