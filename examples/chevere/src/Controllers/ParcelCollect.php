<?php

declare(strict_types=1);

namespace App\Controllers;

use App\Lockers;
use Chevere\Http\Attributes\Description;
use Chevere\Http\Controller;
use Chevere\Http\Exceptions\ControllerException;
use Chevere\Parameter\Attributes\StringAttr;

#[Description('Collect a parcel')]
final class ParcelCollect extends Controller
{
    public function __construct(private Lockers $lockers)
    {
    }

    protected function main(#[StringAttr(Lockers::CODE, 'From the notice of delivery')] string $code): array
    {
        $number = $this->lockers->open($code) ?? throw new ControllerException('No parcel has this code', 404);

        return ['number' => $number, 'collected_at' => date(DATE_ATOM)];
    }
}
