<?php

declare(strict_types=1);

namespace ColdStore\Http;

use ColdStore\Model\Booking;
use ColdStore\Warehouse;

/**
 * @OA-Partial-Tags Dairy
 */
final readonly class BookingController
{
    public function __construct(private Warehouse $warehouse)
    {
    }

    /**
     * @OA-Method POST
     * @OA-Path /bookings
     * @OA-Path-Begin
     * tags: [Bookings]
     * summary: Book space in a room
     * operationId: createBooking
     * requestBody:
     *   required: true
     *   content:
     *     application/json:
     *       schema:
     *         $ref: '#/components/schemas/Booking'
     * responses:
     *   201:
     *     description: The space is held.
     *     content:
     *       application/json:
     *         schema:
     *           $ref: '#/components/schemas/Booking'
     *   404:
     *     $ref: '#/components/responses/NotFound'
     * @OA-Path-End
     */
    public function create(Booking $booking): Booking
    {
        return $this->warehouse->book($booking);
    }
}
