<?php

declare(strict_types=1);

use Office\Desk\Items;
use Office\Http\Router;
use Office\Http\StaffKey;

$router->under('/items', function (Router $router): void {
    $router->on('GET', '', [Items::class, 'search']);
    $router->on('GET', '/:number', [Items::class, 'show']);
    $router->on('POST', '/:number/claims', [Items::class, 'claim'], guard: StaffKey::class);
});
