<?php

declare(strict_types=1);

namespace App\Http;

use Illuminate\Auth\Middleware\Authenticate;
use Illuminate\Routing\Middleware\SubstituteBindings;

final class Kernel extends \Illuminate\Foundation\Http\Kernel
{
    /** @var array<string, list<string>> */
    protected $middlewareGroups = ['api' => [SubstituteBindings::class]];

    /** @var array<string, class-string> */
    protected $routeMiddleware = ['auth' => Authenticate::class];
}
