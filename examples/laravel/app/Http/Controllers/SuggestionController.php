<?php

declare(strict_types=1);

namespace App\Http\Controllers;

use App\Finder\Catalogue;
use App\Finder\Finder;
use App\Finder\Suggestion;
use App\Http\Requests\Wishes;

final class SuggestionController
{
    /**
     * List what can be wished for.
     *
     * @return array<string, mixed>
     */
    public function choices(): array
    {
        return ['vessels' => array_keys(Catalogue::$vessels), 'flavours' => Catalogue::$flavours];
    }

    /**
     * Suggest teas.
     *
     * @return Suggestion[] The teas that suit the wishes
     */
    public function find(Wishes $request, Finder $finder): array
    {
        $wishes = $request->validated() + ['flavours' => [], 'maxPrice' => null];

        return $finder->find($wishes['vessel'], $wishes['leaves'], $wishes['flavours'], $wishes['maxPrice']);
    }
}
