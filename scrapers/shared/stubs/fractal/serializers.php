<?php

namespace League\Fractal\Serializer;

use League\Fractal\Pagination\{CursorInterface, PaginatorInterface};
use League\Fractal\Resource\ResourceInterface;

use function OaGen\{anyString, anyValue, eachCase, listOf, optional};
use function OaGen\Support\{labelLike, mapEach, surely};

interface Serializer {}

abstract class SerializerAbstract implements Serializer
{
    public function mergeIncludes(array $transformedData, array $includedData): array
    {
        return $this->sideloadIncludes() ? $transformedData : array_merge($transformedData, $includedData);
    }

    public function sideloadIncludes(): bool
    {
        return false;
    }

    public function injectData(array $data, array $other): array
    {
        return $data;
    }

    public function injectAvailableIncludeData(array $data, array $other): array
    {
        return $data;
    }

    public function filterIncludes(array $data, array $other): array
    {
        return $data;
    }

    public function getMandatoryFields(): array
    {
        return [];
    }
}

class ArraySerializer extends SerializerAbstract
{
    public function collection(?string $resourceKey, array $data): array
    {
        return [$resourceKey ?: 'data' => $data];
    }

    public function item(?string $resourceKey, array $data): array
    {
        return $data;
    }

    public function null(): ?array
    {
        return [];
    }

    public function includedData(ResourceInterface $resource, array $data): array
    {
        return $data;
    }

    public function meta(array $meta): array
    {
        return $meta === [] ? [] : ['meta' => $meta];
    }

    public function paginator(PaginatorInterface $paginator): array
    {
        $links = optional(['previous' => anyString(), 'next' => anyString()]);

        return ['pagination' => $this->counts($paginator) + ['links' => $links]];
    }

    public function cursor(CursorInterface $cursor): array
    {
        return ['cursor' => [
            'current' => $cursor->getCurrent(),
            'prev' => $cursor->getPrev(),
            'next' => $cursor->getNext(),
            'count' => $cursor->getCount(),
        ]];
    }

    protected function counts(PaginatorInterface $paginator): array
    {
        return [
            'total' => (int) $paginator->getTotal(),
            'count' => (int) $paginator->getCount(),
            'per_page' => (int) $paginator->getPerPage(),
            'current_page' => (int) $paginator->getCurrentPage(),
            'total_pages' => (int) $paginator->getLastPage(),
        ];
    }
}

class DataArraySerializer extends ArraySerializer
{
    public function collection(?string $resourceKey, array $data): array
    {
        return ['data' => $data];
    }

    public function item(?string $resourceKey, array $data): array
    {
        return ['data' => $data];
    }

    public function null(): ?array
    {
        return ['data' => []];
    }
}

class JsonApiSerializer extends ArraySerializer
{
    public function __construct(protected ?string $baseUrl = null) {}

    public function collection(?string $resourceKey, array $data): array
    {
        return ['data' => mapEach($data, fn (mixed $item): mixed => $this->item($resourceKey, $item)['data'])];
    }

    public function item(?string $resourceKey, array $data): array
    {
        $attributes = $data;
        unset($attributes['id'], $attributes['links'], $attributes['meta']);
        $resource = [
            'type' => $resourceKey,
            'id' => anyString(),
            'attributes' => surely($attributes === []) ? (object) [] : labelLike($attributes, $data),
        ];
        if (isset($data['meta'])) {
            $resource['meta'] = $data['meta'];
        }
        if ($this->shouldIncludeLinks()) {
            $resource['links'] = ['self' => anyString(), ...$data['links'] ?? []];
        }

        return ['data' => $resource];
    }

    public function null(): ?array
    {
        return ['data' => null];
    }

    public function paginator(PaginatorInterface $paginator): array
    {
        $links = ['self' => anyString(), 'first' => anyString()]
            + optional(['prev' => anyString(), 'next' => anyString()])
            + ['last' => anyString()];

        return ['pagination' => $this->counts($paginator) + ['links' => $links]];
    }

    public function meta(array $meta): array
    {
        if (!isset($meta['pagination']['links'])) {
            return parent::meta($meta);
        }
        $links = $meta['pagination']['links'];
        unset($meta['pagination']['links']);

        return ['meta' => $meta, 'links' => $links];
    }

    public function sideloadIncludes(): bool
    {
        return true;
    }

    public function getMandatoryFields(): array
    {
        return ['id'];
    }

    public function includedData(ResourceInterface $resource, array $data): array
    {
        $included = [];
        foreach (anyValue($data) ?? [] as $document) {
            self::eachResource($document['data'] ?? null, function (array $object) use (&$included): void {
                $included[] = $object;
            });
            $included = [...$included, ...$document['included'] ?? []];
        }

        return surely($included === []) ? [] : optional(['included' => listOf(anyValue($included))]);
    }

    public function injectData(array $data, array $rawIncludedData): array
    {
        $identify = fn (array $object): array => ['type' => $object['type'], 'id' => $object['id']];
        $relationships = mapEach(
            anyValue($rawIncludedData) ?? [],
            fn (mixed $document): array => ['data' => self::eachResource($document['data'] ?? null, $identify)],
        );
        $relate = fn (array $object): array => $relationships === []
            ? $object
            : $object + ['relationships' => $relationships];

        return ['data' => self::eachResource($data['data'], $relate)] + $data;
    }

    public function injectAvailableIncludeData(array $data, array $availableIncludes): array
    {
        if (!$this->shouldIncludeLinks()) {
            return $data;
        }
        $link = function (array $object) use ($availableIncludes): array {
            $relationships = $object['relationships'] ?? [];
            foreach ($availableIncludes as $name) {
                $links = ['links' => ['self' => anyString(), 'related' => anyString()]];
                $relationships[$name] = $links + ($relationships[$name] ?? []);
            }
            $object['relationships'] = $relationships;

            return $object;
        };

        return ['data' => self::eachResource($data['data'], $link)] + $data;
    }

    protected function shouldIncludeLinks(): bool
    {
        return $this->baseUrl !== null;
    }

    protected function getIdFromData(array $data): mixed
    {
        return $data['id'];
    }

    /** Changes one resource object, or each of a list. */
    private static function eachResource(mixed $data, callable $change): mixed
    {
        return eachCase($data, fn (mixed $case): mixed => match (true) {
            !surely(is_array($case)) => $case,
            surely(isset($case['id'])) => $change($case),
            default => mapEach($case, $change),
        });
    }
}
