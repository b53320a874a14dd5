<?php

namespace Illuminate\Support;

use Illuminate\Support\Traits\Macroable;
use Ramsey\Uuid\UuidInterface;
use Symfony\Component\Uid\Ulid;

use function OaGen\{anyString, isConstant};
use function OaGen\Support\{camel, items, plural, singular, snake, studly, surely};

class Str
{
    use Macroable;

    public static function of(mixed $string): Stringable
    {
        return new Stringable($string);
    }

    public static function snake(string $value, string $delimiter = '_'): string
    {
        return snake($value, $delimiter);
    }

    public static function kebab(string $value): string
    {
        return snake($value, '-');
    }

    public static function studly(string $value): string
    {
        return studly($value);
    }

    public static function pascal(string $value): string
    {
        return studly($value);
    }

    public static function camel(string $value): string
    {
        return camel($value);
    }

    public static function plural(string $value, mixed $count = 2): string
    {
        return $count === 1 ? $value : plural($value);
    }

    public static function pluralStudly(string $value, mixed $count = 2): string
    {
        return $count === 1 ? $value : \OaGen\Support\pluralStudly($value);
    }

    public static function pluralPascal(string $value, mixed $count = 2): string
    {
        $words = explode(' ', snake($value, ' '));
        $last = isConstant($value) ? substr($value, -strlen($words[count($words) - 1])) : $value;

        return substr($value, 0, -strlen($last)) . static::plural($last, $count);
    }

    public static function singular(string $value): string
    {
        return singular($value);
    }

    public static function lower(string $value): string
    {
        return mb_strtolower($value);
    }

    public static function upper(string $value): string
    {
        return mb_strtoupper($value);
    }

    public static function ucfirst(string $string): string
    {
        return ucfirst($string);
    }

    public static function lcfirst(string $string): string
    {
        return lcfirst($string);
    }

    public static function ucwords(string $string): string
    {
        return ucwords($string);
    }

    public static function title(string $value): string
    {
        return ucwords(mb_strtolower($value));
    }

    public static function headline(string $value): string
    {
        return ucwords(snake(studly($value), ' '));
    }

    public static function slug(string $title, string $separator = '-', ?string $language = 'en'): string
    {
        if (!isConstant($title) || preg_match('/[^ -~]|@/', $title)) {
            return anyString();
        }
        $words = preg_replace('/[^a-z0-9\s_-]/', '', strtolower($title));

        return trim(preg_replace('/[\s_-]+/', $separator, $words), $separator);
    }

    public static function length(string $value): int
    {
        return mb_strlen($value);
    }

    public static function substr(string $string, int $start, ?int $length = null): string
    {
        return mb_substr($string, $start, $length);
    }

    public static function take(string $string, int $limit): string
    {
        return $limit < 0 ? mb_substr($string, $limit) : mb_substr($string, 0, $limit);
    }

    public static function trim(string $value, ?string $charlist = null): string
    {
        return $charlist === null ? trim($value) : trim($value, $charlist);
    }

    public static function ltrim(string $value, ?string $charlist = null): string
    {
        return $charlist === null ? ltrim($value) : ltrim($value, $charlist);
    }

    public static function rtrim(string $value, ?string $charlist = null): string
    {
        return $charlist === null ? rtrim($value) : rtrim($value, $charlist);
    }

    public static function before(string $subject, string $search): string
    {
        return self::cut($subject, $search, strpos($subject, $search), false);
    }

    public static function beforeLast(string $subject, string $search): string
    {
        return self::cut($subject, $search, strrpos($subject, $search), false);
    }

    public static function after(string $subject, string $search): string
    {
        return self::cut($subject, $search, strpos($subject, $search), true);
    }

    public static function afterLast(string $subject, string $search): string
    {
        return self::cut($subject, $search, strrpos($subject, $search), true);
    }

    public static function between(string $subject, string $from, string $to): string
    {
        return static::beforeLast(static::after($subject, $from), $to);
    }

    public static function betweenFirst(string $subject, string $from, string $to): string
    {
        return static::before(static::after($subject, $from), $to);
    }

    public static function start(string $value, string $prefix): string
    {
        return $prefix . static::chopStart($value, $prefix);
    }

    public static function finish(string $value, string $cap): string
    {
        return static::chopEnd($value, $cap) . $cap;
    }

    public static function wrap(string $value, string $before, ?string $after = null): string
    {
        return $before . $value . ($after ?? $before);
    }

    public static function unwrap(string $value, string $before, ?string $after = null): string
    {
        return static::chopEnd(static::chopStart($value, $before), $after ?? $before);
    }

    public static function chopStart(string $subject, mixed $needle): string
    {
        return is_string($needle) ? static::replaceStart($needle, '', $subject) : anyString();
    }

    public static function chopEnd(string $subject, mixed $needle): string
    {
        return is_string($needle) ? static::replaceEnd($needle, '', $subject) : anyString();
    }

    public static function replace(mixed $search, mixed $replace, mixed $subject, bool $caseSensitive = true): mixed
    {
        $subject = surely(is_array($subject)) ? $subject : (string) $subject;

        return $caseSensitive ? str_replace($search, $replace, $subject) : str_ireplace($search, $replace, $subject);
    }

    public static function remove(mixed $search, mixed $subject, bool $caseSensitive = true): mixed
    {
        return static::replace($search, '', $subject, $caseSensitive);
    }

    public static function replaceFirst(string $search, string $replace, string $subject): string
    {
        return str_contains($subject, $search)
            ? static::before($subject, $search) . $replace . static::after($subject, $search)
            : (string) $subject;
    }

