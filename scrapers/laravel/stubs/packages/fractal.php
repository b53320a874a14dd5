<?php

// spatie/fractalistic and spatie/laravel-fractal.

namespace Spatie\Fractalistic;

use League\Fractal\Manager;
use League\Fractal\Resource\{Collection, Item, NullResource, Primitive, ResourceInterface};
use League\Fractal\Scope;

use function OaGen\{eachCase, isKnown};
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
    protected $data = null;
    protected $resourceClass = NullResource::class;
    protected $resourceName = null;
    protected $transformer = null;
    protected $paginator = null;
    protected $cursor = null;
    protected $includes = [];
    protected $excludes = [];
    protected $meta = [];

    public function __construct(?Manager $manager = null)
    {
        $this->manager = new Manager();
    }

    public function __assume(): static
    {
        return static::create();
    }

    public static function create(mixed $data = null, mixed $transformer = null, mixed $serializer = null): static
    {
        $fractal = (new static())->serializeWith($serializer);
        $isList = eachCase($data, fn (mixed $case): bool => isKnown($case)
            ? is_array($case) || $case instanceof \Traversable
            : \OaGen\anyBool());
        if (surely($data === null)) {
            return $fractal->transformWith($transformer);
        }

        return $isList ? $fractal->collection($data, $transformer) : $fractal->item($data, $transformer);
    }

    public function collection(mixed $data, mixed $transformer = null, ?string $resourceName = null): static
    {
        return $this->hold(Collection::class, $data, $transformer, $resourceName);
    }

    public function item(mixed $data, mixed $transformer = null, ?string $resourceName = null): static
    {
        return $this->hold(Item::class, $data, $transformer, $resourceName);
    }

    public function primitive(mixed $data, mixed $transformer = null, ?string $resourceName = null): static
    {
        return $this->hold(Primitive::class, $data, $transformer, $resourceName);
    }

    public function transformWith(mixed $transformer): static
    {
        $this->transformer = surely(is_string($transformer)) ? new $transformer() : $transformer ?? $this->transformer;

        return $this;
    }

    public function serializeWith(mixed $serializer): static
    {
        if ($serializer) {
            $this->manager->setSerializer(surely(is_string($serializer)) ? new $serializer() : $serializer);
        }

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
        $this->manager->parseFieldsets($fieldsets);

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

    public function getResource(): ResourceInterface
    {
        return eachCase($this->resourceClass, function (string $class): ResourceInterface {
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
        $manager = $this->manager->parseIncludes($this->includes)->parseExcludes($this->excludes);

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

    private function hold(string $resourceClass, mixed $data, mixed $transformer, ?string $resourceName): static
    {
        $this->resourceClass = $resourceClass;
        $this->data = $data;
        $this->resourceName = $resourceName ?? $this->resourceName;

        return $this->transformWith($transformer);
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
    public function __construct(mixed $manager = null)
    {
        parent::__construct();
        $serializer = setting('fractal.default_serializer');
        $isJsonApi = $serializer === JsonApiSerializer::class;
        $this->serializeWith($isJsonApi ? new JsonApiSerializer(setting('fractal.base_url')) : $serializer);
    }

    public static function create(mixed $data = null, mixed $transformer = null, mixed $serializer = null): static
    {
        $fractal = parent::create($data, $transformer, $serializer);
        if (surely($data instanceof LengthAwarePaginator)) {
            $fractal->paginateWith(new IlluminatePaginatorAdapter($data));
        }

        return $fractal;
    }

    public function createData(): \League\Fractal\Scope
    {
        $transformer = $this->transformer;
        $available = surely($transformer instanceof \League\Fractal\TransformerAbstract)
            ? $transformer->getAvailableIncludes()
            : [];
        if ($available !== [] && setting('fractal.auto_includes.enabled', true)) {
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
        return Fractal::create()->$method(...$arguments);
    }
}

namespace Spatie\Fractal\Facades;

class Fractal extends \Spatie\Fractal\FractalFacade {}
