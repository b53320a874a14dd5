<?php

namespace Carbon\Traits;

use Carbon\{Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod, CarbonTimeZone};
use Illuminate\Support\Traits\Macroable;

use function OaGen\{allocate, anyBool, anyFloat, anyInt, anyString, dateFormat, isKnown};
use function OaGen\{observeFormat, packageVersion, unknown};

/** What all dates share, whatever their class. */
final class Settings
{
    use Macroable {
        runMacro as public;
    }

    public static ?object $serializer = null;

    /** Laravel fixes it where the project does not name it. */
    public static function version(): int
    {
        $laravel = packageVersion('laravel/framework') ?? 11;

        return packageVersion('nesbot/carbon') ?? ($laravel >= 11 ? 3 : 2);
    }
}

trait Date
{
    public function __construct(mixed $time = null, mixed $timezone = null)
    {
        self::readText($time);
    }

    public static function now(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function today(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function tomorrow(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function yesterday(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function create(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function createFromDate(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function createFromTime(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function createMidnightDate(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function createSafe(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function createStrict(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function instance(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function createFromInterface(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function createFromMutable(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function createFromImmutable(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function minValue(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function maxValue(mixed ...$arguments): static
    {
        return allocate(static::class);
    }

    public static function parse(mixed $time = null, mixed ...$options): static
    {
        return new static($time);
    }

    public static function rawParse(mixed $time = null, mixed ...$options): static
    {
        return new static($time);
    }

    public static function parseFromLocale(mixed $time = null, mixed ...$options): static
    {
        return new static($time);
    }

    public static function createFromTimeString(mixed $time = null, mixed ...$options): static
    {
        return new static($time);
    }

    public static function make(mixed $time): ?static
    {
        return $time === null ? null : new static($time);
    }

    public static function createFromTimestamp(mixed $timestamp, mixed $timezone = null): static
    {
        return allocate(static::class);
    }

    public static function createFromTimestampUTC(mixed $timestamp, mixed $timezone = null): static
    {
        return allocate(static::class);
    }

    public static function createFromTimestampMs(mixed $timestamp, mixed $timezone = null): static
    {
        return allocate(static::class);
    }

    public static function createFromFormat(string $format, mixed $time, mixed $timezone = null): static
    {
        if (\OaGen\isConstant($format)) {
            match (trim($format, '!|')) {
                'Y-m-d' => observeFormat($time, 'date'),
                'Y-m-d\TH:i:sP' => observeFormat($time, 'date-time'),
                default => null,
            };
        }

        return new static($time);
    }

    public static function rawCreateFromFormat(string $format, mixed $time, mixed $timezone = null): static
    {
        if (\OaGen\isConstant($format)) {
            match (trim($format, '!|')) {
                'Y-m-d' => observeFormat($time, 'date'),
                'Y-m-d\TH:i:sP' => observeFormat($time, 'date-time'),
                default => null,
            };
        }

        return new static($time);
    }

    public static function macro(string $name, mixed $macro): void
    {
        Settings::macro($name, $macro);
    }

    public static function mixin(object|string $mixin): void
    {
        Settings::mixin($mixin);
    }

    public static function serializeUsing(mixed $callback): void
    {
        Settings::$serializer = $callback;
    }

    public static function __callStatic(string $method, array $parameters): mixed
    {
        return allocate(static::class)->__call($method, $parameters);
    }

    public function __call(string $method, array $parameters): mixed
    {
        if (Settings::hasMacro($method)) {
            return Settings::runMacro($this, $method, $parameters);
        }

        return match (self::oaResultOf($method)) {
            'date' => $this,
            'bool' => anyBool(),
            'difference' => Settings::version() >= 3 ? anyFloat() : anyInt(),
            'float' => anyFloat(),
            'string' => anyString(),
            'period' => allocate(CarbonPeriod::class),
            default => $parameters === [] ? $this->__get($method) : $this,
        };
    }

    /** @pure */
    private static function oaResultOf(string $method): ?string
    {
        $is = fn (string $pattern): bool => (bool) preg_match("/^($pattern)/", $method);

        return match (true) {
            $is(
                'add|sub|set|startOf|endOf|round|floor|ceil|next|previous|(first|last|nth)Of|shift|use|reset'
            ) => 'date',
            $is('is(?!o)|has|can|eq|ne$|notEq|gte?$|lte?$|greater|less|between') => 'bool',
            $is('diffIn|secondsSince|secondsUntil') => 'difference',
            $is('floatDiffIn') => 'float',
            $is('to\w+String|\w+ForHumans|(from|to)(Now)?$|since$|ago$|calendar|timespan|get\w*Name') => 'string',
            $is('\w+Until$|range|toPeriod') => 'period',
            $is('average|closest|farthest|min$|max$|minimum|maximum|change|midDay|utc$|local$|settings') => 'date',
            default => null,
        };
    }

    public function __get(string $name): mixed
    {
        return match (self::oaTypeOf($name)) {
            'zone' => allocate(CarbonTimeZone::class),
            'string' => anyString(),
            'bool' => anyBool(),
            'int' => anyInt(),
            default => unknown("a date has no `$name`"),
        };
    }

    /** @pure */
    private static function oaTypeOf(string $name): ?string
    {
        $is = fn (string $pattern): bool => (bool) preg_match("/$pattern/", $name);

        return match (true) {
            $name === 'tz', $name === 'timezone' => 'zone',
            $is('Name$|^(short)?([eE]nglish|[lL]ocale)|[mM]eridiem$') => 'string',
            $is('^(dst|utc|local)$') => 'bool',
            $is('^(year|month|week|day|hour|minute|second|mi[lc]|timestamp|quarter|age$|offset|iso|dec|cent)') => 'int',
            default => null,
        };
    }

    public function __set(string $name, mixed $value): void {}

    public function copy(mixed ...$arguments): static
    {
        return $this;
    }

    public function clone(mixed ...$arguments): static
    {
        return $this;
    }

    public function avoidMutation(mixed ...$arguments): static
    {
        return $this;
    }

    public function modify(mixed ...$arguments): static
    {
        return $this;
    }

    public function add(mixed ...$arguments): static
    {
        return $this;
    }

    public function sub(mixed ...$arguments): static
    {
        return $this;
    }

    public function setDate(mixed ...$arguments): static
    {
        return $this;
    }

    public function setISODate(mixed ...$arguments): static
    {
        return $this;
    }

    public function setTime(mixed ...$arguments): static
    {
        return $this;
    }

    public function setTimestamp(mixed ...$arguments): static
    {
        return $this;
    }

    public function setTimezone(mixed ...$arguments): static
    {
        return $this;
    }

    public function locale(?string $locale = null): mixed
    {
        return $locale === null ? anyString() : $this;
    }

    public static function getLocale(): string {}

    public function toImmutable(): CarbonImmutable {}

    public function toMutable(): Carbon {}

    public function toDate(): \DateTime {}

    public function toDateTime(): \DateTime {}

    public function toDateTimeImmutable(): \DateTimeImmutable {}

    public function getTimezone(): CarbonTimeZone {}

    public function diff(mixed ...$arguments): CarbonInterval {}

    public function diffAsCarbonInterval(mixed ...$arguments): CarbonInterval {}

    public function unix(): int {}

    public function getTimestamp(): int {}

    public function getTimestampMs(): int {}

    public function valueOf(mixed ...$arguments): float {}

    public function getPreciseTimestamp(mixed ...$arguments): float {}

    public function format(string $format): string
    {
        return dateFormat($format);
    }

    public function rawFormat(string $format): string
    {
        return dateFormat($format);
    }

    public function translatedFormat(string $format): string
    {
        return dateFormat($format);
    }

    public function isoFormat(string $format): string
    {
        return anyString($format === 'YYYY-MM-DD' ? 'date' : null);
    }

    public function formatLocalized(string $format): string {}

    public function toDateString(): string
    {
        return anyString('date');
    }

    public function toAtomString(mixed ...$options): string
    {
        return anyString('date-time');
    }

    public function toIso8601String(mixed ...$options): string
    {
        return anyString('date-time');
    }

    public function toIso8601ZuluString(mixed ...$options): string
    {
        return anyString('date-time');
    }

    public function toISOString(mixed ...$options): string
    {
        return anyString('date-time');
    }

    public function toJSON(mixed ...$options): string
    {
        return anyString('date-time');
    }

    public function toRfc3339String(mixed ...$options): string
    {
        return anyString('date-time');
    }

    public function toW3cString(mixed ...$options): string
    {
        return anyString('date-time');
    }

    public function toDateTimeString(): string {}

    public function toString(): string {}

    public function __toString(): string {}

    public function jsonSerialize(): mixed
    {
        if (Settings::$serializer !== null) {
            return (Settings::$serializer)($this);
        }

        return Settings::version() >= 2
            ? anyString('date-time')
            : ['date' => anyString(), 'timezone_type' => anyInt(), 'timezone' => anyString()];
    }

    public function toArray(): array
    {
        $parts = ['year', 'month', 'day', 'dayOfWeek', 'dayOfYear', 'hour', 'minute', 'second', 'micro', 'timestamp'];

        return array_fill_keys($parts, anyInt()) + ['formatted' => anyString(), 'timezone' => $this->getTimezone()];
    }

    /** Any wording of a date is understood, so input is known to be a string and has no format. */
    private static function readText(mixed $time): void
    {
        if (!isKnown($time)) {
            $time = (string) $time;
        }
    }
}
