<?php

// PSR-7 messages, as every implementation has them.

namespace OaGen\Psr;

use Psr\Http\Message\MessageInterface;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\StreamInterface;
use Psr\Http\Message\UriInterface;

use function OaGen\anyInt;
use function OaGen\anyString;
use function OaGen\assume;
use function OaGen\isConstant;
use function OaGen\isKnown;
use function OaGen\withoutNull;

abstract class Message implements MessageInterface
{
    /** `[name, value]` by the name in lower case. */
    protected $headerPairs = [];

    protected $bodyStream = null;

    public function __assume(): void
    {
        $this->bodyStream = assume(Stream::class);
    }

    public function __clone(): void
    {
        $this->getBody();
        $this->bodyStream = clone $this->bodyStream;
    }

    public function oaFill(array $headers, mixed $body): void
    {
        foreach ($headers as $name => $value) {
            $this->headerPairs[strtolower($name)] = [$name, $value];
        }
        $this->bodyStream = Stream::of($body);
    }

    public function getBody(): StreamInterface
    {
        return $this->bodyStream = withoutNull($this->bodyStream) ?? Stream::of(null);
    }

    public function withBody(StreamInterface $body): static
    {
        $copy = clone $this;
        $copy->bodyStream = $body;

        return $copy;
    }

    public function withHeader(string $name, mixed $value): static
    {
        $copy = clone $this;
        if (isConstant($name)) {
            $copy->headerPairs[strtolower($name)] = [$name, $value];
        }

        return $copy;
    }

    public function withAddedHeader(string $name, mixed $value): static
    {
        return $this->withHeader($name, $value);
    }

    public function withoutHeader(string $name): static
    {
        $copy = clone $this;
        unset($copy->headerPairs[strtolower($name)]);

        return $copy;
    }

    public function hasHeader(string $name): bool
    {
        return isset($this->headerPairs[strtolower($name)]);
    }

    public function getHeader(string $name): array
    {
        return $this->hasHeader($name) ? [$this->getHeaderLine($name)] : [];
    }

    public function getHeaderLine(string $name): string
    {
        $value = $this->headerPairs[strtolower($name)][1] ?? '';

        return is_array($value) ? implode(', ', $value) : (string) $value;
    }

    /** @return array<string, list<string>> */
    public function getHeaders(): array {}

    public function getProtocolVersion(): string {}

    public function withProtocolVersion(string $version): static
    {
        return $this;
    }
}

class Response extends Message implements ResponseInterface, \OaGen\Http\Outgoing
{
    protected $status = 200;

    public function __construct(int $status = 200, mixed $headers = [], mixed $body = null)
    {
        $this->status = $status;
        $this->oaFill(is_array($headers) ? $headers : [], $body);
    }

    public function __assume(): void
    {
        parent::__assume();
        $this->status = anyInt();
    }

    /** Code that takes a finished response mostly adds a header and returns it. */
    public function __handedBack(): ?static
    {
        $stream = $this->getBody();

        return $stream instanceof Stream && $stream->oaText() === null && $this->status === 200 ? null : $this;
    }

    public function getStatusCode(): int
    {
        return $this->status;
    }

    public function withStatus(int $code, string $reasonPhrase = ''): static
    {
        $copy = clone $this;
        $copy->status = $code;

        return $copy;
    }

    public function getReasonPhrase(): string {}

    /** The arguments for `OaGen\Http\send()`. */
    public function oaReply(): array
    {
        $headers = [];
        foreach ($this->headerPairs as $key => [$name, $value]) {
            // These are between the server and the browser, and no client of the API reads them.
            if ($key !== 'content-length' && !str_starts_with($key, 'access-control-')) {
                $headers[$name] = $value;
            }
        }
        $stream = $this->getBody();
        $body = $stream instanceof Stream ? $stream->oaText() : anyString('binary');
        if (isConstant($body) && is_string($body) && (str_starts_with($body, '{') || str_starts_with($body, '['))) {
            $data = json_decode($body);
            $body = $data === null ? $body : json_encode($data);
        }

        return [$this->status, $body, null, $headers];
    }
}

