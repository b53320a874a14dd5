<?php

declare(strict_types=1);

namespace App\Finder;

final class Catalogue
{
    /** @var array<string, int> Grams of leaves for one brew. */
    public static array $vessels = ['cup' => 3, 'pot' => 9, 'flask' => 14];

    /** @var array<string, string> */
    public static array $flavours = ['smoky' => 'Smoky', 'floral' => 'Floral', 'malty' => 'Malty'];
}
