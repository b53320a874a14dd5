<?php

declare(strict_types=1);

namespace App\Controllers;

use App\Lockers;
use Chevere\Http\Attributes\Description;
use Chevere\Http\Attributes\Response;
use Chevere\Http\Controller;
use Chevere\Http\Exceptions\ControllerException;
use Chevere\Http\Status;
use Chevere\Parameter\Interfaces\ArrayParameterInterface;
use Chevere\Parameter\Interfaces\ParameterInterface;

use function App\locker;
use function App\size;
use function Chevere\Parameter\arrayFrom;
use function Chevere\Parameter\arrayp;
use function Chevere\Parameter\int;
use function Chevere\Parameter\string;

#[Description('Leave a parcel in a free locker')]
#[Response(new Status(201))]
final class ParcelDeposit extends Controller
{
    public function __construct(private Lockers $lockers)
    {
    }

    public static function acceptBody(): ArrayParameterInterface
    {
        return arrayp(size: size())->withOptional(days: int('How long it is kept', default: 3, min: 1, max: 14));
    }

    public static function return(): ParameterInterface
    {
        return arrayFrom(locker(), 'number')->withRequired(code: string(Lockers::CODE, 'Opens the door'));
    }

    protected function main(): array
    {
        foreach ($this->lockers->all() as $locker) {
            if ($locker['free'] && $locker['size'] === $this->body()->required('size')->string()) {
                return ['number' => $locker['number'], 'code' => $this->lockers->lock($locker['number'])];
            }
        }

        throw new ControllerException('No locker of this size is free', 409);
    }
}
