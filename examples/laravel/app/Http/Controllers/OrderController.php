<?php

declare(strict_types=1);

namespace App\Http\Controllers;

use App\Http\Resources\OrderResource;
use Illuminate\Http\Request;
use Illuminate\Http\Response;

final class OrderController
{
    /** Place an order. */
    public function store(Request $request): OrderResource
    {
        $fields = $request->validate([
            'tea_id' => 'required|exists:teas,id',
            'grams' => 'required|integer|between:50,2000',
        ]);

        return new OrderResource($request->user()->orders()->create($fields)->load('tea'));
    }

    /** Cancel an order. */
    public function destroy(Request $request, int $order): Response
    {
        $found = $request->user()->orders()->findOrFail($order);
        abort_if($found->shipped_at !== null, 409, 'The order has been shipped.');
        $found->delete();

        return response()->noContent();
    }
}
