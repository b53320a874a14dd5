<?php

declare(strict_types=1);

namespace App\Http\Resources;

use Illuminate\Http\Resources\Json\JsonResource;

final class TeaResource extends JsonResource
{
    /** @return array<string, mixed> */
    public function toArray(mixed $request): array
    {
        return [
            'id' => $this->id,
            'name' => $this->name,
            'leaf' => $this->leaf,
            // Blends have none.
            'garden' => $this->garden,
            'eurosPer100g' => (float) $this->cents_per_gram,
        ];
    }
}
