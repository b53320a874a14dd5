<?php

namespace Spatie\LaravelData;

use Illuminate\Contracts\Support\{Arrayable, Responsable};
use Illuminate\Http\Request;
use Illuminate\Pagination\{AbstractCursorPaginator, AbstractPaginator};
use Illuminate\Support\{Arr, Enumerable};
use OaGen\Data\{Output, Rules};

use function OaGen\{anyValue, assume, eachCase, isKnown, isOwnMethod, label, listOf, parameters, setProperty};
use function OaGen\Data\{fields, mappedName};
use function OaGen\Support\{dig, mapEach, surely};

class Dto implements Contracts\BaseData
{
    public static function resolveFor(Request $request): static
    {
        return static::from($request);
    }

    public static function from(mixed ...$payloads): static
    {
        return eachCase($payloads[0] ?? [], function (mixed $payload) use ($payloads): mixed {
            if (surely($payload instanceof static)) {
                return $payload;
            }
            if (surely($payload instanceof Request)) {
                static::validate($payload->all());
            } elseif (\OaGen\inputPath(surely(is_array($payload)) ? anyValue($payload) : $payload) !== null) {
                // Nothing is validated, but the class says what the input holds.
                \OaGen\Laravel\applyRules($payload, Rules::of(static::class), false);
            }
            $factory = static::oaFactoryFor($payload);

            return $factory === null
                ? static::oaFilled($payload)
                : static::$factory($payload, ...array_slice($payloads, 1));
        });
    }

    public static function optional(mixed ...$payloads): ?static
    {
        return ($payloads[0] ?? null) === null ? null : static::from(...$payloads);
    }

    public static function factory(): \OaGen\Data\Factory
    {
        return new \OaGen\Data\Factory(static::class);
    }

    public static function withoutMagicalCreationFrom(mixed ...$payloads): static
    {
        return static::oaFilled($payloads[0]);
    }

    public static function collect(mixed $items, ?string $into = null): mixed
    {
        $make = fn (mixed $item): self => static::from($item);
        $collected = eachCase($items, fn (mixed $case): mixed => match (true) {
            !isKnown($case) => listOf($make($case)),
            $case === null => null,
            $case instanceof AbstractPaginator, $case instanceof AbstractCursorPaginator => $case->through($make),
            $case instanceof Enumerable => collect(mapEach($case, $make)),
            default => mapEach($case, $make),
        });

        return match (true) {
            $into === null => $collected,
            $into === 'array' => collect($collected)->all(),
            is_a($into, DataCollection::class, true) => new $into(static::class, $collected),
            is_a($into, Enumerable::class, true) => new $into($collected),
            default => $collected,
        };
    }

    public static function collection(mixed $items): DataCollection
    {
        $class = match (true) {
            surely($items instanceof AbstractPaginator) => PaginatedDataCollection::class,
            surely($items instanceof AbstractCursorPaginator) => CursorPaginatedDataCollection::class,
            default => DataCollection::class,
        };

        return new $class(static::class, $items);
    }

    public static function getValidationRules(mixed $payload = []): array
    {
        return Rules::of(static::class);
    }

    public static function validate(mixed $payload): mixed
    {
        if (method_exists(static::class, 'authorize') && !\OaGen\invoke([static::class, 'authorize'])) {
            throw new \Illuminate\Auth\Access\AuthorizationException();
        }
        $validator = validator(\OaGen\Support\items($payload), Rules::of(static::class));
        if (method_exists(static::class, 'withValidator')) {
            static::withValidator($validator);
        }
        \OaGen\Http\nameBody(static::class);

        return $validator->validate();
    }

    public static function validateAndCreate(mixed $payload): static
    {
        return static::oaFilled(static::validate($payload));
    }

    /** The class's own `from…` method whose first parameter takes the payload. */
    private static function oaFactoryFor(mixed $payload): ?string
    {
        foreach (get_class_methods(static::class) as $method) {
            if ($method !== 'from' && str_starts_with($method, 'from') && isOwnMethod(static::class, $method)) {
                ['class' => $class, 'type' => $type] = parameters([static::class, $method])[0];
                if (surely($class === null ? $type === get_debug_type($payload) : $payload instanceof $class)) {
                    return $method;
                }
            }
        }

        return null;
    }

    /** Declared types hold, so the payload matters only where they say too little. */
    private static function oaFilled(mixed $payload): static
    {
        $data = assume(static::class);
        foreach (fields(static::class) as $name => $field) {
            if ($field['isVague'] && isKnown($payload) && !$payload instanceof Request) {
                $value = dig($payload, mappedName(static::class, $name, 'input')) ?? dig($payload, $name);
                if (!surely($value === null)) {
                    setProperty($data, $name, $value);
                }
            }
        }

        return $data;
    }
}

class Data extends Dto implements Arrayable, \JsonSerializable, Responsable
{
    use \OaGen\Data\Responds;

    protected $_additional = [];

    public static function empty(array $extra = []): array
    {
        return Output::renamed(
            static::class,
            mapEach(fields(static::class), fn (): mixed => \OaGen\unknown('it is a blank value'))
        );
    }

    public function with(): array
    {
        return [];
    }

    public function additional(array $additional): static
    {
        $this->_additional = [...$this->_additional, ...$additional];

        return $this;
    }

    public function all(): array
    {
        return Output::of($this, $this->oaPartials);
    }

    public function jsonSerialize(): array
    {
        $extras = mapEach([...$this->with(), ...$this->_additional], fn (mixed $one): mixed => value($one, $this));

        return [...Output::of($this, $this->oaPartials), ...$extras];
    }

    public function toArray(mixed ...$options): array
    {
        return label($this->jsonSerialize(), static::class);
    }

