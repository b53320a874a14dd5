<?php

// The request that is being answered.

namespace Symfony\Component\HttpFoundation {
    class RequestStack
    {
        public function getCurrentRequest(): Request
        {
            return \OaGen\Symfony\CurrentRequest::get();
        }

        public function getMainRequest(): Request
        {
            return $this->getCurrentRequest();
        }

        public function getMasterRequest(): Request
        {
            return $this->getCurrentRequest();
        }
    }

    interface RequestMatcherInterface {}
}

namespace Symfony\Component\HttpFoundation\Exception {
    interface RequestExceptionInterface {}

    class BadRequestException extends \UnexpectedValueException implements RequestExceptionInterface {}

    final class JsonException extends \UnexpectedValueException implements RequestExceptionInterface {}
}

namespace OaGen\Symfony {
    use Symfony\Component\HttpFoundation\Exception\{BadRequestException, JsonException};
    use Symfony\Component\HttpFoundation\{InputBag, Request};

    use function OaGen\{anyString, either, input, listOf, mayThrow, packageVersion, withoutNull};

    /** Input whose typed getters refuse a value that does not fit. */
    final class CheckedBag extends InputBag
    {
        public function getInt(string $key, ?int $default = null): int
        {
            self::mayRefuseSince(7);

            return parent::getInt($key, $default);
        }

        public function getBoolean(string $key, ?bool $default = null): bool
        {
            self::mayRefuseSince(7);

            return parent::getBoolean($key, $default);
        }

        public function getEnum(string $key, string $class, ?\BackedEnum $default = null): mixed
        {
            self::mayRefuseSince(6);

            return parent::getEnum($key, $class, $default);
        }

        private static function mayRefuseSince(int $version): void
        {
            if ((packageVersion('symfony/framework-bundle') ?? $version) >= $version) {
                mayThrow(new BadRequestException(anyString()));
            }
        }
    }

    final class CurrentRequest extends Request
    {
        private static $current = null;

        /** The route's variables and defaults. */
        public array $oaMatched = [];

        private mixed $path = null;

        public static function get(): self
        {
            return withoutNull(self::$current) ?? new self();
        }

        public static function hasStarted(): bool
        {
            return self::$current !== null;
        }

        public static function start(string $verb, mixed $path, array $matched): self
        {
            $request = self::$current = new self();
            $request->method = $verb;
            $request->path = $path;
            $request->oaMatched = $matched;
            $request->attributes->add($matched);
            [$request->query, $request->request] = [new CheckedBag(input('query')), new CheckedBag(input('body'))];

            return $request;
        }

        public function get(string $key, mixed $default = null): mixed
        {
            return array_key_exists($key, $this->oaMatched) ? $this->oaMatched[$key] : parent::get($key, $default);
        }

        public function getPathInfo(): string
        {
            return $this->path ?? anyString();
        }

        public function getRequestUri(): string
        {
            return $this->getPathInfo() . anyString();
        }

        public function toArray(): array
        {
            mayThrow(new JsonException(anyString()));

            return parent::toArray();
        }

        public function getPayload(): InputBag
        {
            mayThrow(new JsonException(anyString()));

            return parent::getPayload();
        }

        public function setRequestFormat(?string $format): void
        {
            $this->oaMatched['_format'] = $format;
        }

        public function getRequestFormat(?string $default = 'html'): ?string
        {
            return $this->oaMatched['_format'] ?? self::negotiated() ?? $default;
        }

        /** Any format that FOSRestBundle's listener may choose for the path. */
        private function negotiated(): ?string
        {
            foreach (Config::get('fos_rest.format_listener.rules') ?? [] as $rule) {
                if (preg_match('{' . ($rule['path'] ?? '') . '}', $this->getPathInfo())) {
                    $names = [...(array) ($rule['priorities'] ?? []), ($rule['fallback_format'] ?? null) ?: '*/*'];
                    $formats = array_map(static fn (string $name) => preg_replace('~^.*[/+]~', '', $name), $names);

                    return ($rule['stop'] ?? false) ? null : \OaGen\anyValue(array_diff($formats, ['*']));
                }
            }

            return null;
        }

        public function getPreferredFormat(?string $default = 'html'): ?string
        {
            return $this->getRequestFormat(null) ?? either('json', 'xml', $default);
        }

        public function getAcceptableContentTypes(): array
        {
            return listOf(anyString());
        }

        public function getContentTypeFormat(): ?string
        {
            return either('json', 'form', null);
        }

        public function getContentType(): ?string
        {
            return $this->getContentTypeFormat();
        }

        public function hasPreviousSession(): bool {}
    }
}
