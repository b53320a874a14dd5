<?php

namespace OaGen\Psr;

use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Message\StreamInterface;

use function OaGen\anyBool;
use function OaGen\input;
use function OaGen\isConstant;
use function OaGen\unknown;

/** The request that is being answered. What is read from it is the operation's input. */
class ServerRequest extends Request implements ServerRequestInterface, \OaGen\Http\Incoming
{
    /** Whether it stands for a request with no headers, cookies or query. */
    public $oaIsAnonymous = false;

    protected $attributeValues = [];

    /** What middleware put in the place of the parsed body, in a list of one. */
    protected $replacedBody = null;

    public function __construct() {}

    public function __assume(): void {}

    public function __clone(): void {}

    public static function fromGlobals(): static
    {
        return new static();
    }

    public function oaAddress(string $method, string $path, array $attributes): void
    {
        $this->verb = $method;
        $this->address = new Uri();
        $this->address->oaPath = $path;
        $this->attributeValues = $attributes;
    }

    public function getBody(): StreamInterface
    {
        return Stream::of(json_encode(input('body')));
    }

    public function getParsedBody(): mixed
    {
        return $this->replacedBody === null ? input('body') : $this->replacedBody[0];
    }

    /** A parser or sanitiser gives the same fields back, so only an array with known keys replaces the input. */
    public function withParsedBody(mixed $data): static
    {
        $copy = clone $this;
        if (\OaGen\isKnown($data) && is_array($data) && isConstant(array_key_first($data)) && $data !== []) {
            $copy->replacedBody = [$data];
        }

        return $copy;
    }

    public function getQueryParams(): mixed
    {
        return $this->oaIsAnonymous ? [] : input('query');
    }

    public function withQueryParams(array $query): static
    {
        return $this;
    }

    public function getCookieParams(): mixed
    {
        return $this->oaIsAnonymous ? [] : input('cookie');
    }

    public function withCookieParams(array $cookies): static
    {
        return $this;
    }

    public function getUploadedFiles(): mixed
    {
        return input('file');
    }

    public function withUploadedFiles(array $uploadedFiles): static
    {
        return $this;
    }

    /** @return array<string, string> */
    public function getServerParams(): array {}

    public function hasHeader(string $name): bool
    {
        $this->getHeaderLine($name);

        return $this->oaIsAnonymous ? false : anyBool();
    }

    public function getHeaderLine(string $name): string
    {
        // Slim also takes the name that the header has in `$_SERVER`.
        if (isConstant($name) && str_starts_with($name, 'HTTP_')) {
            $name = ucwords(strtolower(str_replace('_', '-', substr($name, 5))), '-');
        }

        return $this->oaIsAnonymous ? '' : (string) input('header')[$name];
    }

    public function getHeader(string $name): array
    {
        return $this->oaIsAnonymous ? [] : \OaGen\listOf($this->getHeaderLine($name));
    }

    public function getAttributes(): array
    {
        return $this->attributeValues;
    }

    public function getAttribute(string $name, mixed $default = null): mixed
    {
        if (array_key_exists($name, $this->attributeValues)) {
            return $this->attributeValues[$name];
        }

        return $default ?? unknown("no middleware was seen to set the attribute `$name`");
    }

    public function withAttribute(string $name, mixed $value): static
    {
        $copy = clone $this;
        $copy->attributeValues[$name] = $value;

        return $copy;
    }

    public function withoutAttribute(string $name): static
    {
        return $this;
    }
}
