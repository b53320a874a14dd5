<?php

declare(strict_types=1);

namespace App\Models;

use Illuminate\Database\Eloquent\Relations\HasMany;
use Illuminate\Foundation\Auth\User;

final class Customer extends User
{
    public function orders(): HasMany
    {
        return $this->hasMany(Order::class);
    }
}
