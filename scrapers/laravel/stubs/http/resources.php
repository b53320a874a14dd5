<?php

namespace Illuminate\Http\Resources\Json;

use Illuminate\Contracts\Support\Arrayable;
use Illuminate\Contracts\Support\Responsable;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Http\JsonResponse;
use Illuminate\Http\Resources\ConditionallyLoadsAttributes;
use Illuminate\Http\Resources\MissingValue;
use Illuminate\Pagination\AbstractCursorPaginator;
use Illuminate\Pagination\AbstractPaginator;
use Illuminate\Support\Collection;
use Illuminate\Support\Traits\Macroable;

use function OaGen\eachCase;
use function OaGen\isKnown;
use function OaGen\Laravel\subjectOf;

class JsonResource implements \ArrayAccess, \JsonSerializable, Responsable
{
    use ConditionallyLoadsAttributes;
    use Macroable {
        __call as macroCall;
    }

    public $resource;
    public $with = [];
    public $additional = [];
    public static $wrap = 'data';
    public static bool $forceWrapping = false;

    public function __construct(mixed $resource)
    {
        $this->resource = subjectOf(static::class, $resource);
    }

    public function __assume(mixed $resource = null): void
    {
        self::__construct($resource ?? \OaGen\unknown('only the class of the resource is known'));
    }

    public static function make(mixed ...$parameters): static
    {
        return new static(...$parameters);
    }

    public static function collection(mixed $resource): mixed
    {
        $collection = static::newCollection($resource);
        $collection->preserveKeys = \OaGen\allocate(static::class)->oaPreservesKeys();

        return $collection;
    }

    protected static function newCollection(mixed $resource): mixed
    {
        return new AnonymousResourceCollection($resource, static::class);
    }

    public static function wrap(?string $value): void
    {
        static::$wrap = $value;
    }

    public static function withoutWrapping(): void
    {
        static::$wrap = null;
    }

    public function resolve(mixed $request = null): array
    {
        $this->resource = \OaGen\Laravel\present($this->resource);
        $data = eachCase($this->toAttributes($request ?? request()), static fn (mixed $data): mixed => match (true) {
            !isKnown($data), is_array($data) => $data,
            $data instanceof Arrayable => $data->toArray(),
            $data instanceof \JsonSerializable => $data->jsonSerialize(),
            default => (array) $data,
        });

        return \OaGen\label($this->filter($data), static::class);
    }

    public function toAttributes(mixed $request): mixed
    {
        return $this->toArray($request);
    }

    public function toArray(mixed $request): mixed
    {
        return eachCase($this->resource, static fn (mixed $subject): mixed => match (true) {
            !isKnown($subject), is_array($subject) => $subject,
            $subject === null => [],
            default => $subject->toArray(),
        });
    }

    public function jsonSerialize(): array
    {
        return $this->resolve();
    }

    public function toJson(int $options = 0): string
    {
        return json_encode($this);
    }

    public function with(mixed $request): array
    {
        return $this->with;
    }

    public function additional(array $data): static
    {
        $this->additional = $data;

        return $this;
    }

    public function response(mixed $request = null): JsonResponse
    {
        return $this->toResponse($request ?? request());
    }

    public function toResponse(mixed $request): JsonResponse
    {
        return (new ResourceResponse($this))->toResponse($request);
    }

    public function withResponse(mixed $request, JsonResponse $response): void {}

    public function jsonOptions(): int
    {
        return 0;
    }

    public function offsetExists(mixed $offset): bool
    {
        return isset($this->resource[$offset]);
    }

    public function offsetGet(mixed $offset): mixed
    {
        return $this->resource[$offset];
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        $this->resource[$offset] = $value;
    }

    public function offsetUnset(mixed $offset): void
    {
        unset($this->resource[$offset]);
    }

    public function __get(string $key): mixed
    {
        return $this->resource->{$key};
    }

    public function __call(string $method, array $parameters): mixed
    {
        return static::hasMacro($method)
            ? $this->macroCall($method, $parameters)
            : $this->resource->{$method}(...$parameters);
    }

    public function oaPreservesKeys(): bool
    {
        return \OaGen\getProperty($this, 'preserveKeys') === true || $this->oaAttribute('PreserveKeys') !== null;
    }

    protected function oaAttribute(string $name): ?array
    {
        foreach (\OaGen\attributes($this) as $attribute) {
            if ($attribute['class'] === 'Illuminate\Http\Resources\Attributes\\' . $name) {
                return array_values($attribute['arguments']);
            }
        }

        return null;
    }
}

/** Its name until Laravel 7. */
class Resource extends JsonResource {}

class ResourceCollection extends JsonResource implements \Countable, \IteratorAggregate
{
    public $collects = null;
    public $collection;

    public function __construct(mixed $resource)
    {
        $this->resource = eachCase($resource, $this->collectResource(...));
        $this->collection = eachCase($this->resource, fn (mixed $case): mixed => match (true) {
            $this->isPaginator($case) => $case->getCollection(),
            $case instanceof Collection => $case,
            default => new Collection(),
        });
    }

    public function __assume(mixed ...$typeArguments): void
    {
        $element = end($typeArguments) ?: \OaGen\unknown('only the class of the resource collection is known');
        self::__construct(new Collection(\OaGen\listOf($element)));
    }

