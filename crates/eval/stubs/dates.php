<?php

interface DateTimeInterface extends OaGen\Settled
{
    public const OA_IMPLEMENTATION = DateTimeImmutable::class;

    public const ATOM = DATE_ATOM;
    public const COOKIE = DATE_COOKIE;
    public const ISO8601 = DATE_ISO8601;
    public const ISO8601_EXPANDED = DATE_ISO8601_EXPANDED;
    public const RFC822 = DATE_RFC822;
    public const RFC850 = DATE_RFC850;
    public const RFC1036 = DATE_RFC1036;
    public const RFC1123 = DATE_RFC1123;
    public const RFC2822 = DATE_RFC2822;
    public const RFC3339 = DATE_RFC3339;
    public const RFC3339_EXTENDED = DATE_RFC3339_EXTENDED;
    public const RFC7231 = DATE_RFC7231;
    public const RSS = DATE_RSS;
    public const W3C = DATE_W3C;
}

/** No moment is kept, so what would change one gives the same object. */
trait OaGenDateTime
{
    public function __construct(string $datetime = 'now', ?DateTimeZone $timezone = null)
    {
        OaGen\observeFormat($datetime, '');
    }

    public static function createFromFormat(string $format, string $datetime, ?DateTimeZone $timezone = null): mixed
    {
        OaGen\observeFormat($datetime, OaGen\dateFormat($format));

        return OaGen\either(OaGen\allocate(static::class), false);
    }

    public static function createFromInterface(DateTimeInterface $object): static {}

    public static function createFromImmutable(DateTimeImmutable $object): static {}

    public static function createFromMutable(DateTime $object): static {}

    public static function createFromTimestamp(int|float $timestamp): static {}

    public static function getLastErrors(): array|false {}

    public function format(string $format): string
    {
        return OaGen\dateFormat($format);
    }

    public function getTimestamp(): int {}

    public function getMicrosecond(): int {}

    public function getOffset(): int {}

    public function getTimezone(): DateTimeZone {}

    public function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval {}

    public function modify(string $modifier): static {}

    public function add(DateInterval $interval): static {}

    public function sub(DateInterval $interval): static {}

    public function setDate(int $year, int $month, int $day): static {}

    public function setISODate(int $year, int $week, int $dayOfWeek = 1): static {}

    public function setTime(int $hour, int $minute, int $second = 0, int $microsecond = 0): static {}

    public function setTimestamp(int $timestamp): static {}

    public function setTimezone(DateTimeZone $timezone): static {}

    /** PHP has no such method, but this is what `json_encode` writes. */
    public function jsonSerialize(): mixed
    {
        return ['date' => OaGen\anyString(), 'timezone_type' => OaGen\anyInt(), 'timezone' => OaGen\anyString()];
    }
}

class DateTime implements DateTimeInterface
{
    use OaGenDateTime;
}

class DateTimeImmutable implements DateTimeInterface
{
    use OaGenDateTime;
}

class DateTimeZone implements OaGen\Settled
{
    public const UTC = 1024;
    public const ALL = 2047;
    public const ALL_WITH_BC = 4095;
    public const PER_COUNTRY = 4096;

    /** @return list<string> */
    public static function listIdentifiers(int $timezoneGroup = self::ALL, ?string $countryCode = null): array {}

    public function getName(): string {}

    public function getOffset(DateTimeInterface $datetime): int {}

    public function jsonSerialize(): mixed
    {
        return ['timezone_type' => OaGen\anyInt(), 'timezone' => OaGen\anyString()];
    }
}

class DateInterval implements OaGen\Settled
{
    public int $y;
    public int $m;
    public int $d;
    public int $h;
    public int $i;
    public int $s;
    public float $f;
    public int $invert;
    /** It is false only in an interval that no `diff` made, where nobody reads it. */
    public int $days;

    public static function createFromDateString(string $datetime): static {}

    public function format(string $format): string {}
}

class DatePeriod implements IteratorAggregate, OaGen\Settled
{
    public const EXCLUDE_START_DATE = 1;
    public const INCLUDE_END_DATE = 2;

    private mixed $first = null;

    public function __construct(mixed $start, mixed $interval = null, mixed $end = null, int $options = 0)
    {
        $this->first = $start;
    }

    public function getIterator(): iterable
    {
        return OaGen\listOf($this->getStartDate());
    }

    public function getStartDate(): DateTimeInterface
    {
        return is_object($this->first) ? $this->first : new DateTimeImmutable();
    }

    public function getEndDate(): ?DateTimeInterface {}

    public function getDateInterval(): DateInterval {}
}

class DateException extends Exception {}
class DateInvalidTimeZoneException extends DateException {}
class DateMalformedIntervalStringException extends DateException {}
class DateMalformedStringException extends DateException {}

function date_create(string $datetime = 'now', ?DateTimeZone $timezone = null): DateTime
{
    return new DateTime($datetime);
}

function date_create_immutable(string $datetime = 'now', ?DateTimeZone $timezone = null): DateTimeImmutable
{
    return new DateTimeImmutable($datetime);
}

function date_create_from_format(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTime|false
{
    return DateTime::createFromFormat($format, $datetime);
}

function date_format(DateTimeInterface $object, string $format): string
{
    return $object->format($format);
}

function date_diff(DateTimeInterface $baseObject, DateTimeInterface $targetObject): DateInterval {}
function date_default_timezone_get(): string {}
function date_default_timezone_set(string $timezoneId): bool {}
function checkdate(int $month, int $day, int $year): bool {}
function cal_days_in_month(int $calendar, int $month, int $year): int {}
function idate(string $format, ?int $timestamp = null): int {}
function mktime(int ...$parts): int {}
function gmmktime(int ...$parts): int {}
function strftime(string $format, ?int $timestamp = null): string {}
function time(): int {}

/** @return list<string> */
function timezone_identifiers_list(): array {}

function microtime(bool $as_float = false): string|float
{
    return $as_float ? OaGen\anyFloat() : OaGen\anyString();
}

function hrtime(bool $as_number = false): array|int
{
    return $as_number ? OaGen\anyInt() : [OaGen\anyInt(), OaGen\anyInt()];
}
