<?php

namespace League\Fractal;

use League\Fractal\Resource\{Collection, Item, NullResource, Primitive};

abstract class TransformerAbstract
{
    protected $availableIncludes = [];
    protected $defaultIncludes = [];
    protected $currentScope = null;

    public function getAvailableIncludes(): array
    {
        return $this->availableIncludes;
    }

    public function setAvailableIncludes(array $availableIncludes): static
    {
        $this->availableIncludes = $availableIncludes;

        return $this;
    }

    public function getDefaultIncludes(): array
    {
        return $this->defaultIncludes;
    }

    public function setDefaultIncludes(array $defaultIncludes): static
    {
        $this->defaultIncludes = $defaultIncludes;

        return $this;
    }

    public function getCurrentScope(): ?Scope
    {
        return $this->currentScope;
    }

    public function setCurrentScope(?Scope $currentScope): static
    {
        $this->currentScope = $currentScope;

        return $this;
    }

    protected function item(mixed $data, mixed $transformer = null, ?string $resourceKey = null): Item
    {
        return new Item($data, $transformer, $resourceKey);
    }

    protected function collection(mixed $data, mixed $transformer = null, ?string $resourceKey = null): Collection
    {
        return new Collection($data, $transformer, $resourceKey);
    }

    protected function primitive(mixed $data, mixed $transformer = null, ?string $resourceKey = null): Primitive
    {
        return new Primitive($data, $transformer, $resourceKey);
    }

    protected function null(): NullResource
    {
        return new NullResource();
    }
}
