<?php

// What the router makes of whatever an action returns.

namespace OaGen\Laravel;

use Illuminate\Contracts\Support\Arrayable;
use Illuminate\Contracts\Support\Jsonable;
use Illuminate\Contracts\Support\Responsable;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Http\JsonResponse;
use Illuminate\Http\Response;
use Symfony\Component\HttpFoundation\Response as AnyResponse;

use function OaGen\eachCase;
use function OaGen\isKnown;

function reply(mixed $result): void
{
    eachCase($result, static function (mixed $case): void {
        if (isKnown($case) && $case instanceof Responsable) {
            \OaGen\eachOutcome(static fn (): mixed => $case->toResponse(request()), reply(...));
        } elseif (!Negotiation::isForBrowsers($case)) {
            toResponse($case)->send();
        }
    });
}

function toResponse(mixed $result): AnyResponse
{
    return eachCase($result, static fn (mixed $case): mixed => match (true) {
        !isKnown($case) => new Response($case, \OaGen\inputPath($case) === null ? \OaGen\anyInt() : 200),
        $case instanceof AnyResponse => $case,
        $case instanceof Responsable => toResponse($case->toResponse(request())),
        $case instanceof Model => new JsonResponse($case, $case->wasRecentlyCreated ? 201 : 200),
        is_array($case), $case instanceof Arrayable, $case instanceof Jsonable, $case instanceof \stdClass
            => new JsonResponse($case),
        $case instanceof \Psr\Http\Message\ResponseInterface => new Response(
            (string) $case->getBody(),
            $case->getStatusCode(),
            $case->getHeaders(),
        ),
        default => new Response($case),
    });
}

/** `json_encode`, with Laravel's own contracts at the top level. */
function encode(mixed $data, int $flags = 0): string
{
    return json_encode(eachCase($data, static fn (mixed $case): mixed => match (true) {
        !isKnown($case), !is_object($case), $case instanceof \JsonSerializable => $case,
        $case instanceof Jsonable => \OaGen\label(json_decode($case->toJson(), true), $case::class),
        $case instanceof Arrayable => \OaGen\label($case->toArray(), $case::class),
        default => $case,
    }), $flags);
}
