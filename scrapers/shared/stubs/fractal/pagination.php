<?php

namespace League\Fractal\Pagination;

interface PaginatorInterface
{
    const OA_IMPLEMENTATION = PaginatorAdapter::class;
}

interface CursorInterface {}

/** Not in Fractal. What its adapters have in common. */
class PaginatorAdapter implements PaginatorInterface
{
    public function __construct(protected mixed $paginator = null, mixed $routeGenerator = null) {}

    public function getPaginator(): mixed
    {
        return $this->paginator;
    }

    public function getCurrentPage(): int {}

    public function getLastPage(): int {}

    public function getTotal(): int {}

    public function getCount(): int {}

    public function getPerPage(): int {}

    public function getUrl(int $page): string {}
}

class IlluminatePaginatorAdapter extends PaginatorAdapter {}

class DoctrinePaginatorAdapter extends PaginatorAdapter {}

class LaminasPaginatorAdapter extends PaginatorAdapter {}

class PagerfantaPaginatorAdapter extends PaginatorAdapter {}

class PhalconFrameworkPaginatorAdapter extends PaginatorAdapter {}

class ZendFrameworkPaginatorAdapter extends PaginatorAdapter {}

class Cursor implements CursorInterface
{
    public function __construct(
        protected mixed $current = null,
        protected mixed $prev = null,
        protected mixed $next = null,
        protected ?int $count = null,
    ) {}

    public function getCurrent(): mixed
    {
        return $this->current;
    }

    public function setCurrent(mixed $current): static
    {
        $this->current = $current;

        return $this;
    }

    public function getPrev(): mixed
    {
        return $this->prev;
    }

    public function setPrev(mixed $prev): static
    {
        $this->prev = $prev;

        return $this;
    }

    public function getNext(): mixed
    {
        return $this->next;
    }

    public function setNext(mixed $next): static
    {
        $this->next = $next;

        return $this;
    }

    public function getCount(): mixed
    {
        return $this->count;
    }

    public function setCount(mixed $count): static
    {
        $this->count = $count;

        return $this;
    }
}
