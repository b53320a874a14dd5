<?php

declare(strict_types=1);

namespace App\Controllers;

use App\Lockers;
use Chevere\Http\Attributes\Description;
use Chevere\Http\Controller;
use Chevere\Parameter\Interfaces\ArrayStringParameterInterface;
use Chevere\Parameter\Interfaces\ParameterInterface;

use function App\locker;
use function App\size;
use function Chevere\Parameter\arrayString;
use function Chevere\Parameter\iterable;

#[Description('List the lockers')]
final class LockerList extends Controller
{
    public function __construct(private Lockers $lockers)
    {
    }

    public static function acceptQuery(): ArrayStringParameterInterface
    {
        return arrayString()->withOptional(size: size());
    }

    public static function return(): ParameterInterface
    {
        return iterable(locker());
    }

    protected function main(): array
    {
        $size = $this->query()->optional('size')?->string();
        $fits = fn (array $locker): bool => $size === null || $locker['size'] === $size;

        return array_values(array_filter($this->lockers->all(), $fits));
    }
}
