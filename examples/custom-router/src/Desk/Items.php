<?php

declare(strict_types=1);

namespace Office\Desk;

use Office\Http\Refusal;
use Office\Http\Reply;

final class Items
{
    /** Search what was handed in */
    public function search(): array
    {
        $word = (string) ($_GET['word'] ?? '');

        return array_values(array_filter(Item::all(), fn (Item $item): bool => str_contains($item->what, $word)));
    }

    /** Show one item */
    public function show(int $number): Item
    {
        foreach (Item::all() as $item) {
            if ($item->number === $number) {
                return $item;
            }
        }
        throw new Refusal(404, 'No item has this number.');
    }

    /** Hand an item to its owner */
    public function claim(int $number): Reply
    {
        $claim = json_decode(file_get_contents('php://input'), true);
        $owner = trim($claim['owner'] ?? '');
        if ($owner === '') {
            throw new Refusal(422, 'Name the owner.');
        }

        return new Reply(['item' => $this->show($number), 'owner' => $owner], 201);
    }
}
