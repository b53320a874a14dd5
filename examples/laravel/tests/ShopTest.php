<?php

declare(strict_types=1);

namespace App\Tests;

use Illuminate\Contracts\Console\Kernel;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Testing\TestCase;
use Illuminate\Support\Facades\DB;
use OaGen\Testing\Laravel\ValidatesOpenApi;

final class ShopTest extends TestCase
{
    use ValidatesOpenApi;

    public function createApplication(): Application
    {
        $app = require __DIR__ . '/../bootstrap/app.php';
        $app->make(Kernel::class)->call('migrate', ['--force' => true]);
        DB::table('customers')->insert(['api_token' => 'secret']);
        DB::table('teas')->insert([
            ['name' => 'Morning', 'leaf' => 'black', 'garden' => null, 'cents_per_gram' => 4],
            ['name' => 'Cloud', 'leaf' => 'green', 'garden' => 'High Ridge', 'cents_per_gram' => 19],
        ]);

        return $app;
    }

    public function testTeas(): void
    {
        $this->getJson('/api/teas?perPage=1&page=2')->assertJsonPath('data.0.garden', null);
        $this->getJson('/api/teas/2')->assertJsonPath('data.leaf', 'green');
        $this->getJson('/api/teas/3')->assertNotFound();
    }

    public function testSuggestions(): void
    {
        $this->getJson('/api/suggestions/choices')->assertOk();
        $wishes = ['vessel' => 'pot', 'leaves' => ['black', 'green'], 'flavours' => ['malty' => true], 'maxPrice' => 1];
        $this->postJson('/api/suggestions', $wishes)->assertJsonCount(1);
        $this->postJson('/api/suggestions', ['vessel' => 'bucket'])->assertStatus(422);
    }

    public function testOrders(): void
    {
        $this->postJson('/api/orders', ['tea_id' => 1, 'grams' => 100])->assertUnauthorized();
        $this->withToken('secret');
        $this->postJson('/api/orders', ['tea_id' => 1, 'grams' => 100])->assertCreated();
        $this->postJson('/api/orders', ['tea_id' => 2, 'grams' => 50])->assertCreated();
        DB::table('orders')->where('id', 2)->update(['shipped_at' => now()]);
        $this->deleteJson('/api/orders/1')->assertNoContent();
        $this->deleteJson('/api/orders/1')->assertNotFound();
        $this->deleteJson('/api/orders/2')->assertStatus(409);
    }
}
