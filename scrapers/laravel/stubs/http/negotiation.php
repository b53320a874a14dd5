<?php

namespace OaGen\Laravel;

use Illuminate\Contracts\Support\Renderable;
use Illuminate\Http\Request;
use Illuminate\Http\Response;
use Symfony\Component\HttpFoundation\RedirectResponse;

use function OaGen\anyBool;
use function OaGen\Support\surely;

/**
 * A client may or may not ask for JSON, so middleware and actions take both branches. The pages and redirects that they
 * then keep for browsers are no part of the API.
 */
final class Negotiation
{
    /** Whether the middleware or action that is running has looked at `Accept`. */
    private static $wasAsked = false;

    private static $isSettled = false;

    /** Called before each middleware, and before the action. */
    public static function begin(): void
    {
        self::$wasAsked = false;
    }

    /** Errors are described as a client that asks for JSON gets them. */
    public static function settle(): void
    {
        [self::$isSettled, self::$wasAsked] = [true, false];
    }

    public static function wantsJson(Request $request): bool
    {
        if (self::$isSettled || self::isForced($request->headers->headers)) {
            return true;
        }
        self::$wasAsked = true;

        return anyBool();
    }

    public static function isForBrowsers(mixed $result): bool
    {
        return surely(self::$wasAsked) && surely(
            $result instanceof RedirectResponse
            || $result instanceof Renderable
            || ($result instanceof Response && $result->original instanceof Renderable)
        );
    }

    /** Whether a middleware has set the header. */
    private static function isForced(mixed $headers): bool
    {
        return hasKey($headers, 'Accept') || hasKey($headers, 'accept');
    }
}
