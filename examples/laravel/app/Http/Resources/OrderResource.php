<?php

declare(strict_types=1);

namespace App\Http\Resources;

use Illuminate\Http\Resources\Json\JsonResource;

final class OrderResource extends JsonResource
{
    /** @return array<string, mixed> */
    public function toArray(mixed $request): array
    {
        return [
            'id' => $this->id,
            'grams' => $this->grams,
            'tea' => new TeaResource($this->whenLoaded('tea')),
            'placedAt' => $this->created_at,
        ];
    }
}
