<?php

use App\Http\Controllers\BerthController;
use Illuminate\Support\Facades\Route;

Route::get('berths', [BerthController::class, 'index']);
Route::post('berths/{number}/notes', [BerthController::class, 'note']);
Route::get('ferries/timetable', [BerthController::class, 'timetable']);
Route::get('customs/manifests', [BerthController::class, 'manifests']);
