<?php

declare(strict_types=1);

namespace ColdStore\Model;

/**
 * @OA-Name Booking
 * @OA-Component-Begin
 * type: object
 * required: [roomId, pallets, arrivesOn]
 * @OA-Component-End
 */
final readonly class Booking
{
    public function __construct(
        /**
         * @OA-Property-Begin
         * roomId:
         * @OA-Property-End
         */
        public int $roomId,
        /**
         * @OA-Property-Begin
         * pallets:
         *   minimum: 1
         * @OA-Property-End
         */
        public int $pallets,
        /**
         * @OA-Property-Begin
         * arrivesOn:
         *   format: date
         *   example: 2026-03-01
         * @OA-Property-End
         */
        public string $arrivesOn,
    ) {
    }
}
