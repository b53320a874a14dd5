<?php

namespace Illuminate\Contracts\Pagination {
    interface Paginator
    {
        const OA_IMPLEMENTATION = \Illuminate\Pagination\Paginator::class;
    }

    interface LengthAwarePaginator extends Paginator
    {
        const OA_IMPLEMENTATION = \Illuminate\Pagination\LengthAwarePaginator::class;
    }

    interface CursorPaginator
    {
        const OA_IMPLEMENTATION = \Illuminate\Pagination\CursorPaginator::class;
    }
}

namespace Illuminate\Pagination {
    use Illuminate\Container\Container;
    use Illuminate\Contracts\Pagination as Contracts;
    use Illuminate\Contracts\Support\{Arrayable, Jsonable};
    use Illuminate\Database\Eloquent\Collection as Models;
    use Illuminate\Support\Collection;

    use function OaGen\{anyBool, anyInt, anyString, anyValue, assume, either, isConstant, listOf, optional};
    use function OaGen\Http\field;
    use function OaGen\packageVersion;
    use function OaGen\Support\surely;

    /** What all three paginators have. What a paginator lacks, its collection answers. */
    abstract class Page implements Arrayable, \ArrayAccess, \Countable, \IteratorAggregate, Jsonable, \JsonSerializable
    {
        const OA_ELEMENTS = 'items';

        /** These only change the links. */
        private const SETTERS = [
            'appends', 'withQueryString', 'withPath', 'setPath', 'fragment', 'onEachSide', 'setPageName',
            'setCursorName', 'hasMorePagesWhen',
        ];

        protected $items = null;
        protected int $perPage;
        protected string $path;
        protected bool $hasMore;

        public function __construct(mixed $items)
        {
            $this->items = surely($items instanceof Collection) ? $items : new Collection($items);
            [$this->perPage, $this->path, $this->hasMore] = [anyInt(), anyString(), anyBool()];
        }

        /** Queries ask the container for their paginator, so an application may bind its own. */
        public static function oaMake(mixed $items): mixed
        {
            $container = method_exists(Container::class, 'isRegistered') ? Container::getInstance() : null;
            if ($container === null || !$container->isRegistered(static::class)) {
                return new static($items);
            }
            $numbers = ['total' => anyInt(), 'perPage' => anyInt(), 'currentPage' => anyInt()];

            return $container->make(static::class, ['items' => $items, 'cursor' => null, 'options' => []] + $numbers);
        }

        public function __assume(mixed ...$types): void
        {
            $this->items = assume(Collection::class, ...$types);
        }

        public function __call(string $method, array $parameters): mixed
        {
            return in_array($method, self::SETTERS, true) ? $this : $this->items->$method(...$parameters);
        }

        public static function __callStatic(string $method, array $parameters): mixed {}

        public static function resolveCurrentPath(): string {}

        public function items(): array
        {
            return $this->items->all();
        }

        public function getCollection(): Collection
        {
            return $this->items;
        }

        public function setCollection(mixed $collection): static
        {
            $this->items = $collection;

            return $this;
        }

        public function through(callable $callback): static
        {
            $this->items->transform($callback);

            return $this;
        }

        public function tap(callable $callback): static
        {
            $callback($this);

            return $this;
        }

        public function toResourceCollection(?string $resourceClass = null): mixed
        {
            return Models::oaResourcesOf($this, anyValue($this->items), $resourceClass);
        }

        public function getIterator(): iterable
        {
            return $this->items->all();
        }

        public function offsetExists(mixed $key): bool {}

        public function offsetGet(mixed $key): mixed
        {
            return $this->items[$key];
        }

        public function offsetSet(mixed $key, mixed $value): void
        {
            $this->items[$key] = $value;
        }

        public function offsetUnset(mixed $key): void {}

        public function count(): int {}

        public function perPage(): int {}

        public function path(): string {}

        public function url(mixed $page): string {}

        public function nextPageUrl(): ?string {}

        public function previousPageUrl(): ?string {}

        public function hasPages(): bool {}

        public function hasMorePages(): bool {}

        public function onFirstPage(): bool {}

        public function onLastPage(): bool {}

        public function getOptions(): array {}

        public function links(): string {}

        public function render(): string {}

        public function toArray(): array
        {
            return $this->oaFields($this->items->toArray());
        }

        public function jsonSerialize(): array
        {
            return \OaGen\isOwnMethod($this, 'toArray') ? $this->toArray() : $this->oaFields($this->items);
        }

