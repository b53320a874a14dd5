<?php

namespace OaGen\Doctrine;

use function OaGen\Symfony\{filesMatching, once};

/** Which classes Doctrine's XML files make entities. Their fields keep the types that PHP declares. */
final class XmlMapping
{
    /** As `Mapping::entity()`. */
    public static function entity(string $class): ?array
    {
        return once([self::class, 'entities'])[$class] ?? null;
    }

    public static function entities(): array
    {
        $entities = [];
        foreach ([...filesMatching('config/**/*.orm.xml'), ...filesMatching('src/**/*.orm.xml')] as $file) {
            $xml = trim(file_get_contents($file));
            $class = self::attribute($xml, 'entity', 'name');
            if (\OaGen\isConstant($class) && $class !== null) {
                $entities[$class] = [
                    'repository' => self::attribute($xml, 'entity', 'repository-class'),
                    'id' => self::attribute($xml, 'id', 'name') ?? 'id',
                ];
            }
        }

        return $entities;
    }

    private static function attribute(mixed $xml, string $element, string $name): ?string
    {
        $pattern = '/<' . $element . '(?:\s[^>]*)?\s' . $name . '="([^"]+)"/';

        return preg_match($pattern, $xml, $found) ? ltrim($found[1], '\\') : null;
    }
}
