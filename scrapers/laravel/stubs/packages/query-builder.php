<?php

// spatie/laravel-query-builder.

namespace Spatie\QueryBuilder;

use Illuminate\Support\{Arr, Str};
use Spatie\QueryBuilder\Exceptions\{InvalidFieldQuery, InvalidFilterQuery, InvalidIncludeQuery, InvalidSortQuery};

use function OaGen\{anyBool, anyString, attempt, isConstant, mayThrow, packageVersion};
use function OaGen\Http\field;
use function OaGen\Laravel\{listParameter, setting};
use function OaGen\Support\{mapEach, surely};

class QueryBuilder
{
    protected $request;

    public function __construct(protected mixed $subject, mixed $request = null)
    {
        $this->request = $request ?? request();
    }

    public static function for(mixed $subject, mixed $request = null): static
    {
        return new static(surely(is_string($subject)) ? $subject::query() : $subject, $request);
    }

    public function allowedFilters(mixed ...$filters): static
    {
        foreach (self::described($filters, AllowedFilter::class, 'partial') as $filter) {
            if (isConstant($filter->name)) {
                field('query', [self::parameter('filter'), $filter->name], anyString(), $filter->keywords());
            }
        }

        return $this->rejectsOthers('filter', new InvalidFilterQuery());
    }

    public function allowedSorts(mixed ...$sorts): static
    {
        $names = mapEach(
            self::described($sorts, AllowedSort::class, 'field'),
            fn (Allowed $sort): mixed => $sort->name
        );
        listParameter(self::parameter('sort'), 'Fields to sort by, with `-` in front for descending order', $names);

        return $this->rejectsOthers('sort', new InvalidSortQuery());
    }

    public function allowedIncludes(mixed ...$includes): static
    {
        $names = [];
        foreach (self::described($includes, AllowedInclude::class, 'relationship') as $include) {
            foreach ($include->variants() as $variant) {
                $names[] = $variant->name;
                if (anyBool()) {
                    $variant->load($this->subject);
                }
            }
        }
        listParameter(self::parameter('include'), 'Related resources to include', $names);

        return $this->rejectsOthers('include', new InvalidIncludeQuery());
    }

    public function allowedFields(mixed ...$fields): static
    {
        $tables = [];
        foreach (Arr::flatten($fields) as $field) {
            $table = str_contains($field, '.') ? Str::beforeLast($field, '.') : null;
            $table ??= $this->subject->getModel()->getTable();
            $tables[$table][] = Str::afterLast($field, '.');
        }
        foreach ($tables as $table => $names) {
            listParameter([self::parameter('fields'), $table], 'Fields to return', $names);
        }

        return $this->rejectsOthers('field', new InvalidFieldQuery());
    }

    public function allowedAppends(mixed ...$appends): static
    {
        listParameter(self::parameter('append'), 'Computed attributes to add', Arr::flatten($appends));

        return $this;
    }

    public function defaultSort(mixed ...$sorts): static
    {
        return $this;
    }

    public function defaultSorts(mixed ...$sorts): static
    {
        return $this;
    }

    public function getSubject(): mixed
    {
        return $this->subject;
    }

    public function getEloquentBuilder(): mixed
    {
        return $this->subject;
    }

    public function clone(): static
    {
        return clone $this;
    }

    public function __clone(): void
    {
        $this->subject = clone $this->subject;
    }

    public function __get(string $name): mixed
    {
        return $this->subject->$name;
    }

    public function __call(string $name, array $arguments): mixed
    {
        $result = $this->subject->$name(...$arguments);
        if (!surely($result instanceof $this->subject)) {
            return $result;
        }
        $this->subject = $result;

        return $this;
    }

    private static function parameter(string $name): string
    {
        return setting("query-builder.parameters.$name", $name);
    }

    private static function described(array $given, string $class, string $kind): array
    {
        return mapEach(
            Arr::flatten($given),
            fn (mixed $one): Allowed => surely($one instanceof Allowed) ? $one : $class::$kind(ltrim($one, '-')),
        );
    }

    private function rejectsOthers(string $kind, \Throwable $exception): static
    {
        if (!setting("query-builder.disable_invalid_{$kind}_query_exception")) {
            mayThrow($exception);
        }

        return $this;
    }
}

/** Not in the package. A name that a request may use, and the static method that made it. */
abstract class Allowed
{
    public $kind = 'custom';
    public $arguments = [];

