<?php

declare(strict_types=1);

namespace App\Providers;

use Illuminate\Support\Facades\Route;

final class RouteServiceProvider extends \Illuminate\Foundation\Support\Providers\RouteServiceProvider
{
    public function boot(): void
    {
        $this->routes(fn (): mixed => Route::prefix('api')->middleware('api')->group(base_path('routes/api.php')));
    }
}
