<?php

declare(strict_types=1);

namespace App\Models;

use Illuminate\Database\Eloquent\Model;

final class Tea extends Model
{
    /** @var bool */
    public $timestamps = false;

    /** @var array<string, string> */
    protected $casts = ['leaf' => Leaf::class];
}
