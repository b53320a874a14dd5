<?php

namespace Illuminate\Support;

class Env
{
    /** A closure that takes the name and the default, and says what a variable that is not set gives. */
    public static $whenUnset;

    /** The default, unless the config file sets the variable. */
    public static function get(string $key, mixed $default = null): mixed
    {
        $value = getenv($key);
        if (!\OaGen\isConstant($value) || $value === false) {
            return self::$whenUnset === null ? value($default) : (self::$whenUnset)($key, value($default));
        }

        return match (strtolower($value)) {
            'true', '(true)' => true,
            'false', '(false)' => false,
            'null', '(null)' => null,
            'empty', '(empty)' => '',
            default => $value,
        };
    }

    public static function getOrFail(string $key): mixed
    {
        return static::get($key, \OaGen\anyString());
    }
}
