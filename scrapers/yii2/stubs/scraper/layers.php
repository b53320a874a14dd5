<?php

namespace OaGen\Yii;

use function OaGen\{attempt, stop};
use function OaGen\Support\surely;

/** What stands between a request and its action: handlers of events, filters, and each `beforeAction()`. */
final class Layers
{
    public static bool $skipsBlocking = false;

    /** What a layer answers. One that refuses every request has no effect while such layers are skipped. */
    public static function pass(callable $layer): mixed
    {
        if (!self::$skipsBlocking) {
            return $layer();
        }

        return attempt(static function () use ($layer): mixed {
            $answer = $layer();

            return surely(!$answer) ? stop() : $answer;
        }) ?? true;
    }
}
