<?php

declare(strict_types=1);

use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

return new class extends Migration {
    public function up(): void
    {
        Schema::create('customers', function (Blueprint $table): void {
            $table->id();
            $table->string('api_token')->unique();
        });
        Schema::create('teas', function (Blueprint $table): void {
            $table->id();
            $table->string('name');
            $table->string('leaf');
            $table->string('garden')->nullable();
            $table->unsignedInteger('cents_per_gram');
        });
        Schema::create('orders', function (Blueprint $table): void {
            $table->id();
            $table->foreignId('customer_id')->constrained();
            $table->foreignId('tea_id')->constrained();
            $table->unsignedInteger('grams');
            $table->timestamp('shipped_at')->nullable();
            $table->timestamps();
        });
    }
};
