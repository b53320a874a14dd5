<?php

// Which moment a date stands for is never known, so a method that moves it gives the same object.

namespace Carbon;

use Carbon\Traits\Date;

interface CarbonInterface extends \DateTimeInterface, \JsonSerializable, \OaGen\Settled
{
    const OA_IMPLEMENTATION = Carbon::class;

    const SUNDAY = 0, MONDAY = 1, TUESDAY = 2, WEDNESDAY = 3, THURSDAY = 4, FRIDAY = 5, SATURDAY = 6;
    const JANUARY = 1, FEBRUARY = 2, MARCH = 3, APRIL = 4, MAY = 5, JUNE = 6;
    const JULY = 7, AUGUST = 8, SEPTEMBER = 9, OCTOBER = 10, NOVEMBER = 11, DECEMBER = 12;
    const MONTHS_PER_YEAR = 12, MONTHS_PER_QUARTER = 3, WEEKS_PER_YEAR = 52, DAYS_PER_YEAR = 365, DAYS_PER_WEEK = 7;
    const HOURS_PER_DAY = 24, MINUTES_PER_HOUR = 60, SECONDS_PER_MINUTE = 60, MILLISECONDS_PER_SECOND = 1000;
    const DIFF_ABSOLUTE = 1, DIFF_RELATIVE_AUTO = 0, DIFF_RELATIVE_TO_NOW = 2, DIFF_RELATIVE_TO_OTHER = 3;
    const DEFAULT_TO_STRING_FORMAT = 'Y-m-d H:i:s';
}

class Carbon extends \DateTime implements CarbonInterface
{
    use Date;
}

class CarbonImmutable extends \DateTimeImmutable implements CarbonInterface
{
    use Date;
}

class CarbonTimeZone extends \DateTimeZone
{
    public static function create(mixed $timezone = null): static {}

    public static function instance(mixed $timezone = null): static {}

    public function getAbbr(): string {}

    public function getAbbreviatedName(): string {}

    public function toOffsetName(): string {}

    public function toRegionName(): string {}

    public function __toString(): string {}
}

namespace Carbon\Exceptions;

interface Exception {}

class InvalidFormatException extends \InvalidArgumentException implements Exception {}

class InvalidDateException extends \InvalidArgumentException implements Exception {}

class InvalidTimeZoneException extends \InvalidArgumentException implements Exception {}

namespace Illuminate\Support;

class Carbon extends \Carbon\Carbon
{
    use Traits\Conditionable;
}

class DateFactory
{
    private static string $class = Carbon::class;

    public static function use(mixed $class): void
    {
        if (\OaGen\Support\surely(is_string($class))) {
            self::$class = $class;
        }
    }

    public static function useClass(mixed $class): void
    {
        if (\OaGen\Support\surely(is_string($class))) {
            self::$class = $class;
        }
    }

    public function __call(string $method, array $parameters): mixed
    {
        return self::$class::$method(...$parameters);
    }
}

namespace Illuminate\Support\Facades;

class Date
{
    public static function __callStatic(string $method, array $parameters): mixed
    {
        return (new \Illuminate\Support\DateFactory())->$method(...$parameters);
    }
}

namespace Safe;

class DateTime extends \DateTime {}

class DateTimeImmutable extends \DateTimeImmutable {}
