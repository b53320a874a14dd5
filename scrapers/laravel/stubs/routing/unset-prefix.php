<?php

namespace OaGen\Laravel;

use Illuminate\Routing\Router;

use function OaGen\Http\warnOfRoutes;
use function OaGen\isConstant;
use function OaGen\Support\surely;

/**
 * A group whose prefix is null because only the server has the setting. Its routes are documented as they are while
 * that is not set, with a warning. Null does not tell where it came from, so the setting is the one that was read last.
 */
final class UnsetPrefix
{
    /** @var ?array{'env'|'config', string} */
    private static $latest = null;

    /** @param 'env'|'config' $source */
    public static function noteRead(string $source, mixed $key): void
    {
        if (isConstant($key) && preg_match('/(prefix|path|uri|url|segment|route|version)$/i', (string) $key)) {
            self::$latest = [$source, $key];
        }
    }

    public static function check(array $attributes, array $group): void
    {
        [$latest, self::$latest] = [self::$latest, null];
        $isNull = surely(array_key_exists('prefix', $attributes) && $attributes['prefix'] === null);
        if (!$isNull || !isConstant($latest) || $latest === null) {
            return;
        }
        [$source, $key] = $latest;
        if ($source === 'env' || config()->isLeftToServer($key)) {
            warnOfRoutes(
                'unresolved-route',
                "the prefix of this group is `$source('$key')`, which only the server sets, so its routes have none",
                "give it in oa-gen.yaml, as `''` if there is none: `$source: {" . $key . ': VALUE}`',
                "{$group['prefix']}/",
                Router::mayHoldApi($group),
            );
        }
    }
}
