<?php

// JSON:API resources: Laravel's own, and those of timacdonald/json-api, from which they differ little.

namespace OaGen\Laravel;

use Illuminate\Http\JsonResponse;
use Illuminate\Http\Resources\Json\{AnonymousResourceCollection, JsonResource, ResourceCollection};
use Illuminate\Support\Str;

use function OaGen\{anyString, anyValue, attempt, eachCase, label, listOf, optional, withoutNull};
use function OaGen\Support\{mapEach, mapKeys, surely};

abstract class JsonApiObject extends JsonResource
{
    public static $wrap = 'data';
    public static $jsonApiInformation = [];

    protected $jsonApiLinks = [];
    protected $jsonApiMeta = [];

    public function toId(mixed $request): mixed
    {
        return null;
    }

    public function toType(mixed $request): mixed
    {
        return null;
    }

    public function toRelationships(mixed $request): mixed
    {
        return [];
    }

    public function toLinks(mixed $request): mixed
    {
        return [];
    }

    public function toMeta(mixed $request): mixed
    {
        return [];
    }

    public function resolve(mixed $request = null): array
    {
        $this->resource = present($this->resource);
        $request ??= request();
        $identify = fn (mixed $related): array => ['data' => eachCase($related, self::identifier(...))];
        $members = [
            'attributes' => $this->oaAttributes($request),
            'links' => $this->oaLinks([...$this->toLinks($request), ...$this->jsonApiLinks]),
            'meta' => [...$this->toMeta($request), ...$this->jsonApiMeta],
        ];
        $relationships = optional(mapEach($this->oaRelated(), $identify));
        $object = self::identifier($this) + array_filter($members);

        return label($object + optional(array_filter(['relationships' => $relationships])), static::class);
    }

    public function with(mixed $request): array
    {
        [$seen, $included, $pending] = [[], [], [$this]];
        $names = array_keys($this->oaRelated());
        for ($depth = 0; $depth < 5 && surely($pending !== []); $depth++) {
            [$parents, $pending] = [$pending, []];
            foreach ($parents as $parent) {
                foreach ($parent->oaRelated() as $related) {
                    $one = withoutNull(eachCase($related, self::sample(...)));
                    if (surely($one instanceof self && !isset($seen[get_class($one)]))) {
                        $seen[get_class($one)] = true;
                        $included[] = $pending[] = $one;
                    }
                }
            }
        }
        if ($names !== []) {
            listParameter('include', 'Related resources to include', $names);
        }
        foreach ([$this, ...$included] as $resource) {
            $fields = array_keys($resource->oaAttributes($request));
            if (\OaGen\isConstant($type = $resource->oaType())) {
                listParameter(['fields', $type], 'Attributes to return', $fields);
            }
        }

        return ($included === [] ? [] : optional(['included' => listOf(anyValue($included))]))
            + array_filter(['jsonapi' => self::$jsonApiInformation]);
    }

    public function withResponse(mixed $request, JsonResponse $response): void
    {
        $response->header('Content-Type', 'application/vnd.api+json');
    }

    protected static function newCollection(mixed $resource): mixed
    {
        return new JsonApiObjects($resource, static::class);
    }

    abstract protected function oaType(): string;

    /** Values, or names of the model's attributes under numbers. */
    abstract protected function oaAttributeList(mixed $request): array;

    /** Closures, classes of resources, or names of relations under numbers. */
    abstract protected function oaRelationshipList(): array;

    protected function oaLinks(array $links): array
    {
        return $links;
    }

    private function oaAttributes(mixed $request): array
    {
        $listed = $this->oaAttributeList($request);
        $isName = fn (mixed $value, mixed $key): bool => surely(is_int($key) && is_string($value));
        $values = mapEach($listed, fn (mixed $value, mixed $key): mixed => $isName($value, $key)
            ? $this->resource->$value
            : value($value, $request));

        return $this->filter(mapKeys($values, fn (mixed $value, mixed $key): mixed => is_int($key)
            && $isName($listed[$key], $key) ? $listed[$key] : $key));
    }

    /** By name, a resource, a collection of them, or null. */
    private function oaRelated(): array
    {
        $related = [];
        foreach ($this->oaRelationshipList() as $key => $way) {
            $name = is_int($key) ? $way : $key;
            $value = attempt(fn (): mixed => $way instanceof \Closure ? $way($this->resource) : $this->resource->$name);
            $class = is_string($way) && !is_int($key) ? $way : null;
            $related[$name] = eachCase($value, fn (mixed $case): mixed => $this->oaResourceOf($case, $class, $name));
        }

        return $related;
    }

    private function oaResourceOf(mixed $value, ?string $class, string $name): mixed
    {
        if (surely($value === null || $value instanceof JsonResource)) {
            return $value;
        }
        $isList = surely(is_array($value) || $value instanceof \Traversable);
        $model = $isList ? anyValue($value) : $value;
        $stem = surely(is_object($model)) ? class_basename($model) : Str::studly(Str::singular($name));
        $class ??= Str::beforeLast(static::class, '\\') . "\\{$stem}Resource";
        if (!surely(class_exists($class))) {
            $class = \Illuminate\Http\Resources\JsonApi\JsonApiResource::class;
        }

        return $isList ? $class::collection($value) : new $class($value);
    }

    private static function sample(mixed $related): mixed
    {
        return surely($related instanceof ResourceCollection) ? anyValue($related->collection) : $related;
    }