        public function toJson(int $options = 0): string
        {
            return json_encode($this);
        }

        abstract protected function oaFields(mixed $data): array;

        protected static function oaVersion(): int
        {
            return packageVersion('laravel/framework') ?? packageVersion('illuminate/pagination')
                ?? packageVersion('laravel/lumen-framework') ?? packageVersion('illuminate/database') ?? 13;
        }

        /** Fields that came with a minor release of this version. */
        protected static function oaSince(int $version, array $fields): array
        {
            return match (self::oaVersion() <=> $version) {
                -1 => [],
                0 => optional($fields),
                1 => $fields,
            };
        }
    }

    abstract class AbstractPaginator extends Page
    {
        protected int $currentPage;

        public function __construct(mixed $items)
        {
            parent::__construct($items);
            $this->currentPage = anyInt();
        }

        public static function resolveCurrentPage(string $pageName = 'page'): int
        {
            if (isConstant($pageName)) {
                field('query', [$pageName], anyInt(), ['minimum' => 1]);
            }

            return anyInt();
        }

        public function currentPage(): int {}

        public function firstItem(): ?int {}

        public function lastItem(): ?int {}

        public function getPageName(): string {}

        /** @return array<string, string> */
        public function getUrlRange(int $start, int $end): array {}
    }

    class Paginator extends AbstractPaginator implements Contracts\Paginator
    {
        protected function oaFields(mixed $data): array
        {
            return [
                'current_page' => anyInt(),
                ...self::oaSince(12, ['current_page_url' => anyString()]),
                'data' => $data,
                'first_page_url' => anyString(),
                'from' => $this->firstItem(),
                'next_page_url' => $this->nextPageUrl(),
                'path' => anyString(),
                'per_page' => anyInt(),
                'prev_page_url' => $this->previousPageUrl(),
                'to' => $this->lastItem(),
            ];
        }
    }

    class LengthAwarePaginator extends AbstractPaginator implements Contracts\LengthAwarePaginator
    {
        protected int $total;
        protected int $lastPage;

        public function __construct(mixed $items)
        {
            parent::__construct($items);
            [$this->total, $this->lastPage] = [anyInt(), anyInt()];
        }

        public function total(): int {}

        public function lastPage(): int {}

        /** The link that stands for a gap has no `page`. */
        public function linkCollection(): Collection
        {
            return new Collection(listOf(\OaGen\label([
                'url' => either(anyString(), null),
                'label' => anyString(),
                ...self::oaVersion() < 12 ? [] : optional(['page' => either(anyInt(), null)]),
                'active' => anyBool(),
            ], 'PageLink')));
        }

        protected function oaFields(mixed $data): array
        {
            return [
                'current_page' => anyInt(),
                'data' => $data,
                'first_page_url' => anyString(),
                'from' => $this->firstItem(),
                'last_page' => anyInt(),
                'last_page_url' => anyString(),
                ...self::oaVersion() < 8 ? [] : ['links' => $this->linkCollection()->all()],
                'next_page_url' => $this->nextPageUrl(),
                'path' => anyString(),
                'per_page' => anyInt(),
                'prev_page_url' => $this->previousPageUrl(),
                'to' => $this->lastItem(),
                'total' => anyInt(),
            ];
        }
    }

    abstract class AbstractCursorPaginator extends Page
    {
        public static function resolveCurrentCursor(string $cursorName = 'cursor'): ?Cursor {}

        public function cursor(): ?Cursor {}

        public function nextCursor(): ?Cursor {}

        public function previousCursor(): ?Cursor {}

        public function getCursorName(): string {}
    }

    class CursorPaginator extends AbstractCursorPaginator implements Contracts\CursorPaginator
    {
        protected function oaFields(mixed $data): array
        {
            return [
                'data' => $data,
                'path' => anyString(),
                'per_page' => anyInt(),
                'next_cursor' => either(anyString(), null),
                'next_page_url' => $this->nextPageUrl(),
                'prev_cursor' => either(anyString(), null),
                'prev_page_url' => $this->previousPageUrl(),
            ];
        }
    }

    class Cursor
    {
        public static function fromEncoded(mixed $encodedString): ?Cursor {}

        public function encode(): string {}

        public function pointsToNextItems(): bool {}

        public function pointsToPreviousItems(): bool {}

        public function parameter(string $parameterName): mixed {}
    }
}
