<?php

// spatie/fractalistic and spatie/laravel-fractal.

namespace Spatie\Fractalistic;

use League\Fractal\Manager;
use League\Fractal\Resource\{Collection, ResourceInterface};
use League\Fractal\Scope;

use function OaGen\{eachCase, either, isKnown, withoutNull};
use function OaGen\Support\surely;

class ArraySerializer extends \League\Fractal\Serializer\ArraySerializer
{
    public function collection(?string $resourceKey, array $data): array
    {
        return $data;
    }
}

class Fractal implements \JsonSerializable
{
    use \Illuminate\Support\Traits\Macroable;

    protected $manager;
    protected $recursionLimit = 10;
    protected $serializer = null;
    protected $data = null;
    protected $dataType = 'NullResource';
    protected $resourceName = null;
    protected $transformer = null;
    protected $paginator = null;
    protected $cursor = null;
    protected $includes = [];
    protected $excludes = [];
    protected $fieldsets = [];
    protected $meta = [];

    public function __construct(Manager $manager)
    {
        $this->manager = $manager;
    }

    public function __assume(): static
    {
        return static::create();
    }

    public static function create(mixed $data = null, mixed $transformer = null, mixed $serializer = null): static
    {
        $fractal = (new static(new Manager()))->serializeWith($serializer ?: null);

        return $fractal->data($fractal->determineDataType($data), $data, $transformer);
    }

    public function collection(mixed $data, mixed $transformer = null, ?string $resourceName = null): static
    {
        return $this->withResourceName($resourceName ?? $this->resourceName)->data('collection', $data, $transformer);
    }

    public function item(mixed $data, mixed $transformer = null, ?string $resourceName = null): static
    {
        return $this->withResourceName($resourceName ?? $this->resourceName)->data('item', $data, $transformer);
    }

    public function primitive(mixed $data, mixed $transformer = null, ?string $resourceName = null): static
    {
        return $this->withResourceName($resourceName ?? $this->resourceName)->data('primitive', $data, $transformer);
    }

    public function data(mixed $dataType, mixed $data, mixed $transformer = null): static
    {
        [$this->dataType, $this->data] = [$dataType, $data];

        return $this->transformWith($transformer ?? $this->transformer);
    }

    public function transformWith(mixed $transformer): static
    {
        $this->transformer = $transformer;

        return $this;
    }

    public function serializeWith(mixed $serializer): static
    {
        $this->serializer = $serializer;

        return $this;
    }

    public function paginateWith(mixed $paginator): static
    {
        $this->paginator = $paginator;

        return $this;
    }

    public function withCursor(mixed $cursor): static
    {
        $this->cursor = $cursor;

        return $this;
    }

    public function parseIncludes(mixed $includes): static
    {
        $this->includes = [...$this->includes, ...self::names($includes)];

        return $this;
    }

    public function parseExcludes(mixed $excludes): static
    {
        $this->excludes = [...$this->excludes, ...self::names($excludes)];

        return $this;
    }

    public function parseFieldsets(array $fieldsets): static
    {
        $this->fieldsets = [...$this->fieldsets, ...$fieldsets];

        return $this;
    }

    public function addMeta(array ...$meta): static
    {
        $this->meta += array_merge(...$meta);

        return $this;
    }

    public function withResourceName(?string $resourceName): static
    {
        $this->resourceName = $resourceName;

        return $this;
    }

    public function limitRecursion(int $recursionLimit): static
    {
        $this->recursionLimit = $recursionLimit;

        return $this;
    }

    public function getTransformer(): mixed
    {
        return $this->transformer;
    }

    public function getResourceName(): ?string
    {
        return $this->resourceName;
    }

    public function getResourceClass(): string
    {
        return eachCase($this->dataType, fn (string $type): string => 'League\\Fractal\\Resource\\' . ucfirst($type));
    }

    public function getResource(): ResourceInterface
    {
        $this->transformer = self::made($this->transformer);

        return eachCase($this->getResourceClass(), function (string $class): ResourceInterface {
            $resource = (new $class($this->data, $this->transformer, $this->resourceName))->setMeta($this->meta);
            if ($resource instanceof Collection) {
                \OaGen\setProperty($resource, 'paginator', $this->paginator);
                \OaGen\setProperty($resource, 'cursor', $this->cursor);
            }

            return $resource;
        });
    }