    public function transform(mixed ...$options): array
    {
        return label($this->jsonSerialize(), static::class);
    }
}

class Resource extends Data
{
    public static function validate(mixed $payload): mixed
    {
        return $payload;
    }
}

class DataCollection implements Arrayable, \ArrayAccess, \Countable, \IteratorAggregate, \JsonSerializable, Responsable
{
    use \OaGen\Data\Responds;

    protected $items;

    public function __construct(public string $dataClass, mixed $items)
    {
        $this->items = $dataClass::collect($items ?? []);
    }

    public function __assume(mixed ...$types): void
    {
        $this->items = listOf(end($types) ?: \OaGen\unknown('the `DataCollection` does not say of what'));
    }

    public function items(): mixed
    {
        return $this->items;
    }

    public function getIterator(): mixed
    {
        return $this->items;
    }

    public function all(): array
    {
        return array_values(mapEach($this->items, fn (mixed $item): mixed => $item));
    }

    public function toCollection(): Enumerable
    {
        return collect($this->items);
    }

    public function first(mixed ...$arguments): mixed
    {
        return collect($this->items)->first();
    }

    public function last(mixed ...$arguments): mixed
    {
        return collect($this->items)->first();
    }

    public function sole(mixed ...$arguments): mixed
    {
        return collect($this->items)->first();
    }

    public function offsetGet(mixed $offset): mixed
    {
        return anyValue($this->items);
    }

    public function offsetExists(mixed $offset): bool {}

    public function count(): int {}

    public function filter(mixed ...$arguments): static
    {
        return $this;
    }

    public function reject(mixed ...$arguments): static
    {
        return $this;
    }

    public function where(mixed ...$arguments): static
    {
        return $this;
    }

    public function values(mixed ...$arguments): static
    {
        return $this;
    }

    public function each(mixed ...$arguments): static
    {
        return $this;
    }

    public function through(callable $through): static
    {
        $this->items = mapEach($this->items, $through);

        return $this;
    }

    public function map(callable $through): static
    {
        $this->items = mapEach($this->items, $through);

        return $this;
    }

    public function jsonSerialize(): array
    {
        return mapEach($this->items, function (mixed $item): mixed {
            if ($this->oaPartials !== [] && surely($item instanceof Data)) {
                setProperty($item, 'oaPartials', $this->oaPartials);
            }

            return $item;
        });
    }

    public function toArray(mixed ...$options): array
    {
        return $this->jsonSerialize();
    }

    public function transform(mixed ...$options): array
    {
        return $this->jsonSerialize();
    }
}

class PaginatedDataCollection extends DataCollection
{
    protected const PAGINATOR = \Illuminate\Pagination\LengthAwarePaginator::class;

    public function __assume(mixed ...$types): void
    {
        $this->items = assume(static::PAGINATOR, ...$types);
    }

    public function through(callable $through): static
    {
        $this->items = $this->items->through($through);

        return $this;
    }

    public function jsonSerialize(): array
    {
        $page = $this->items->toArray();

        return [
            $this->oaWrapper() ?: 'data' => parent::jsonSerialize(),
            'links' => $page['links'] ?? [],
            'meta' => Arr::except($page, ['data', 'links']),
        ];
    }

    protected function oaBody(): mixed
    {
        return $this;
    }
}

class CursorPaginatedDataCollection extends PaginatedDataCollection
{
    protected const PAGINATOR = \Illuminate\Pagination\CursorPaginator::class;
}

class Optional
{
    public static function create(): self
    {
        return new self();
    }
}

class Lazy
{
    public function __construct(private mixed $value = null) {}

    public static function create(\Closure $value): self
    {
        return new self($value);
    }

    public static function closure(\Closure $value): self
    {
        return new self($value);
    }

    public static function inertia(\Closure $value): self
    {
        return new self($value);
    }

    public static function inertiaDeferred(\Closure $value): self
    {
        return new self($value);
    }

    public static function when(\Closure $condition, \Closure $value): self
    {
        return new self($value);
    }

    public static function whenLoaded(string $relation, mixed $model, \Closure $value): self
    {
        return new self($value);
    }

    public function defaultIncluded(bool $defaultIncluded = true): static
    {
        return $this;
    }

    public function resolve(): mixed
    {
        return value($this->value);
    }
}

trait WithData
{
    public function getData(): mixed
    {
        return (\OaGen\getProperty($this, 'dataClass') ?? $this->dataClass())::from($this);
    }
}

namespace Spatie\LaravelData\Contracts;

interface BaseData {}

namespace Spatie\LaravelData\Support\Validation;

class ValidationContext
{
    public $payload;
    public $fullPayload;

    public function __construct()
    {
        $this->payload = $this->fullPayload = \OaGen\input('input');
    }
}

namespace Spatie\LaravelData\Mappers;

use Illuminate\Support\Str;

interface NameMapper {}

class SnakeCaseMapper implements NameMapper
{
    public function map(string $name): string
    {
        return Str::snake($name);
    }
}

class CamelCaseMapper implements NameMapper
{
    public function map(string $name): string
    {
        return Str::camel($name);
    }
}

class StudlyCaseMapper implements NameMapper
{
    public function map(string $name): string
    {
        return Str::studly($name);
    }
}

class KebabCaseMapper implements NameMapper
{
    public function map(string $name): string
    {
        return Str::kebab($name);
    }
}

class LowerCaseMapper implements NameMapper
{
    public function map(string $name): string
    {
        return Str::lower($name);
    }
}

class UpperCaseMapper implements NameMapper
{
    public function map(string $name): string
    {
        return Str::upper($name);
    }
}
