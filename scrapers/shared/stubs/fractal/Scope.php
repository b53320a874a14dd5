<?php

namespace League\Fractal;

use League\Fractal\Resource\{Collection, NullResource, Primitive, ResourceInterface};

use function OaGen\{anyValue, attempt, eachCase, isConstant, isKnown, label, listOf, optional, stop, withoutNull};
use function OaGen\Support\{pick, shapeOf, studly, surely};

class Scope implements \JsonSerializable
{
    /** Includes inside includes that are followed. */
    private const DEPTH = 8;

    /** Up to this recursion limit, all includes are followed, so a transformer has one shape at each depth. */
    private const SHALLOW = 2;

    /** The names of the includes that lead here. */
    protected $path = [];

    protected $root;
    protected $availableIncludes = [];

    /** In the root: the transformers whose includes have been followed. Each is followed once, so cycles end. */
    protected $followed = [];

    public function __construct(
        protected Manager $manager,
        protected ResourceInterface $resource,
        protected ?string $scopeIdentifier = null,
        ?Scope $parent = null,
    ) {
        $this->root = $parent?->root ?? $this;
        $this->path = $parent === null ? [] : [...$parent->path, $scopeIdentifier];
    }

    public function embedChildScope(string $scopeIdentifier, ResourceInterface $resource): Scope
    {
        return new Scope($this->manager, $resource, $scopeIdentifier, $this);
    }

    public function getScopeIdentifier(): ?string
    {
        return $this->scopeIdentifier;
    }

    public function getIdentifier(?string $appendIdentifier = null): string
    {
        return implode('.', $appendIdentifier === null ? $this->path : [...$this->path, $appendIdentifier]);
    }

    public function getParentScopes(): array
    {
        return $this->path === [] ? [] : [null, ...array_slice($this->path, 0, -1)];
    }

    public function getResource(): ResourceInterface
    {
        return $this->resource;
    }

    public function getManager(): Manager
    {
        return $this->manager;
    }

    public function isRequested(string $checkScopeSegment): bool
    {
        return in_array($this->getIdentifier($checkScopeSegment), $this->manager->getRequestedIncludes(), true);
    }

    public function isExcluded(string $checkScopeSegment): bool
    {
        return in_array($this->getIdentifier($checkScopeSegment), $this->manager->getRequestedExcludes(), true);
    }

    public function toArray(): ?array
    {
        [$resource, $serializer] = [$this->resource, $this->manager->getSerializer()];
        [$key, $meta] = [$resource->getResourceKey() ?: null, $resource->getMeta()];
        if ($resource instanceof NullResource) {
            [$data, $included] = [$serializer->null(), []];
        } elseif ($resource instanceof Collection) {
            // One element stands for all, since each transformer's includes are followed only once.
            $item = anyValue($resource->getData());
            $result = surely($item === null) ? null : $this->fire($item);
            $data = $serializer->collection($key, $result === null ? [] : listOf($result['data']));
            $included = $result === null ? [] : [$result['included']];
            if ($resource->hasCursor()) {
                $meta += $serializer->cursor($resource->getCursor());
            } elseif ($resource->hasPaginator()) {
                $meta += $serializer->paginator($resource->getPaginator());
            }
        } else {
            $result = $this->fire($resource->getData());
            [$data, $included] = [$serializer->item($key, $result['data']), [$result['included']]];
        }
        if ($serializer->sideloadIncludes()) {
            $data = $serializer->injectData($data, $included) + $serializer->includedData($resource, $included);
        }
        if ($this->availableIncludes !== []) {
            $data = $serializer->injectAvailableIncludeData($data, $this->availableIncludes);
        }
        $meta = $serializer->meta($meta);

        return surely(!$meta) ? $data : ($data ?? []) + $meta;
    }

    public function jsonSerialize(): ?array
    {
        return $this->toArray();
    }

    public function toJson(int $options = 0): string
    {
        return json_encode($this->toArray());
    }

    public function transformPrimitiveResource(): mixed
    {
        return $this->transformed($this->resource->getTransformer(), $this->resource->getData());
    }

    private function transformed(mixed $transformer, mixed $item): mixed
    {
        return match (true) {
            $transformer === null => $item,
            $transformer instanceof TransformerAbstract => $transformer->setCurrentScope($this)->transform($item),
            default => $transformer($item),
        };
    }

    /** @return array{data: mixed, included: array} */
    private function fire(mixed $item): array
    {
        [$transformer, $serializer] = [$this->resource->getTransformer(), $this->manager->getSerializer()];
        if (!surely($transformer instanceof TransformerAbstract)) {
            $data = isKnown($transformer) ? $this->transformed($transformer, $item) : $transformer;

            return ['data' => $data, 'included' => []];
        }
        $class = get_class($transformer);
        $isWithinLimit = count($this->path) < $this->manager->oaRecursionLimit();
        $available = $isWithinLimit ? $transformer->getAvailableIncludes() : [];
        $default = $transformer->getDefaultIncludes();
        if ($this->isRepeat($class) && surely($available || $default) && !$this->hasCertainRequest($available)) {
            $isWhole = count($this->path) >= self::DEPTH || surely($serializer->sideloadIncludes());
            if (!$isWhole && isConstant($class) && !str_contains($class, '@')) {
                return ['data' => shapeOf($class), 'included' => []];
            }
            [$available, $default] = [[], []];
        }
        $this->root->followed[$class] = true;
        $this->availableIncludes = $transformer->getAvailableIncludes();
        $data = $this->transformed($transformer, $item);
        $included = $this->includes($transformer, $item, $default, $available);
        if (!surely($included === [])) {
            $data = $serializer->mergeIncludes($data, $included);
        }
        $fields = $this->manager->getFieldset($this->resource->getResourceKey());
        if ($fields !== null) {
            $data = pick($data, [...$serializer->getMandatoryFields(), ...$fields]);
        }

        return ['data' => label($data, $class), 'included' => $included];
    }

    private function isRepeat(string $class): bool
    {
        [$depth, $limit] = [count($this->path), $this->manager->oaRecursionLimit()];
        if ($limit <= self::SHALLOW && $depth <= $limit) {
            return false;
        }

        return $depth >= self::DEPTH || !surely(!isset($this->root->followed[$class]));
    }

    private function hasCertainRequest(array $names): bool
    {
        foreach ($names as $name) {
            if (surely($this->isRequested($name))) {
                return true;
            }
        }

        return false;
    }

    private function includes(TransformerAbstract $transformer, mixed $item, array $default, array $available): array
    {
        $included = [];
        foreach ([...$default, ...$available] as $name) {
            $isWanted = (in_array($name, $default, true) || $this->isRequested($name)) && !$this->isExcluded($name);
            if (!isConstant($name) || surely(!$isWanted) || surely(array_key_exists($name, $included))) {
                continue;
            }
            $parameters = $this->manager->getIncludeParams($name);
            $resource = attempt(fn (): mixed => $transformer->{'include' . studly($name)}($item, $parameters));
            if (surely(!$resource)) {
                continue;
            }
            $data = eachCase(withoutNull($resource), fn (mixed $case): mixed => match (true) {
                !isKnown($case) => $case,
                !$case instanceof ResourceInterface => stop(),
                $case instanceof Primitive => $this->embedChildScope($name, $case)->transformPrimitiveResource(),
                default => $this->embedChildScope($name, $case)->toArray(),
            });
            $included += surely($isWanted && $resource) ? [$name => $data] : optional([$name => $data]);
        }

        return $included;
    }
}
