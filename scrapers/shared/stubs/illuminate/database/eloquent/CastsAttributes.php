<?php

namespace Illuminate\Database\Eloquent\Concerns;

use Illuminate\Contracts\Support\Arrayable;
use Illuminate\Support\{Carbon, Collection};

use function OaGen\{anyBool, anyFloat, anyInt, anyString, assume, eachCase, either, isConstant};
use function OaGen\{isOwnMethod, packageVersion, unknown, withoutNull};
use function OaGen\Eloquent\{decoded, refined};
use function OaGen\Support\surely;

trait CastsAttributes
{
    protected $casts = [];
    protected $dates = [];
    protected $dateFormat = null;

    public function getCasts(): array
    {
        return $this->getIncrementing() && is_string($this->getKeyName())
            ? [$this->getKeyName() => $this->getKeyType(), ...$this->casts]
            : $this->casts;
    }

    public function mergeCasts(array $casts): static
    {
        $this->casts = [...$this->casts, ...$casts];
        $this->oaCasts = [...$this->oaCasts, ...$casts];

        return $this;
    }

    public function hasCast(string $key, mixed $types = null): bool
    {
        return $types === null ? isset($this->casts[$key]) : in_array($this->casts[$key] ?? null, (array) $types, true);
    }

    public function getDates(): array
    {
        return $this->usesTimestamps() ? [$this->getCreatedAtColumn(), $this->getUpdatedAtColumn()] : [];
    }

    public function getDateFormat(): string
    {
        return $this->dateFormat ?? 'Y-m-d H:i:s';
    }

    public function fromDateTime(mixed $value): string {}

    protected function casts(): array
    {
        return [];
    }

    protected function asDateTime(mixed $value): Carbon {}

    protected function asJson(mixed $value): string {}

    /** Before Laravel 7, a date was written as its column holds it. */
    protected function serializeDate(mixed $date): string
    {
        return anyString(self::oaVersion() < 7 ? null : 'date-time');
    }

    /** Where no package tells, that of a release which has both `$dates` and ISO 8601 dates. */
    private static function oaVersion(): int
    {
        return packageVersion('laravel/framework') ?? packageVersion('illuminate/database')
            ?? packageVersion('laravel/lumen-framework') ?? 9;
    }

    protected function castAttribute(string $key, mixed $value): mixed
    {
        $cast = $this->oaCasts[$key];
        if (!isConstant($cast) || !is_string($cast)) {
            return refined($this, $key, unknown('its cast is computed at run time'));
        }
        [$type, $argument, $kind] = self::oaParseCast($cast);
        $typed = match ($kind) {
            'int', 'integer', 'timestamp' => anyInt(),
            'bool', 'boolean' => anyBool(),
            'float', 'double', 'real' => anyFloat(),
            'decimal', 'hashed' => anyString(),
            'string' => surely(is_string(withoutNull($value))) ? withoutNull($value) : anyString(),
            'date', 'datetime', 'custom_datetime' => assume(Carbon::class),
            'immutable_date', 'immutable_datetime' => assume(\Carbon\CarbonImmutable::class),
            'array', 'json' => $this->oaDecoded($key, $value),
            'object' => refined($this, $key, surely(is_array($value)) ? $value : unknown('its column holds any JSON')),
            'collection' => new Collection(decoded($this, $key)),
            default => enum_exists($type) ? assume($type) : null,
        };
        if (surely($typed === null)) {
            return refined($this, $key, $this->oaCastByClass($key, $value, $type, $argument));
        }

        return $value === null ? null : $typed;
    }

    /** @pure */
    private static function oaParseCast(string $cast): array
    {
        [$type, $argument] = explode(':', $cast, 2) + [1 => null];

        return [$type, $argument, $type === 'encrypted' ? $argument ?? 'string' : strtolower($type)];
    }

    protected function oaSerializeCast(string $key, mixed $value, mixed $cast): mixed
    {
        [$type, $argument] = self::oaParseCast($cast);
        if (isConstant($type) && str_contains($type, '\\') && isOwnMethod($type, 'serialize')) {
            return (new $type(...explode(',', $argument ?? '')))->serialize($this, $key, $value, $this->attributes);
        }

        return eachCase($value, fn (mixed $case): mixed => match (true) {
            surely($case instanceof \DateTimeInterface) => $argument === null
                ? $this->serializeDate($case)
                : $case->format($argument),
            surely(
                $case instanceof Arrayable && !$case instanceof \JsonSerializable
            ) => \OaGen\label($case->toArray(), $case::class),
            surely($case instanceof Arrayable && !$this->oaIsEncoding) => $case->toArray(),
            default => $case,
        });
    }

    private function oaDecoded(string $key, mixed $stored): mixed
    {
        if (surely(is_array($stored))) {
            return refined($this, $key, $stored);
        }
        // JSON may be a scalar too. A `@property` that names only scalars speaks of the column, before the cast.
        $said = withoutNull(refined($this, $key, unknown('no tag')));
        $isMixed = \OaGen\isKnown($said) && !\OaGen\isConstant(is_scalar($said));
        $scalars = $isMixed ? \OaGen\eachCase($said, fn (mixed $one): mixed => is_scalar($one) ? $one : null) : null;

        $decoded = withoutNull(either(decoded($this, $key), $scalars));

        // Nothing makes a text column hold JSON, and an empty one decodes to null.
        return in_array($this->oaColumns[$key]['type'] ?? null, ['text', 'varchar'], true)
            ? either($decoded, null)
            : $decoded;
    }

    private function oaCastByClass(string $key, mixed $value, string $class, ?string $argument): mixed
    {
        if (!class_exists($class)) {
            return unknown("the cast `$class` is not in the project");
        }
        $arguments = $argument === null ? [] : explode(',', $argument);
        $caster = method_exists($class, 'castUsing') ? $class::castUsing($arguments) : $class;
        $caster = is_string($caster) ? new $caster(...$arguments) : $caster;

        return method_exists($caster, 'get')
            ? $caster->get($this, $key, $value, $this->attributes + $this->oaRow)
            : $value;
    }
}
