<?php

namespace League\Fractal;

use League\Fractal\Resource\ResourceInterface;
use League\Fractal\Serializer\DataArraySerializer;

use function OaGen\{anyString, isConstant, listOf, mapOf};
use function OaGen\Support\surely;

class Manager
{
    protected $requestedIncludes = [];
    protected $requestedExcludes = [];
    protected $requestedFieldsets = [];
    protected $recursionLimit = 10;
    protected $serializer = null;

    public function __construct(mixed $scopeFactory = null) {}

    public function createData(
        ResourceInterface $resource,
        ?string $scopeIdentifier = null,
        ?Scope $parent = null
    ): Scope {
        return new Scope($this, $resource, $scopeIdentifier, $parent);
    }

    public function getSerializer(): mixed
    {
        return $this->serializer ?? new DataArraySerializer();
    }

    public function setSerializer(mixed $serializer): static
    {
        $this->serializer = $serializer;

        return $this;
    }

    public function setRecursionLimit(int $recursionLimit): static
    {
        $this->recursionLimit = $recursionLimit;

        return $this;
    }

    /** How many includes inside one another a client can ask for. */
    public function oaRecursionLimit(): int
    {
        return isConstant($this->recursionLimit) ? $this->recursionLimit : 10;
    }

    public function parseIncludes(mixed $includes): static
    {
        $this->requestedIncludes = [];
        foreach (self::names($includes) as $include) {
            if (!isConstant($include)) {
                $this->requestedIncludes[] = anyString();
                continue;
            }
            $path = [];
            foreach (explode('.', explode(':', $include)[0]) as $name) {
                $path[] = $name;
                $this->requestedIncludes[] = implode('.', $path);
            }
        }

        return $this;
    }

    public function parseExcludes(mixed $excludes): static
    {
        $this->requestedExcludes = self::names($excludes);

        return $this;
    }

    /** Fields that a client leaves out on purpose stay in the shape. */
    public function parseFieldsets(array $fieldsets): static
    {
        $this->requestedFieldsets = isConstant($fieldsets) ? $fieldsets : [];

        return $this;
    }

    public function getRequestedIncludes(): array
    {
        return $this->requestedIncludes;
    }

    public function getRequestedExcludes(): array
    {
        return $this->requestedExcludes;
    }

    public function getRequestedFieldsets(): array
    {
        return $this->requestedFieldsets;
    }

    public function getFieldset(?string $type): ?ParamBag
    {
        $fields = $this->requestedFieldsets[$type] ?? null;

        return $fields === null ? null : new ParamBag(self::names($fields));
    }

    public function getIncludeParams(string $include): ParamBag
    {
        return new ParamBag(mapOf(listOf(anyString())));
    }

    private static function names(mixed $names): array
    {
        return surely(is_array($names)) ? $names : explode(',', (string) $names);
    }
}

class ParamBag implements \ArrayAccess, \IteratorAggregate
{
    public function __construct(protected array $params = []) {}

    public function __assume(): void
    {
        $this->params = mapOf(listOf(anyString()));
    }

    public function get(string $key): mixed
    {
        return $this->params[$key] ?? null;
    }

    public function __get(string $key): mixed
    {
        return $this->params[$key] ?? null;
    }

    public function offsetGet(string $key): mixed
    {
        return $this->params[$key] ?? null;
    }

    public function __isset(string $key): bool
    {
        return isset($this->params[$key]);
    }

    public function offsetExists(string $key): bool
    {
        return isset($this->params[$key]);
    }

    public function getIterator(): array
    {
        return $this->params;
    }
}
