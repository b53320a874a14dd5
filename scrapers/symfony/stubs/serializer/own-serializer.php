<?php

namespace OaGen\Symfony;

use Symfony\Component\Serializer\NameConverter\MetadataAwareNameConverter;
use Symfony\Component\Serializer\Normalizer;

use function OaGen\{isKnown, isOwnMethod};
use function OaGen\Support\{mapEach, surely};

/** A serializer that the application puts together itself. It has only the normalizers that it is given. */
final class OwnSerializer
{
    public function __construct(private array $normalizers) {}

    public function ofProject(): array
    {
        $isOwn = static fn (mixed $one): bool => isKnown($one) && surely(isOwnMethod($one, 'supportsNormalization'));

        return array_filter($this->normalizers, $isOwn);
    }

    public function defaultContext(): array
    {
        return ($this->find(Normalizer\DateTimeNormalizer::class)?->oaDefaultContext ?? [])
            + ($this->find(Normalizer\AbstractObjectNormalizer::class)?->oaDefaultContext ?? []);
    }

    public function lacksNormalizerOf(string $class): bool
    {
        $needed = match (true) {
            is_a($class, \DateTimeInterface::class, true) => Normalizer\DateTimeNormalizer::class,
            is_a($class, \JsonSerializable::class, true) && isOwnMethod($class, 'jsonSerialize')
                => Normalizer\JsonSerializableNormalizer::class,
            default => null,
        };

        return $needed !== null && $this->find($needed) === null;
    }

    /** Without a metadata factory, attributes such as `Groups` and `Ignore` count for nothing. */
    public function readable(string $class, array $groups): array
    {
        $normalizer = $this->find(Normalizer\AbstractObjectNormalizer::class);
        $hasMetadata = $normalizer?->oaMetadata !== null;
        $takesProperties = $normalizer instanceof Normalizer\PropertyNormalizer;
        $fields = once([Metadata::class, 'readable'], $class, $groups, $hasMetadata, $takesProperties);
        if ($normalizer instanceof Normalizer\GetSetMethodNormalizer) {
            $fields = array_filter($fields, static fn (array $field): bool => $field['getter'] !== null);
        }
        $converter = $normalizer?->oaNameConverter;

        return mapEach($fields, static fn (array $field, string $name): array => [
            'keys' => $converter instanceof MetadataAwareNameConverter && $field['isRenamed']
                ? $field['keys']
                : [$converter?->normalize($name) ?? $name],
        ] + $field);
    }

    private function find(string $class): mixed
    {
        foreach ($this->normalizers as $normalizer) {
            if (surely($normalizer instanceof $class)) {
                return $normalizer;
            }
        }

        return null;
    }
}
