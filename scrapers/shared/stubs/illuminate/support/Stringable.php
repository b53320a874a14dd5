<?php

namespace Illuminate\Support;

use Illuminate\Contracts\Support\Htmlable;
use Illuminate\Support\Traits\{Conditionable, Macroable, Tappable};

use function OaGen\{anyBool, anyString};
use function OaGen\Support\{baseName, surely};

class Stringable implements \JsonSerializable, \Stringable, \OaGen\Settled
{
    use Conditionable;
    use Macroable;
    use Tappable;

    /** The methods of `Str` that take the string last. */
    private const SUBJECT_LAST = [
        'replace', 'replaceFirst', 'replaceLast', 'replaceStart', 'replaceEnd', 'replaceArray', 'replaceMatches',
        'remove', 'swap', 'is', 'isMatch', 'match', 'matchAll',
    ];

    protected string $value;

    public function __construct(mixed $value = '')
    {
        $this->value = (string) $value;
    }

    public function __call(string $method, array $parameters): mixed
    {
        if (static::hasMacro($method)) {
            return static::runMacro($this, $method, $parameters);
        }
        if (str_starts_with($method, 'when')) {
            $callback = Arr::first($parameters, fn (mixed $parameter): bool => $parameter instanceof \Closure);

            return $this->when(anyBool(), $callback);
        }
        $result = in_array($method, self::SUBJECT_LAST, true)
            ? Str::$method(...[...$parameters, $this->value])
            : Str::$method($this->value, ...$parameters);

        return surely(is_string($result)) ? new static($result) : $result;
    }

    public function append(mixed ...$values): static
    {
        return new static($this->value . implode('', $values));
    }

    public function prepend(mixed ...$values): static
    {
        return new static(implode('', $values) . $this->value);
    }

    public function classBasename(): static
    {
        return new static(baseName($this->value));
    }

    public function basename(mixed ...$arguments): static
    {
        return new static(anyString());
    }

    public function dirname(mixed ...$arguments): static
    {
        return new static(anyString());
    }

    public function newLine(mixed ...$arguments): static
    {
        return new static(anyString());
    }

    public function stripTags(mixed ...$arguments): static
    {
        return new static(anyString());
    }

    public function hash(mixed ...$arguments): static
    {
        return new static(anyString());
    }

    public function encrypt(mixed ...$arguments): static
    {
        return new static(anyString());
    }

    public function decrypt(mixed ...$arguments): static
    {
        return new static(anyString());
    }

    public function pipe(callable $callback): static
    {
        return new static($callback($this));
    }

    public function explode(string $delimiter): Collection
    {
        return new Collection(explode($delimiter, $this->value));
    }

    public function split(mixed ...$arguments): Collection
    {
        return new Collection(\OaGen\listOf(anyString()));
    }

    public function ucsplit(mixed ...$arguments): Collection
    {
        return new Collection(\OaGen\listOf(anyString()));
    }

    public function scan(mixed ...$arguments): Collection
    {
        return new Collection(\OaGen\listOf(anyString()));
    }

    public function exactly(mixed $value): bool
    {
        return $this->value === (string) $value;
    }

    public function test(string $pattern): bool {}

    public function isEmpty(): bool
    {
        return $this->value === '';
    }

    public function isNotEmpty(): bool
    {
        return $this->value !== '';
    }

    public function toInteger(): int
    {
        return (int) $this->value;
    }

    public function toFloat(): float
    {
        return (float) $this->value;
    }

    public function toBoolean(): bool {}

    public function toDate(?string $format = null, mixed $tz = null): Carbon {}

    public function toHtmlString(): HtmlString
    {
        return new HtmlString($this->value);
    }

    public function value(): string
    {
        return $this->value;
    }

    public function toString(): string
    {
        return $this->value;
    }

    public function jsonSerialize(): string
    {
        return $this->value;
    }

    public function __toString(): string
    {
        return $this->value;
    }
}

class HtmlString implements Htmlable, \Stringable
{
    public function __construct(protected string $html = '') {}

    public function toHtml(): string
    {
        return (string) $this->html;
    }

    public function __toString(): string
    {
        return (string) $this->html;
    }

    public function isEmpty(): bool {}

    public function isNotEmpty(): bool {}
}

class Number
{
    use Macroable;

    public static function format(mixed ...$arguments): string {}

    public static function spell(mixed ...$arguments): string {}

    public static function ordinal(mixed ...$arguments): string {}

    public static function spellOrdinal(mixed ...$arguments): string {}

    public static function percentage(mixed ...$arguments): string {}

    public static function currency(mixed ...$arguments): string {}

    public static function fileSize(mixed ...$arguments): string {}

    public static function abbreviate(mixed ...$arguments): string {}

    public static function forHumans(mixed ...$arguments): string {}

    public static function defaultLocale(mixed ...$arguments): string {}

    public static function defaultCurrency(mixed ...$arguments): string {}

    public static function clamp(int|float $number, int|float $min, int|float $max): mixed
    {
        return min(max($number, $min), $max);
    }

    public static function trim(mixed ...$arguments): float {}

    public static function parse(mixed ...$arguments): float {}

    public static function parseFloat(mixed ...$arguments): float {}

    public static function parseInt(mixed ...$arguments): int {}

    public static function withLocale(string $name, callable $callback): mixed
    {
        return $callback();
    }

    public static function withCurrency(string $name, callable $callback): mixed
    {
        return $callback();
    }

    public static function useLocale(string $name): void {}

    public static function useCurrency(string $name): void {}
}
