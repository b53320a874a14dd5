<?php

declare(strict_types=1);

namespace App\Http\Controllers;

use App\Http\Resources\TeaResource;
use App\Models\Tea;
use Illuminate\Http\Request;
use Illuminate\Http\Resources\Json\AnonymousResourceCollection;

final class TeaController
{
    /** List the teas. */
    public function index(Request $request): AnonymousResourceCollection
    {
        $teas = Tea::orderBy('name');
        if ($request->boolean('singleGarden')) {
            $teas->whereNotNull('garden');
        }

        return TeaResource::collection($teas->paginate((int) $request->query('perPage', 20)));
    }

    /** Show a tea. */
    public function show(Tea $tea): TeaResource
    {
        return new TeaResource($tea);
    }
}
