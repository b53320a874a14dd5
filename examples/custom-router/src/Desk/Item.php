<?php

declare(strict_types=1);

namespace Office\Desk;

final class Item
{
    public function __construct(public int $number, public string $what, public ?string $train)
    {
    }

    /** @return list<self> */
    public static function all(): array
    {
        return [new self(1, 'umbrella', 'Coast Express'), new self(2, 'trombone', null)];
    }
}
