<?php

namespace OaGen\Validation;

use function OaGen\anyBool;
use function OaGen\anyFloat;
use function OaGen\anyInt;
use function OaGen\anyString;
use function OaGen\Http\field;
use function OaGen\isConstant;

/** What a validator's rules say of one value. */
final class Constraints
{
    public $isRequired = false;
    public $isNullable = false;
    public $isFilled = false;
    public $hasDefault = false;

    /** Any value of its type, where a declaration gives that. */
    public $like = null;

    private $type = null;
    private $keywords = [];
    private $lengths = [null, null];

    /** A JSON type, or a string's format. */
    public function type(string $type): void
    {
        $isFormat = !in_array($type, ['string', 'integer', 'number', 'boolean', 'array', 'object'], true);
        $this->type = $isFormat ? 'string' : $type;
        if ($isFormat) {
            $this->keywords['format'] = $type;
        }
    }

    /** For rules that go with a type, where no other rule names one. */
    public function usually(string $type): void
    {
        $this->type ??= $type;
    }

    public function length(mixed $least, mixed $most): void
    {
        foreach ([$least, $most] as $end => $limit) {
            if (isConstant($limit) && is_numeric($limit) && $limit >= 0) {
                $this->lengths[$end] = (int) $limit;
            }
        }
    }

    public function bound(string $keyword, mixed $limit): void
    {
        if (isConstant($limit) && is_numeric($limit) && self::typeOf($this->like) !== 'string') {
            $this->keywords[$keyword] = $limit + 0;
            $this->usually('number');
        }
    }

    public function keyword(string $keyword, mixed $value): void
    {
        $this->keywords[$keyword] = $value ?? $this->keywords[$keyword] ?? null;
    }

    public function pattern(mixed $pcre): void
    {
        $this->usually('string');
        $this->keywords['pcre'] = $pcre;
    }

    public function choices(mixed $choices): void
    {
        if (isConstant($choices) && is_array($choices) && $choices !== []) {
            $this->keywords['enum'] = array_values($choices);
            $this->usually(is_int($this->keywords['enum'][0]) ? 'integer' : 'string');
        }
    }

    /** Declares the piece of input that the value is, if it is one. */
    public function report(mixed $value): void
    {
        $place = \OaGen\inputPath($value);
        if ($place !== null) {
            $this->declare(...$place);
        }
    }

    public function declare(string $source, array $path): void
    {
        [$least, $most] = $this->lengths;
        $type = $this->jsonType();
        $keywords = $this->keywords + ['nullable' => $this->isNullable] + match ($type) {
            'string' => ['minLength' => $least ?? ($this->isFilled ? 1 : null), 'maxLength' => $most],
            'array' => ['minItems' => $least ?? ($this->isFilled ? 1 : null), 'maxItems' => $most],
            default => [],
        };
        field($source, $path, $this->like(), $keywords, $this->isRequired);
    }

    /** Any value of its type, or null where nothing gives one. */
    public function like(): mixed
    {
        return $this->like ?? match ($this->jsonType()) {
            'string' => anyString(),
            'integer' => anyInt(),
            'number' => anyFloat(),
            'boolean' => anyBool(),
            'array' => \OaGen\listOf(\OaGen\unknown('no rule gives the type of its items')),
            default => null,
        };
    }

    private function jsonType(): ?string
    {
        $declared = $this->like === null ? null : self::typeOf($this->like);

        return $declared ?? $this->type ?? ($this->lengths[0] !== null || $this->lengths[1] !== null ? 'string' : null);
    }

    private static function typeOf(mixed $like): string
    {
        return match (true) {
            isConstant(is_string($like)) && is_string($like) => 'string',
            isConstant(is_array($like)) && is_array($like) => 'array',
            default => 'other',
        };
    }

    /** A field that must be there needs the objects around it, unless a rule of theirs says otherwise. */
    public static function requireParents(mixed $value): void
    {
        [$source, $path] = \OaGen\inputPath($value) ?? [null, []];
        for ($length = 1; $length < count($path) && $path[$length - 1] !== '*'; $length++) {
            field($source, array_slice($path, 0, $length), null, [], true);
        }
    }
}
