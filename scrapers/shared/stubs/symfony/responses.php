<?php

namespace Symfony\Component\HttpFoundation;

use function OaGen\anyString;
use function OaGen\unknown;

class Response implements \OaGen\Http\Outgoing, \OaGen\Http\Statuses
{
    /** @var array<int, string> */
    public static array $statusTexts;

    public $headers;
    protected mixed $content = '';
    protected mixed $statusCode = 200;

    public function __construct(?string $content = '', int $status = 200, array $headers = [])
    {
        $this->headers = new ResponseHeaderBag($headers);
        $this->content = $content;
        $this->statusCode = $status;
    }

    public function __assume(): void
    {
        $this->headers = new ResponseHeaderBag();
        $this->content = unknown('only the class of the response is known');
        $this->statusCode = \OaGen\anyInt();
    }

    /** Code that takes a finished response mostly adds a header and returns it. */
    public function __handedBack(): ?static
    {
        return $this->content === '' && $this->statusCode === 200 ? null : $this;
    }

    public static function create(mixed ...$arguments): static
    {
        return new static(...$arguments);
    }

    /** Reports it as one of the operation's responses. */
    public function send(bool $flush = true): static
    {
        \OaGen\Http\send($this->statusCode, $this->content, null, $this->headers->headers);

        return $this;
    }

    public function setContent(?string $content): static
    {
        $this->content = $content;

        return $this;
    }

    public function getContent(): mixed
    {
        return $this->content;
    }

    public function setStatusCode(int $code, ?string $text = null): static
    {
        $this->statusCode = $code;

        return $this;
    }

    public function getStatusCode(): int
    {
        return $this->statusCode;
    }

    public function setNotModified(): static
    {
        return $this->setStatusCode(304);
    }

    public function isNotModified(Request $request): bool
    {
        if (\OaGen\anyBool()) {
            \OaGen\Http\send(304);
        }

        return false;
    }

    public function setEtag(?string $etag, bool $weak = false): static
    {
        $this->headers->set('ETag', anyString());

        return $this;
    }

    public function setLastModified(?\DateTimeInterface $date): static
    {
        $this->headers->set('Last-Modified', anyString());

        return $this;
    }

    public function isSuccessful(): bool
    {
        return $this->statusCode >= 200 && $this->statusCode < 300;
    }

    public function isOk(): bool
    {
        return $this->statusCode === 200;
    }

    public function isRedirection(): bool
    {
        return $this->statusCode >= 300 && $this->statusCode < 400;
    }

    public function isClientError(): bool
    {
        return $this->statusCode >= 400 && $this->statusCode < 500;
    }

    public function isServerError(): bool
    {
        return $this->statusCode >= 500;
    }

    public function isRedirect(?string $location = null): bool {}

    /** The remaining methods set caching and encoding, and give the response back. */
    public function __call(string $name, array $arguments): static
    {
        return $this;
    }
}

class JsonResponse extends Response
{
    const DEFAULT_ENCODING_OPTIONS = 15;

    public function __construct(mixed $data = null, int $status = 200, array $headers = [], bool $json = false)
    {
        parent::__construct('', $status, $headers);
        if ($json) {
            $this->setJson($data);
        } else {
            $this->setData(\OaGen\isKnown($data) && $data === null ? new \stdClass() : $data);
        }
    }

    public function __assume(): void
    {
        parent::__assume();
        $this->content = json_encode($this->content);
    }

    public static function fromJsonString(string $data, int $status = 200, array $headers = []): static
    {
        return new static($data, $status, $headers, true);
    }

    public function setData(mixed $data = []): static
    {
        $this->content = json_encode($data);

        return $this;
    }

    public function setJson(string $json): static
    {
        $this->content = \OaGen\isJson($json) ? $json : json_encode(json_decode($json));

        return $this;
    }
}

class RedirectResponse extends Response
{
    public function __construct(string $url, int $status = 302, array $headers = [])
    {
        parent::__construct('', $status, ['Location' => anyString()] + $headers);
    }

    public function __assume(): void
    {
        self::__construct('');
    }

    public function getTargetUrl(): string {}
}

class StreamedResponse extends Response
{
    public function __construct(mixed $callback = null, int $status = 200, array $headers = [])
    {
        parent::__construct(anyString('binary'), $status, $headers);
    }

    public function __assume(): void
    {
        self::__construct();
    }
}

class StreamedJsonResponse extends StreamedResponse
{
    public function __construct(iterable $data, int $status = 200, array $headers = [], int $encodingOptions = 15)
    {
        parent::__construct(null, $status, $headers);
        $this->content = json_encode($data);
    }
}

class BinaryFileResponse extends Response
{
    public function __construct(mixed $file, int $status = 200, array $headers = [], mixed ...$options)
    {
        parent::__construct(anyString('binary'), $status, $headers);
    }

    public function __assume(): void
    {
        self::__construct('');
    }

    public function setContentDisposition(string $disposition, string $filename = '', string $fallback = ''): static
    {
        $this->headers->set('Content-Disposition', anyString());

        return $this;
    }
}
