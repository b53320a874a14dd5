<?php

declare(strict_types=1);

namespace App\Models;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\BelongsTo;

final class Order extends Model
{
    /** @var list<string> */
    protected $fillable = ['tea_id', 'grams'];

    /** @var array<string, string> */
    protected $casts = ['shipped_at' => 'datetime'];

    public function tea(): BelongsTo
    {
        return $this->belongsTo(Tea::class);
    }
}
