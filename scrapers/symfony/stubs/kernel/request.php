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
    use Symfony\Component\HttpFoundation\Request;

    use function OaGen\{anyString, withoutNull};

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

        public static function start(string $verb, mixed $path, array $matched): self
        {
            $request = self::$current = new self();
            $request->method = $verb;
            $request->path = $path;
            $request->oaMatched = $matched;
            $request->attributes->add($matched);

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

        public function getRequestFormat(?string $default = 'html'): ?string
        {
            return Config::get('fos_rest.format_listener') ? 'json' : $this->oaMatched['_format'] ?? $default;
        }

        /** What is described is the API as a client sees it that sends and asks for JSON. */
        public function getPreferredFormat(?string $default = 'html'): string
        {
            return 'json';
        }

        public function getAcceptableContentTypes(): array
        {
            return ['application/json'];
        }

        public function getContentTypeFormat(): ?string
        {
            return 'json';
        }

        public function getContentType(): ?string
        {
            return 'json';
        }

        public function hasPreviousSession(): bool {}
    }
}
