<?php

declare(strict_types=1);

namespace ColdStore;

use ColdStore\Model\Booking;
use ColdStore\Model\Reading;
use ColdStore\Model\Room;

interface Warehouse
{
    /** @return list<Room> */
    public function rooms(): array;

    /** @return list<Reading> */
    public function readings(int $roomId): array;

    public function book(Booking $booking): Booking;

    public function close(int $roomId): void;
}
