<?php

declare(strict_types=1);

namespace ColdStore\Http;

use ColdStore\Model\Reading;
use ColdStore\Model\Room;
use ColdStore\Warehouse;

final readonly class RoomController
{
    public function __construct(private Warehouse $warehouse)
    {
    }

    /**
     * @OA-Method GET
     * @OA-Path /rooms
     * @OA-Path-Begin
     * tags: [Rooms]
     * summary: List the rooms
     * operationId: listRooms
     * responses:
     *   200:
     *     description: Every room that is open.
     *     content:
     *       application/json:
     *         schema:
     *           type: array
     *           items:
     *             $ref: '#/components/schemas/Room'
     * @OA-Path-End
     *
     * @return list<Room>
     */
    public function index(): array
    {
        return $this->warehouse->rooms();
    }

    /**
     * @OA-Method GET
     * @OA-Path /rooms/{roomId}/readings
     * @OA-Partial-Tags Pharmacy
     * @OA-Path-Begin
     * tags: [Compliance]
     * summary: List a room's temperatures
     * operationId: listReadings
     * responses:
     *   200:
     *     description: The last 24 hours, oldest first.
     *     content:
     *       application/json:
     *         schema:
     *           type: array
     *           items:
     *             $ref: '#/components/schemas/Reading'
     *   404:
     *     $ref: '#/components/responses/NotFound'
     * @OA-Path-End
     *
     * @return list<Reading>
     */
    public function readings(int $roomId): array
    {
        return $this->warehouse->readings($roomId);
    }

    /**
     * @OA-Method DELETE
     * @OA-Path /rooms/{roomId}
     * @OA-Partial-Tags Staff
     * @OA-Path-Begin
     * tags: [Rooms]
     * summary: Close a room
     * operationId: closeRoom
     * security:
     *   - staffLogin: []
     * responses:
     *   204:
     *     description: It takes no more bookings.
     * @OA-Path-End
     */
    public function close(int $roomId): void
    {
        $this->warehouse->close($roomId);
    }
}