    protected function collectResource(mixed $resource): mixed
    {
        if (isKnown($resource) && ($resource instanceof MissingValue || $resource === null)) {
            return $resource;
        }
        $isPage = isKnown($resource) && $this->isPaginator($resource);
        $collects = $this->collects();
        $items = (new Collection($isPage ? $resource->items() : $resource))->all();
        $collect = static fn (mixed $item): mixed => isKnown($item) && $item instanceof $collects
            ? $item
            : new $collects($item);
        $collection = new Collection($collects === null ? $items : array_map($collect, $items));

        return $isPage ? $resource->setCollection($collection) : $collection;
    }

    protected function collects(): ?string
    {
        $named = $this->oaAttribute('Collects')[0] ?? $this->collects;
        if ($named !== null || !str_ends_with(static::class, 'Collection')) {
            return $named;
        }
        $stem = substr(static::class, 0, -10);

        return class_exists($stem) ? $stem : (class_exists($stem . 'Resource') ? $stem . 'Resource' : null);
    }

    public function toArray(mixed $request): mixed
    {
        $resolve = static fn (mixed $item): mixed => match (true) {
            !isKnown($item), !is_object($item) => $item,
            $item instanceof JsonResource => $item->resolve($request),
            default => \OaGen\label($item->toArray($request), $item::class),
        };

        return array_map($resolve, $this->collection?->all() ?? []);
    }

    /** The elements stay objects where they can, since that is how recursion among resources is noticed. */
    public function jsonSerialize(): array
    {
        if (\OaGen\isOwnMethod($this, 'toArray') || \OaGen\isOwnMethod($this, 'resolve')) {
            return $this->resolve();
        }

        return $this->filter($this->collection?->all() ?? []);
    }

    public function toResponse(mixed $request): JsonResponse
    {
        return eachCase($this->resource, function (mixed $resource) use ($request): JsonResponse {
            $this->resource = $resource;

            return $this->isPaginator($resource)
                ? $this->preparePaginatedResponse($request)
                : parent::toResponse($request);
        });
    }

    protected function preparePaginatedResponse(mixed $request): JsonResponse
    {
        return (new PaginatedResourceResponse($this))->toResponse($request);
    }

    public function preserveQuery(): static
    {
        return $this;
    }

    public function withQuery(array $query): static
    {
        return $this;
    }

    public function getIterator(): mixed
    {
        return $this->collection;
    }

    public function count(): int {}

    private function isPaginator(mixed $resource): bool
    {
        return $resource instanceof AbstractPaginator || $resource instanceof AbstractCursorPaginator;
    }
}

class AnonymousResourceCollection extends ResourceCollection
{
    public $preserveKeys = false;

    public function __construct(mixed $resource, string $collects)
    {
        $this->collects = $collects;
        parent::__construct($resource);
    }

    public function preserveKeys(bool $value = true): static
    {
        $this->preserveKeys = $value;

        return $this;
    }
}

class ResourceResponse implements Responsable
{
    public function __construct(public $resource) {}

    public function toResponse(mixed $request): JsonResponse
    {
        $data = \OaGen\data($this->resource);
        $body = $this->wrap($data, $this->extras($request), $this->resource->additional);
        $response = new JsonResponse($body, $this->calculateStatus(), [], $this->resource->jsonOptions());
        $this->resource->withResponse($request, $response);

        return $response;
    }

    protected function extras(mixed $request): array
    {
        return $this->resource->with($request);
    }

    protected function wrap(mixed $data, array $with = [], array $additional = []): mixed
    {
        $wrapper = $this->wrapper();
        $extras = array_merge_recursive(\OaGen\data($with), \OaGen\data($additional));

        return eachCase($data, function (mixed $data) use ($wrapper, $extras): mixed {
            $isWrapped = $wrapper && !$this->resource::$forceWrapping && \OaGen\Laravel\hasKey($data, $wrapper);
            if (!$isWrapped && ($wrapper || $extras !== [])) {
                $data = [$wrapper ?: 'data' => $data];
            }

            return $extras === [] ? $data : array_merge_recursive($data, $extras);
        });
    }

    protected function wrapper(): ?string
    {
        return $this->resource::$wrap;
    }

    protected function calculateStatus(): int
    {
        $subject = $this->resource->resource;

        return isKnown($subject) && $subject instanceof Model && $subject->wasRecentlyCreated ? 201 : 200;
    }
}

class PaginatedResourceResponse extends ResourceResponse
{
    protected function extras(mixed $request): array
    {
        return array_merge_recursive($this->paginationInformation($request), parent::extras($request));
    }

    protected function paginationInformation(mixed $request): array
    {
        $page = (clone $this->resource->resource)->setCollection(new Collection())->toArray();
        $usual = ['links' => $this->paginationLinks($page), 'meta' => $this->meta($page)];

        return method_exists($this->resource, 'paginationInformation')
            || $this->resource::hasMacro('paginationInformation')
            ? $this->resource->paginationInformation($request, $page, $usual)
            : $usual;
    }

    protected function paginationLinks(array $page): array
    {
        $links = [];
        foreach (['first', 'last', 'prev', 'next'] as $name) {
            $links[$name] = $page[$name . '_page_url'] ?? null;
        }

        return \OaGen\label($links, $this->kind($page) . 'Links');
    }

    protected function meta(array $page): array
    {
        $kind = $this->kind($page);
        unset($page['data'], $page['first_page_url'], $page['last_page_url']);
        unset($page['prev_page_url'], $page['next_page_url']);

        return \OaGen\label($page, $kind . 'Meta');
    }

    private function kind(array $page): string
    {
        return match (true) {
            array_key_exists('next_cursor', $page) => 'CursorPagination',
            array_key_exists('total', $page) => 'Pagination',
            default => 'SimplePagination',
        };
    }
}
