<?php

namespace App\Http\Controllers;

use Illuminate\Http\Request;

class BerthController
{
    /** List the berths. */
    public function index()
    {
        return [
            'depthInMetres' => random_int(4, 18),
            // @OA-Partial-Tags Customs
            'isBonded' => random_int(0, 1) === 1,
            'tide' => \Almanac\Tides::now(),
        ];
    }

    /**
     * Leave a note <i>here</i>.
     *
     * Before </script><script>window.injected = 1</script> and <img src=x onerror="window.injected = 2">
     * stand {{braces}}, a List<Berth> and a | pipe. ![Flag](https://images.example/flag.png)
     */
    public function note(Request $request, int $number)
    {
        $request->validate(['remark' => 'required|string|max:200']);

        return response()->json(['number' => $number], 201);
    }

    /**
     * Show the timetable.
     *
     * @OA-Partial-Tags Ferries
     */
    public function timetable()
    {
        return ['sailings' => random_int(0, 9)];
    }

    /**
     * Count the manifests.
     *
     * @OA-Partial-Tags Customs
     */
    public function manifests()
    {
        return ['undeclared' => random_int(0, 9)];
    }
}
