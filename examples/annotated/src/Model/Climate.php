<?php

declare(strict_types=1);

namespace ColdStore\Model;

/**
 * @OA-Name Climate
 * @OA-Component-Begin
 * type: string
 * description: Chilled is 2 to 8 °C, and frozen is below -18 °C.
 * enum: [chilled, frozen]
 * @OA-Component-End
 */
enum Climate: string
{
    case Chilled = 'chilled';
    case Frozen = 'frozen';
}