    public function __construct(public string $name = '', mixed ...$arguments) {}

    public static function __callStatic(string $kind, array $arguments): static
    {
        $allowed = new static($arguments[0] ?? $arguments['name'] ?? $kind);
        [$allowed->kind, $allowed->arguments] = [$kind, $arguments];

        return $allowed;
    }

    public function __call(string $method, array $arguments): static
    {
        return $this;
    }

    public function getName(): string
    {
        return $this->name;
    }
}

class AllowedSort extends Allowed {}

class AllowedFilter extends Allowed
{
    private const MEANINGS = [
        'exact' => 'Matches this value, or any of several that are separated by commas.',
        'partial' => 'Matches values that contain this text.',
        'beginsWith' => 'Matches values that begin with this text.',
        'beginsWithStrict' => 'Matches values that begin with this text.',
        'endsWith' => 'Matches values that end with this text.',
        'endsWithStrict' => 'Matches values that end with this text.',
        'trashed' => '`with` adds deleted records, and `only` gives no others.',
    ];

    private $default = null;

    public function default(mixed $value): static
    {
        $this->default = $value;

        return $this;
    }

    public function keywords(): array
    {
        return [
            'description' => self::MEANINGS[$this->kind] ?? null,
            'default' => surely(is_string($this->default)) ? $this->default : null,
        ];
    }
}

class AllowedInclude extends Allowed
{
    /** A relation that is not nested can also be counted and tested for. */
    public function variants(): array
    {
        if ($this->kind !== 'relationship' || !isConstant($this->name)) {
            return [$this];
        }
        $first = explode('.', $this->name)[0];
        $relation = explode('.', $this->relation())[0];
        $counts = [self::__callStatic('count', [$first . 'Count', $relation])];
        if ((packageVersion('spatie/laravel-query-builder') ?? 5) >= 5) {
            $counts[] = self::__callStatic('exists', [$first . 'Exists', $relation]);
        }

        return [
            ...$first === $this->name ? [] : [self::__callStatic('relationship', [$first, $relation])],
            $this,
            ...$counts,
        ];
    }

    public function load(mixed $query): void
    {
        $relation = $this->relation();
        match ($this->kind) {
            'relationship', 'callback' => $query->with($relation),
            'count' => $query->withCount(Str::chopEnd($relation, 'Count')),
            'exists' => $query->withExists(Str::chopEnd($relation, 'Exists')),
            'min', 'max', 'sum', 'avg' => $query->{'with' . ucfirst($this->kind)}($relation, $this->arguments[2]),
            default => null,
        };
    }

    private function relation(): string
    {
        $internal = $this->arguments[$this->kind === 'callback' ? 2 : 1] ?? $this->arguments['internalName'] ?? null;

        return is_string($internal) ? $internal : $this->name;
    }
}

class QueryBuilderRequest extends \Illuminate\Http\Request
{
    public static function fromRequest(mixed $request): static
    {
        return static::createFrom($request);
    }

    public function includes(): \Illuminate\Support\Collection
    {
        return collect(\OaGen\listOf(anyString()));
    }

    public function sorts(): \Illuminate\Support\Collection
    {
        return collect(\OaGen\listOf(anyString()));
    }

    public function appends(): \Illuminate\Support\Collection
    {
        return collect(\OaGen\listOf(anyString()));
    }

    public function filters(): \Illuminate\Support\Collection
    {
        return collect(\OaGen\mapOf(\OaGen\unknown('it comes from the query string')));
    }

    public function fields(): \Illuminate\Support\Collection
    {
        return collect(\OaGen\mapOf(\OaGen\unknown('it comes from the query string')));
    }
}

namespace Spatie\QueryBuilder\Exceptions;

abstract class InvalidQuery extends \Symfony\Component\HttpKernel\Exception\HttpException
{
    public function __construct(mixed ...$arguments)
    {
        parent::__construct(400, \OaGen\anyString());
    }
}

class InvalidFieldQuery extends InvalidQuery {}

class InvalidFilterQuery extends InvalidQuery {}

class InvalidIncludeQuery extends InvalidQuery {}

class InvalidSortQuery extends InvalidQuery {}

namespace Spatie\QueryBuilder\Filters;

interface Filter {}

namespace Spatie\QueryBuilder\Sorts;

interface Sort {}
