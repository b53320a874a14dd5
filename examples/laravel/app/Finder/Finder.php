<?php

declare(strict_types=1);

namespace App\Finder;

use App\Models\Tea;

final class Finder
{
    /**
     * @param string[] $leaves
     * @param array<string, bool> $flavours
     * @return Suggestion[]
     */
    public function find(string $vessel, array $leaves, array $flavours, ?float $maxPrice): array
    {
        $suggestions = [];
        foreach (Tea::whereIn('leaf', $leaves)->get() as $tea) {
            $cents = $tea->cents_per_gram * Catalogue::$vessels[$vessel];
            $suggestion = new Suggestion($tea->id, $tea->name, $cents / 100);
            $suggestion->flavours = array_keys(array_filter($flavours));
            if ($maxPrice === null || $suggestion->pricePerBrew <= $maxPrice) {
                $suggestions[] = $suggestion;
            }
        }

        return $suggestions;
    }
}