class Request extends Message implements RequestInterface
{
    protected $verb = null;
    protected $address = null;

    public function __construct(string $method = 'GET', mixed $uri = '', mixed $headers = [], mixed $body = null)
    {
        $this->verb = $method;
        $this->oaFill(is_array($headers) ? $headers : [], $body);
    }

    public function getMethod(): string
    {
        return $this->verb ?? anyString();
    }

    public function withMethod(string $method): static
    {
        return $this;
    }

    public function getUri(): UriInterface
    {
        return $this->address ?? new Uri();
    }

    public function withUri(UriInterface $uri, bool $preserveHost = false): static
    {
        return $this;
    }

    public function getRequestTarget(): string
    {
        return $this->getUri()->getPath();
    }

    public function withRequestTarget(string $requestTarget): static
    {
        return $this;
    }
}

/**
 * Copies of a message share one stream. Here each has its own, so that what one branch writes does not show in the
 * response of another. A copy to which nothing was written gives the last write to any of them.
 */
class Stream implements StreamInterface
{
    protected $written = null;
    protected $family = null;

    public function __construct(mixed $resource = null)
    {
        $this->family = new \stdClass();
        $isBlank = $resource === null || (isConstant($resource) && str_starts_with($resource, 'php://'));
        $this->family->written = $isBlank ? null : anyString('binary');
    }

    public function __assume(): void
    {
        $this->written = \OaGen\unknown('the body is written by code that was not followed');
    }

    /** From another stream, a string or a resource. */
    public static function of(mixed $content): StreamInterface
    {
        return match (true) {
            !isKnown($content) => new self($content),
            $content instanceof StreamInterface => $content,
            default => self::holding(isConstant($content) && $content === '' ? null : $content),
        };
    }

    public static function holding(mixed $text): self
    {
        $stream = new self();
        $stream->written = $text;

        return $stream;
    }

    public function oaText(): mixed
    {
        return withoutNull($this->written) ?? withoutNull($this->family->written);
    }

    public function write(string $string): int
    {
        // A line break after a document does not change what it is.
        if (!isConstant($string) || trim($string) !== '') {
            $this->written = isKnown($string) ? (string) withoutNull($string) : $string;
            $this->family->written = $this->written;
        }

        return anyInt();
    }

    public function __toString(): string
    {
        return $this->oaText() ?? '';
    }

    public function getContents(): string
    {
        return $this->oaText() ?? '';
    }

    public function read(int $length): string {}

    public function getSize(): ?int {}

    public function tell(): int {}

    public function eof(): bool {}

    public function isSeekable(): bool {}

    public function isReadable(): bool {}

    public function isWritable(): bool {}

    public function seek(int $offset, int $whence = 0): void {}

    public function rewind(): void {}

    public function close(): void {}

    public function detach(): mixed {}

    public function getMetadata(?string $key = null): mixed {}
}

class Uri implements UriInterface
{
    public $oaPath = null;

    public function getPath(): string
    {
        return $this->oaPath ?? anyString();
    }

    public function getScheme(): string {}

    public function getAuthority(): string {}

    public function getUserInfo(): string {}

    public function getHost(): string {}

    public function getPort(): ?int {}

    public function getQuery(): string {}

    public function getFragment(): string {}

    public function getBasePath(): string {}

    public function getBaseUrl(): string {}

    public function __toString(): string {}

    /** `withPath()` and the like. */
    public function __call(string $name, array $arguments): self
    {
        return new self();
    }
}

class UploadedFile implements \Psr\Http\Message\UploadedFileInterface
{
    public function getStream(): StreamInterface
    {
        return Stream::of(anyString('binary'));
    }

    public function moveTo(string $targetPath): void {}

    public function getSize(): ?int {}

    public function getError(): int {}

    public function getClientFilename(): ?string {}

    public function getClientMediaType(): ?string {}
}
