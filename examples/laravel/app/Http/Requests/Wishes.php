<?php

declare(strict_types=1);

namespace App\Http\Requests;

use App\Finder\Catalogue;
use App\Models\Leaf;
use Illuminate\Foundation\Http\FormRequest;
use Illuminate\Validation\Rule;

final class Wishes extends FormRequest
{
    private const MOST_EUROS = 20;

    /** @return array<string, mixed> */
    public function rules(): array
    {
        $flavours = [];
        foreach (array_keys(Catalogue::$flavours) as $flavour) {
            $flavours["flavours.$flavour"] = ['boolean'];
        }

        return array_merge([
            // What the tea is brewed in.
            'vessel' => ['required', Rule::in(array_keys(Catalogue::$vessels))],
            'leaves' => 'required|array|min:1',
            'leaves.*' => Rule::in(array_column(Leaf::cases(), 'value')),
            // In euros, for one brew.
            'maxPrice' => 'nullable|numeric|max:' . self::MOST_EUROS,
        ], $flavours);
    }
}
