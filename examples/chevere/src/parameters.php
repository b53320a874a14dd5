<?php

declare(strict_types=1);

namespace App;

use Chevere\Parameter\Interfaces\ArrayParameterInterface;
use Chevere\Parameter\Interfaces\StringParameterInterface;

use function Chevere\Parameter\arrayp;
use function Chevere\Parameter\bool;
use function Chevere\Parameter\enum;
use function Chevere\Parameter\int;

function size(): StringParameterInterface
{
    return enum('small', 'medium', 'large');
}

function locker(): ArrayParameterInterface
{
    return arrayp(
        number: int('Painted on the door', min: 1),
        size: size(),
        free: bool(),
    );
}