    private static function identifier(mixed $related): ?array
    {
        return match (true) {
            surely($related instanceof ResourceCollection) => listOf(self::identifier(self::sample($related))),
            surely($related instanceof self) => ['id' => anyString(), 'type' => $related->oaType()],
            surely($related === null || $related instanceof \Illuminate\Http\Resources\MissingValue) => null,
            default => ['id' => anyString(), 'type' => anyString()],
        };
    }
}

class JsonApiObjects extends AnonymousResourceCollection
{
    public function with(mixed $request): array
    {
        return anyValue($this->collection)?->with($request) ?? [];
    }

    public function withResponse(mixed $request, JsonResponse $response): void
    {
        $response->header('Content-Type', 'application/vnd.api+json');
    }
}

namespace Illuminate\Http\Resources\JsonApi;

use Illuminate\Support\Str;

use function OaGen\getProperty;
use function OaGen\Support\items;

class JsonApiResource extends \OaGen\Laravel\JsonApiObject
{
    public static function configure(
        ?string $version = null,
        array $ext = [],
        array $profile = [],
        array $meta = []
    ): void {
        self::$jsonApiInformation = array_filter(compact('version', 'ext', 'profile', 'meta'));
    }

    public static function maxRelationshipDepth(int $depth): void {}

    public function respectFieldsAndIncludesInQueryString(): static
    {
        return $this;
    }

    public function ignoreFieldsAndIncludesInQueryString(): static
    {
        return $this;
    }

    public function includePreviouslyLoadedRelationships(): static
    {
        return $this;
    }

    public function toAttributes(mixed $request): mixed
    {
        return property_exists($this, 'attributes') ? getProperty($this, 'attributes') : $this->toArray($request);
    }

    public function toRelationships(mixed $request): mixed
    {
        return getProperty($this, 'relationships') ?? [];
    }

    protected function oaType(): string
    {
        $name = class_basename(static::class === self::class ? $this->resource : static::class);

        return $this->toType(request()) ?? Str::plural(Str::snake(Str::chopEnd($name, 'Resource')));
    }

    protected function oaAttributeList(mixed $request): array
    {
        return items($this->toAttributes($request));
    }

    protected function oaRelationshipList(): array
    {
        return items($this->toRelationships(request()));
    }

    protected static function newCollection(mixed $resource): mixed
    {
        return new AnonymousResourceCollection($resource, static::class);
    }
}

class AnonymousResourceCollection extends \OaGen\Laravel\JsonApiObjects {}

namespace TiMacDonald\JsonApi;

use function OaGen\getProperty;
use function OaGen\Support\{items, mapKeys};

abstract class JsonApiResource extends \OaGen\Laravel\JsonApiObject
{
    private static $typeResolver = null;

    public static function resolveTypeUsing(callable $callback): void
    {
        self::$typeResolver = $callback;
    }

    public static function resolveServerImplementationUsing(callable $callback): void
    {
        self::$jsonApiInformation = $callback(request());
    }

    public static function resolveIdUsing(mixed ...$arguments): void {}

    public static function guessRelationshipResourceUsing(mixed ...$arguments): void {}

    public static function useMinimalAttributes(mixed ...$arguments): void {}

    public function toAttributes(mixed $request): mixed
    {
        return [];
    }

    public function toArray(mixed $request): mixed
    {
        return $this->resolve($request);
    }

    public function withMeta(array $meta): static
    {
        $this->jsonApiMeta = [...$this->jsonApiMeta, ...$meta];

        return $this;
    }

    public function withLinks(array $links): static
    {
        $this->jsonApiLinks = [...$this->jsonApiLinks, ...$links];

        return $this;
    }

    protected function oaType(): string
    {
        return $this->toType(request()) ?? (self::$typeResolver === null
            ? \Illuminate\Support\Str::camel($this->resource->getTable())
            : (self::$typeResolver)($this->resource, request()));
    }

    protected function oaAttributeList(mixed $request): array
    {
        return [...getProperty($this, 'attributes') ?? [], ...items($this->toAttributes($request))];
    }

    protected function oaRelationshipList(): array
    {
        return [...getProperty($this, 'relationships') ?? [], ...items($this->toRelationships(request()))];
    }

    protected function oaLinks(array $links): array
    {
        return mapKeys($links, fn (mixed $link, mixed $key): mixed => $link instanceof Link ? $link->key : $key);
    }

    public static function newCollection(mixed $resource): mixed
    {
        return new JsonApiResourceCollection($resource, static::class);
    }
}

class JsonApiResourceCollection extends \OaGen\Laravel\JsonApiObjects {}

final class Link implements \JsonSerializable
{
    public function __construct(public string $key, private string $href, private array $meta = []) {}

    public static function self(string $href, array $meta = []): self
    {
        return new self('self', $href, $meta);
    }

    public static function related(string $href, array $meta = []): self
    {
        return new self('related', $href, $meta);
    }

    public function jsonSerialize(): array
    {
        return ['href' => (string) $this->href] + array_filter(['meta' => $this->meta]);
    }
}

final class ServerImplementation implements \JsonSerializable
{
    public function __construct(private string $version, private array $meta = []) {}

    public function jsonSerialize(): array
    {
        return ['version' => $this->version] + array_filter(['meta' => $this->meta]);
    }
}
