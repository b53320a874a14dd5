<?php

// The messages of Slim 3, and the decorators of slim/http that bring their methods to Slim 4.

namespace Slim\Http {
    use OaGen\Psr;

    use function OaGen\anyString;
    use function OaGen\input;

    class ServerRequest extends \Slim\Psr7\Request
    {
        public function getParam(string $key, mixed $default = null): mixed
        {
            return match (true) {
                $this->oaIsAnonymous => $default,
                $default === null => input('input')[$key],
                default => input('input')[$key] ?? $default,
            };
        }

        public function getParams(?array $only = null): mixed
        {
            $chosen = [];
            foreach ($only ?? [] as $key) {
                $chosen[$key] = input('input')[$key];
            }

            return $only === null ? input('input') : \OaGen\optional($chosen);
        }

        public function getQueryParam(string $key, mixed $default = null): mixed
        {
            return $this->getQueryParams()[$key] ?? $default;
        }

        public function getParsedBodyParam(string $key, mixed $default = null): mixed
        {
            return $this->getParsedBody()[$key] ?? $default;
        }

        public function getCookieParam(string $key, mixed $default = null): mixed
        {
            return $this->getCookieParams()[$key] ?? $default;
        }

        public function getServerParam(string $key, mixed $default = null): ?string {}

        public function withAttributes(array $attributes): static
        {
            $copy = clone $this;
            $copy->attributeValues = $attributes + $copy->attributeValues;

            return $copy;
        }

        public function getOriginalMethod(): string
        {
            return $this->getMethod();
        }

        public function isMethod(string $method): bool
        {
            return $this->getMethod() === $method;
        }

        public function isGet(): bool
        {
            return $this->isMethod('GET');
        }

        public function isPost(): bool
        {
            return $this->isMethod('POST');
        }

        public function isPut(): bool
        {
            return $this->isMethod('PUT');
        }

        public function isPatch(): bool
        {
            return $this->isMethod('PATCH');
        }

        public function isDelete(): bool
        {
            return $this->isMethod('DELETE');
        }

        public function isHead(): bool
        {
            return $this->isMethod('HEAD');
        }

        public function isOptions(): bool
        {
            return $this->isMethod('OPTIONS');
        }

        public function isXhr(): bool {}

        public function getContentType(): ?string {}

        public function getMediaType(): ?string {}

        public function getContentCharset(): ?string {}

        public function getContentLength(): ?int {}

        public function reparseBody(): static
        {
            return $this;
        }

        public function registerMediaTypeParser(string $mediaType, callable $callable): static
        {
            return $this;
        }
    }

    class Request extends ServerRequest {}

    class Response extends \Slim\Psr7\Response
    {
        public function withJson(mixed $data, ?int $status = null, int $options = 0): static
        {
            $copy = $this->withHeader('Content-Type', 'application/json');
            $copy->bodyStream = Psr\Stream::holding(json_encode($data, $options));
            $copy->status = $status ?? $this->status;

            return $copy;
        }

        public function withRedirect(mixed $url, ?int $status = null): static
        {
            return $this->withHeader('Location', (string) $url)->withStatus($status ?? 302);
        }

        public function withFile(mixed $file, mixed $contentType = true): static
        {
            $copy = $this->withBody(Psr\Stream::holding(anyString('binary')));

            return is_string($contentType) ? $copy->withHeader('Content-Type', $contentType) : $copy;
        }

        public function withFileDownload(mixed $file, ?string $name = null, mixed $contentType = true): static
        {
            return $this->withFile($file, $contentType)->withHeader('Content-Disposition', anyString());
        }

        public function write(mixed $data): static
        {
            $this->getBody()->write($data);

            return $this;
        }

        public function isOk(): bool
        {
            return $this->status === 200;
        }

        public function isEmpty(): bool
        {
            return in_array($this->status, [204, 205, 304]);
        }

        public function isSuccessful(): bool
        {
            return $this->status >= 200 && $this->status < 300;
        }

        public function isRedirect(): bool
        {
            return $this->status >= 300 && $this->status < 400;
        }

        public function isClientError(): bool
        {
            return $this->status >= 400 && $this->status < 500;
        }

        public function isServerError(): bool
        {
            return $this->status >= 500;
        }

        public function isForbidden(): bool
        {
            return $this->status === 403;
        }

        public function isNotFound(): bool
        {
            return $this->status === 404;
        }
    }

    class Stream extends Psr\Stream {}
    class Body extends Stream {}
    class RequestBody extends Body {}
    class UploadedFile extends Psr\UploadedFile {}
    class Uri extends Psr\Uri {}
}

namespace Slim\Http\Factory {
    class DecoratedResponseFactory extends \OaGen\Slim\ResponseFactory {}
}

namespace Slim\Views {
    use function OaGen\anyString;

    class PhpRenderer
    {
        public function render(object $response, string $template, array $data = []): object
        {
            $response->getBody()->write(anyString());

            return $response;
        }

        public function fetch(string $template, array $data = []): string {}
    }

    class Twig extends PhpRenderer
    {
        public static function create(mixed $path, array $settings = []): self {}

        public static function fromRequest(object $request): self {}
    }
}
