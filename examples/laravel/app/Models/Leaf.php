<?php

declare(strict_types=1);

namespace App\Models;

/** How far the leaves were oxidised. */
enum Leaf: string
{
    case Green = 'green';
    case Oolong = 'oolong';
    case Black = 'black';
}
