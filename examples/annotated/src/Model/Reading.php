<?php

declare(strict_types=1);

namespace ColdStore\Model;

/**
 * @OA-Name Reading
 * @OA-Partial-Tags Pharmacy
 * @OA-Component-Begin
 * type: object
 * description: One measurement by a calibrated probe.
 * required: [takenAt, celsius]
 * @OA-Component-End
 */
final readonly class Reading
{
    public function __construct(
        /**
         * @OA-Property-Begin
         * takenAt:
         *   format: date-time
         * @OA-Property-End
         */
        public string $takenAt,
        /**
         * @OA-Property-Begin
         * celsius:
         * @OA-Property-End
         */
        public float $celsius,
    ) {
    }
}
