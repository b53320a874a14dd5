<?php

declare(strict_types=1);

use App\Controllers\LockerList;
use App\Controllers\ParcelCollect;
use App\Controllers\ParcelDeposit;
use App\Middleware\CourierOnly;

use function Chevere\Router\bind;
use function Chevere\Router\route;
use function Chevere\Router\router;
use function Chevere\Router\routes;

return router(
    lockers: routes(
        route('/lockers', GET: LockerList::class),
    ),
    parcels: routes(
        route('/parcels', POST: bind(ParcelDeposit::class, CourierOnly::class)),
        route('/parcels/{code}', DELETE: ParcelCollect::class),
    ),
);
