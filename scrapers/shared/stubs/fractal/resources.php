<?php

namespace League\Fractal\Resource;

use League\Fractal\Pagination\{CursorInterface, PaginatorInterface};

interface ResourceInterface {}

abstract class ResourceAbstract implements ResourceInterface
{
    protected $meta = [];

    public function __construct(protected $data = null, protected $transformer = null, protected $resourceKey = null) {}

    public function getData(): mixed
    {
        return $this->data;
    }

    public function setData(mixed $data): static
    {
        $this->data = $data;

        return $this;
    }

    public function getTransformer(): mixed
    {
        return $this->transformer;
    }

    public function setTransformer(mixed $transformer): static
    {
        $this->transformer = $transformer;

        return $this;
    }

    public function getResourceKey(): mixed
    {
        return $this->resourceKey;
    }

    public function setResourceKey(mixed $resourceKey): static
    {
        $this->resourceKey = $resourceKey;

        return $this;
    }

    public function getMeta(): mixed
    {
        return $this->meta;
    }

    public function setMeta(mixed $meta): static
    {
        $this->meta = $meta;

        return $this;
    }

    public function getMetaValue(string $metaKey): mixed
    {
        return $this->meta[$metaKey];
    }

    public function setMetaValue(string $metaKey, mixed $metaValue): static
    {
        $this->meta[$metaKey] = $metaValue;

        return $this;
    }
}

class Item extends ResourceAbstract {}

class Primitive extends ResourceAbstract {}

class NullResource extends ResourceAbstract {}

class Collection extends ResourceAbstract
{
    protected $paginator = null;
    protected $cursor = null;

    public function getPaginator(): ?PaginatorInterface
    {
        return $this->paginator;
    }

    public function hasPaginator(): bool
    {
        return $this->paginator !== null;
    }

    public function setPaginator(PaginatorInterface $paginator): static
    {
        $this->paginator = $paginator;

        return $this;
    }

    public function getCursor(): ?CursorInterface
    {
        return $this->cursor;
    }

    public function hasCursor(): bool
    {
        return $this->cursor !== null;
    }

    public function setCursor(CursorInterface $cursor): static
    {
        $this->cursor = $cursor;

        return $this;
    }
}
