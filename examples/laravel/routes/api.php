<?php

declare(strict_types=1);

use App\Http\Controllers\OrderController;
use App\Http\Controllers\SuggestionController;
use App\Http\Controllers\TeaController;
use Illuminate\Support\Facades\Route;

Route::apiResource('teas', TeaController::class)->only('index', 'show');

Route::get('suggestions/choices', [SuggestionController::class, 'choices']);
Route::post('suggestions', [SuggestionController::class, 'find']);

Route::middleware('auth')->group(function (): void {
    Route::apiResource('orders', OrderController::class)->only('store', 'destroy');
});
