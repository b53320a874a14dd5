<?php

declare(strict_types=1);

namespace ColdStore\Model;

/**
 * @OA-Name Room
 * @OA-Component-Begin
 * type: object
 * required: [id, climate, freePallets, runningCost]
 * example:
 *   id: 12
 *   climate: chilled
 *   freePallets: 40
 *   certificate: GDP-2291
 *   runningCost: 18.5
 * @OA-Component-End
 */
final readonly class Room
{
    public function __construct(
        /**
         * @OA-Property-Begin
         * id:
         *   description: The number on its door.
         * @OA-Property-End
         */
        public int $id,
        /**
         * @OA-Property-Begin
         * climate:
         *   $ref: '#/components/schemas/Climate'
         * @OA-Property-End
         */
        public Climate $climate,
        /**
         * @OA-Property-Begin
         * freePallets:
         *   minimum: 0
         * @OA-Property-End
         */
        public int $freePallets,
        /**
         * @OA-Partial-Tags Pharmacy
         * @OA-Property-Begin
         * certificate:
         *   description: Null where medicine may not be stored.
         * @OA-Property-End
         */
        public ?string $certificate,
        /**
         * @OA-Partial-Tags Staff
         * @OA-Property-Begin
         * runningCost:
         *   description: Euros a day.
         * @OA-Property-End
         */
        public float $runningCost,
    ) {
    }
}
