<?php

// Services whose results often stand in a response.

namespace Symfony\Contracts\Translation {
    interface TranslatorInterface
    {
        const OA_IMPLEMENTATION = \Symfony\Component\Translation\Translator::class;
    }
}

namespace Symfony\Component\Translation {
    class Translator implements \Symfony\Contracts\Translation\TranslatorInterface
    {
        public function trans(
            ?string $id,
            array $parameters = [],
            ?string $domain = null,
            ?string $locale = null
        ): string {}

        public function getLocale(): string {}
    }
}

namespace Symfony\Contracts\Cache {
    interface CacheInterface
    {
        const OA_IMPLEMENTATION = \Symfony\Component\Cache\Adapter\FilesystemAdapter::class;
    }

    interface TagAwareCacheInterface extends CacheInterface
    {
        const OA_IMPLEMENTATION = \Symfony\Component\Cache\Adapter\FilesystemAdapter::class;
    }

    interface ItemInterface {}
}

namespace Symfony\Component\Cache\Adapter {
    class FilesystemAdapter implements \Symfony\Contracts\Cache\TagAwareCacheInterface
    {
        public function get(string $key, callable $callback, mixed ...$options): mixed
        {
            return $callback(\OaGen\assume(\Symfony\Contracts\Cache\ItemInterface::class));
        }

        public function delete(string $key): bool {}
    }
}

namespace Psr\Clock {
    interface ClockInterface
    {
        public function now(): \DateTimeImmutable;
    }
}

namespace Symfony\Component\Clock {
    interface ClockInterface extends \Psr\Clock\ClockInterface {}

    final class DatePoint extends \DateTimeImmutable {}

    function now(string $modifier = 'now'): DatePoint {}
}

namespace Symfony\Component\String\Slugger {
    interface SluggerInterface
    {
        public function slug(string $string, string $separator = '-'): \Symfony\Component\String\UnicodeString;
    }

    class AsciiSlugger implements SluggerInterface
    {
        public function slug(string $string, string $separator = '-'): \Symfony\Component\String\UnicodeString {}
    }
}

namespace Symfony\Component\String {
    class UnicodeString implements \Stringable, \JsonSerializable
    {
        public function __call(string $method, array $arguments): mixed
        {
            return match (true) {
                $method === 'toString' => \OaGen\anyString(),
                in_array($method, ['length', 'width'], true) => \OaGen\anyInt(),
                preg_match('/^(is|equals|contains)|With$/', $method) === 1 => \OaGen\anyBool(),
                preg_match('/^(split|match|chunk|indexOf|bytesAt|codePointsAt)/', $method) === 1
                    => \OaGen\unknown('it is a part of a text'),
                default => $this,
            };
        }

        public function __toString(): string {}

        public function jsonSerialize(): string {}
    }

    function u(?string $string = ''): UnicodeString {}
}

namespace Twig {
    class Environment
    {
        public function render(mixed $name, array $context = []): string {}
    }
}