    public function createData(): Scope
    {
        $manager = $this->manager->setRecursionLimit($this->recursionLimit);
        if ($this->serializer !== null) {
            $manager->setSerializer(self::made($this->serializer));
        }
        $manager->parseIncludes($this->includes)->parseExcludes($this->excludes)->parseFieldsets($this->fieldsets);

        return eachCase($this->getResource(), fn (ResourceInterface $one): Scope => $manager->createData($one));
    }

    public function toArray(): ?array
    {
        return $this->createData()->toArray();
    }

    public function jsonSerialize(): ?array
    {
        return $this->createData()->toArray();
    }

    public function toJson(int $options = 0): string
    {
        return json_encode($this->toArray());
    }

    public function __call(string $name, array $arguments): mixed
    {
        $relation = lcfirst(substr($name, 7));

        return match (substr($name, 0, 7)) {
            'include' => $this->parseIncludes($relation),
            'exclude' => $this->parseExcludes($relation),
            default => static::runMacro($this, $name, $arguments),
        };
    }

    protected function determineDataType(mixed $data): string
    {
        if (surely($data === null)) {
            return 'NullResource';
        }

        return eachCase(withoutNull($data), fn (mixed $case): string => match (true) {
            !isKnown($case) => either('collection', 'item'),
            is_array($case), $case instanceof \Traversable => 'collection',
            default => 'item',
        });
    }

    private static function made(mixed $classOrObject): mixed
    {
        return eachCase($classOrObject, fn (mixed $case): mixed => surely(is_string($case)) ? new $case() : $case);
    }

    private static function names(mixed $names): array
    {
        return surely(is_array($names)) ? $names : array_map('trim', explode(',', (string) $names));
    }
}

namespace Spatie\Fractal;

use Illuminate\Http\JsonResponse;
use Illuminate\Pagination\LengthAwarePaginator;
use League\Fractal\Pagination\IlluminatePaginatorAdapter;
use League\Fractal\Serializer\JsonApiSerializer;

use function OaGen\Laravel\setting;
use function OaGen\Support\surely;

class Fractal extends \Spatie\Fractalistic\Fractal
{
    /** Only `create()` reads the package's settings. A subclass that the container makes has none of them. */
    private $oaIncludesOnRequest = false;

    public static function create(mixed $data = null, mixed $transformer = null, mixed $serializer = null): static
    {
        $serializer = value($serializer ?: setting('fractal.default_serializer'));
        if ($serializer === JsonApiSerializer::class) {
            $serializer = new JsonApiSerializer(setting('fractal.base_url'));
        }
        $fractal = parent::create($data, $transformer, $serializer);
        $fractal->oaIncludesOnRequest = setting('fractal.auto_includes.enabled', true);
        if (surely($data instanceof LengthAwarePaginator)) {
            $adapter = setting('fractal.default_paginator') ?: IlluminatePaginatorAdapter::class;
            $fractal->paginateWith(new $adapter($data));
        }

        return $fractal;
    }

    public function createData(): \League\Fractal\Scope
    {
        $transformer = $this->getResource()->getTransformer();
        $available = surely($transformer instanceof \League\Fractal\TransformerAbstract)
            ? $transformer->getAvailableIncludes()
            : [];
        if ($available !== [] && $this->oaIncludesOnRequest) {
            $parameter = setting('fractal.auto_includes.request_key', 'include');
            \OaGen\Laravel\listParameter($parameter, 'Related resources to include', $available);
            $this->parseIncludes(\OaGen\anyString());
        }

        return parent::createData();
    }

    public function respond(mixed $statusCode = 200, mixed $headers = [], mixed $options = 0): JsonResponse
    {
        $response = new JsonResponse($this->toArray(), is_int($statusCode) ? $statusCode : 200);
        foreach ([$statusCode, $headers] as $argument) {
            if (surely($argument instanceof \Closure)) {
                $argument($response);
            }
        }

        return is_array($headers) ? $response->withHeaders($headers) : $response;
    }
}

class FractalFacade
{
    public static function __callStatic(string $method, array $arguments): mixed
    {
        return $method === 'create' ? fractal(...$arguments) : fractal()->$method(...$arguments);
    }
}

namespace Spatie\Fractal\Facades;

class Fractal extends \Spatie\Fractal\FractalFacade {}
