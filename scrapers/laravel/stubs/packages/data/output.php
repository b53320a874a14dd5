<?php

// What an object of spatie/laravel-data looks like in a response.

namespace OaGen\Data;

use Illuminate\Http\JsonResponse;
use Illuminate\Support\Arr;
use Spatie\LaravelData\Attributes\{Hidden, WithTransformer};
use Spatie\LaravelData\{Data, Lazy, Optional, PaginatedDataCollection};

use function OaGen\{anyValue, assume, dateFormat, eachCase, getProperty, listOf, optional};
use function OaGen\Laravel\{listParameter, setting};
use function OaGen\Support\{keep, mapEach, mapKeys, surely};

final class Output
{
    /** Only a response wraps the collections inside an object. */
    public static $isResponding = false;

    /** @param array<string, list<string>> $partials The names given to `include()`, `only()` and their kin. */
    public static function of(Data $data, array $partials): array
    {
        $fields = keep(
            fields($data::class),
            fn (array $field, string $name): bool => self::shows($field, $name, $partials)
        );
        $values = mapEach($fields, fn (array $field, string $name): mixed => self::value($data, $name, $field));
        $certain = keep($values, function (mixed $value, string $name) use ($fields, $partials): bool {
            ['isLazy' => $isLazy, 'isOptional' => $isOptional] = $fields[$name];
            $isIncluded = in_array($name, [...$partials['include'] ?? [], ...$partials['only'] ?? []], true);

            return !$isOptional && (!$isLazy || surely($isIncluded));
        });

        return self::renamed($data::class, array_replace(optional($values), $certain));
    }

    public static function renamed(string $class, array $values): array
    {
        return mapKeys($values, fn (mixed $_, string $name): mixed => mappedName($class, $name, 'output'));
    }

    private static function shows(array $field, string $name, array $partials): bool
    {
        return !isset($field['attributes'][Hidden::class])
            && !in_array($name, $partials['except'] ?? [], true)
            && !($field['isLazy'] && in_array($name, $partials['exclude'] ?? [], true))
            && in_array($name, $partials['only'] ?? [$name], true);
    }

    private static function value(Data $data, string $name, array $field): mixed
    {
        [$value, $item] = [$field['value'], itemClass($field)];
        if ($item !== null) {
            $value = eachCase($value, fn (mixed $case): mixed => match (true) {
                surely($case === null) => null,
                surely($case instanceof PaginatedDataCollection) => assume($case::class, assume($item)),
                default => listOf(assume($item)),
            });
        } elseif ($field['isVague']) {
            $value = eachCase(getProperty($data, $name), fn (mixed $case): mixed => match (true) {
                surely($case instanceof Lazy) => $case->resolve() ?? $value,
                surely($case instanceof Optional || $case === []) => $value,
                default => $case,
            });
        }
        $transformer = $field['attributes'][WithTransformer::class] ?? null;

        return eachCase($value, fn (mixed $case): mixed => self::transformed($case, $transformer));
    }

    private static function transformed(mixed $value, ?array $transformer): mixed
    {
        $class = $transformer[0] ?? $transformer['transformerClass'] ?? null;
        if ($class !== null && !str_starts_with($class, 'Spatie\\') && !surely($value === null)) {
            return (new $class(...array_slice($transformer, 1)))->transform(null, $value, null);
        }
        if (surely($value instanceof \DateTimeInterface)) {
            return dateFormat(Arr::wrap(dateFormatOf($transformer))[0]);
        }
        $wrapper = self::$isResponding ? setting('data.wrap') : null;
        $isWrapped = $wrapper !== null && surely(is_iterable($value) && !$value instanceof PaginatedDataCollection)
            && surely(anyValue($value) instanceof Data);

        return $isWrapped ? [$wrapper => $value] : $value;
    }
}

trait Responds
{
    protected $oaPartials = [];

    /** False for none, and null for the default. */
    private $oaWrap = null;

    public function include(string ...$names): static
    {
        return $this->oaAddPartials('include', $names);
    }

    public function includePermanently(string ...$names): static
    {
        return $this->oaAddPartials('include', $names);
    }

    public function includeWhen(string $name, mixed $condition): static
    {
        return value($condition, $this) ? $this->include($name) : $this;
    }

    public function exclude(string ...$names): static
    {
        return $this->oaAddPartials('exclude', $names);
    }

    public function excludePermanently(string ...$names): static
    {
        return $this->oaAddPartials('exclude', $names);
    }

    public function excludeWhen(string $name, mixed $condition): static
    {
        return value($condition, $this) ? $this->exclude($name) : $this;
    }

    public function only(string ...$names): static
    {
        return $this->oaAddPartials('only', $names);
    }

    public function onlyPermanently(string ...$names): static
    {
        return $this->oaAddPartials('only', $names);
    }

    public function onlyWhen(string $name, mixed $condition): static
    {
        return value($condition, $this) ? $this->only($name) : $this;
    }

    public function except(string ...$names): static
    {
        return $this->oaAddPartials('except', $names);
    }

    public function exceptPermanently(string ...$names): static
    {
        return $this->oaAddPartials('except', $names);
    }

    public function exceptWhen(string $name, mixed $condition): static
    {
        return value($condition, $this) ? $this->except($name) : $this;
    }

    public function wrap(string $key): static
    {
        $this->oaWrap = $key;

        return $this;
    }

    public function withoutWrapping(): static
    {
        $this->oaWrap = false;

        return $this;
    }

    public function toJson(int $options = 0): string
    {
        return json_encode($this);
    }

    public function toResponse(mixed $request): JsonResponse
    {
        $class = $this instanceof Data ? static::class : getProperty($this, 'dataClass');
        if (surely(\OaGen\isOwnMethod($class, 'allowedRequestIncludes')) && $class::allowedRequestIncludes() !== []) {
            listParameter('include', 'Lazy fields to include', $class::allowedRequestIncludes() ?? []);
        }
        Output::$isResponding = true;
        $body = \OaGen\data($this->oaBody());
        Output::$isResponding = false;

        return new JsonResponse($body, $this->calculateResponseStatus($request));
    }

    protected function calculateResponseStatus(mixed $request): int
    {
        return $request->isMethod('POST') ? 201 : 200;
    }

    protected function oaBody(): mixed
    {
        $wrapper = $this->oaWrapper();

        return $wrapper ? [$wrapper => $this] : $this;
    }

    protected function oaWrapper(): mixed
    {
        return $this->oaWrap ?? (method_exists($this, 'defaultWrap') ? $this->defaultWrap() : setting('data.wrap'));
    }

    /** A dotted name speaks of a nested object, whose shape is its class's. It brings its parent along. */
    private function oaAddPartials(string $kind, array $names): static
    {
        foreach ($names as $name) {
            if ($kind === 'include' || $kind === 'only' || !str_contains($name, '.')) {
                $this->oaPartials[$kind][] = explode('.', $name)[0];
            }
        }

        return $this;
    }
}

/** What `factory()` gives. Its options change no shape. */
final class Factory
{
    public function __construct(private string $class) {}

    public function __call(string $method, array $arguments): mixed
    {
        return in_array($method, ['from', 'collect'], true) ? $this->class::$method(...$arguments) : $this;
    }
}