    public static function replaceLast(string $search, string $replace, string $subject): string
    {
        return str_contains($subject, $search)
            ? static::beforeLast($subject, $search) . $replace . static::afterLast($subject, $search)
            : (string) $subject;
    }

    public static function replaceStart(string $search, string $replace, string $subject): string
    {
        return str_starts_with($subject, $search) ? static::replaceFirst($search, $replace, $subject) : "$subject";
    }

    public static function replaceEnd(string $search, string $replace, string $subject): string
    {
        return str_ends_with($subject, $search) ? static::replaceLast($search, $replace, $subject) : "$subject";
    }

    public static function swap(array $map, string $subject): string
    {
        return strtr($subject, $map);
    }

    public static function repeat(string $string, int $times): string
    {
        return str_repeat($string, $times);
    }

    public static function contains(string $haystack, mixed $needles, bool $ignoreCase = false): bool
    {
        return $ignoreCase ? \OaGen\anyBool() : self::any('str_contains', $haystack, $needles);
    }

    public static function doesntContain(string $haystack, mixed $needles, bool $ignoreCase = false): bool
    {
        return !static::contains($haystack, $needles, $ignoreCase);
    }

    public static function startsWith(string $haystack, mixed $needles): bool
    {
        return self::any('str_starts_with', $haystack, $needles);
    }

    public static function endsWith(string $haystack, mixed $needles): bool
    {
        return self::any('str_ends_with', $haystack, $needles);
    }

    public static function doesntStartWith(string $haystack, mixed $needles): bool
    {
        return !static::startsWith($haystack, $needles);
    }

    public static function doesntEndWith(string $haystack, mixed $needles): bool
    {
        return !static::endsWith($haystack, $needles);
    }

    public static function is(mixed $pattern, string $value, bool $ignoreCase = false): bool
    {
        return self::any(fn (string $text, string $glob): bool => (bool) preg_match(
            '#^' . str_replace('\*', '.*', preg_quote($glob, '#')) . '$#s' . ($ignoreCase ? 'i' : ''),
            $text,
        ), $value, $pattern);
    }

    public static function parseCallback(string $callback, ?string $default = null): array
    {
        return str_contains($callback, '@') ? explode('@', $callback, 2) : [$callback, $default];
    }

    public static function uuid(): UuidInterface {}

    public static function uuid7(): UuidInterface {}

    public static function orderedUuid(): UuidInterface {}

    public static function ulid(): Ulid {}

    public static function isUuid(mixed ...$arguments): bool {}

    public static function isUlid(mixed ...$arguments): bool {}

    public static function isUrl(mixed ...$arguments): bool {}

    public static function isJson(mixed ...$arguments): bool {}

    public static function isAscii(mixed ...$arguments): bool {}

    public static function isMatch(mixed ...$arguments): bool {}

    public static function containsAll(mixed ...$arguments): bool {}

    public static function wordCount(mixed ...$arguments): int {}

    public static function substrCount(mixed ...$arguments): int {}

    public static function position(string $haystack, string $needle, int $offset = 0): int|false {}

    public static function charAt(string $subject, int $index): string|false {}

    public static function excerpt(string $text, string $phrase = '', array $options = []): ?string {}

    public static function ucsplit(string $string): array
    {
        return \OaGen\listOf(anyString());
    }

    public static function matchAll(string $pattern, string $subject): Collection
    {
        return new Collection(\OaGen\listOf(anyString()));
    }

    public static function random(mixed ...$arguments): string {}

    public static function password(mixed ...$arguments): string {}

    public static function limit(mixed ...$arguments): string {}

    public static function words(mixed ...$arguments): string {}

    public static function ascii(mixed ...$arguments): string {}

    public static function transliterate(mixed ...$arguments): string {}

    public static function markdown(mixed ...$arguments): string {}

    public static function inlineMarkdown(mixed ...$arguments): string {}

    public static function mask(mixed ...$arguments): string {}

    public static function match(mixed ...$arguments): string {}

    public static function padBoth(mixed ...$arguments): string {}

    public static function padLeft(mixed ...$arguments): string {}

    public static function padRight(mixed ...$arguments): string {}

    public static function replaceArray(mixed ...$arguments): string {}

    public static function replaceMatches(mixed ...$arguments): string {}

    public static function reverse(mixed ...$arguments): string {}

    public static function squish(mixed ...$arguments): string {}

    public static function substrReplace(mixed ...$arguments): string {}

    public static function wordWrap(mixed ...$arguments): string {}

    public static function apa(mixed ...$arguments): string {}

    public static function convertCase(mixed ...$arguments): string {}

    public static function deduplicate(mixed ...$arguments): string {}

    public static function numbers(mixed ...$arguments): string {}

    public static function initials(mixed ...$arguments): string {}

    public static function toBase64(mixed ...$arguments): string {}

    public static function fromBase64(mixed ...$arguments): string {}

    private static function cut(string $subject, string $search, int|false $position, bool $takesEnd): string
    {
        return match (true) {
            !isConstant($position) => anyString(),
            $position === false, $search === '' => $subject,
            $takesEnd => substr($subject, $position + strlen($search)),
            default => substr($subject, 0, $position),
        };
    }

    private static function any(callable $test, mixed $text, mixed $needles): bool
    {
        foreach (items($needles) as $needle) {
            if ($needle !== '' && $test((string) $text, $needle)) {
                return true;
            }
        }

        return false;
    }
}

class Pluralizer
{
    public static function plural(string $value, mixed $count = 2): string
    {
        return Str::plural($value, $count);
    }

    public static function singular(string $value): string
    {
        return singular($value);
    }

    public static function useLanguage(string $language): void {}
}
