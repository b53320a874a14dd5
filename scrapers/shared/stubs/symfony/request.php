<?php

namespace Symfony\Component\HttpFoundation;

use function OaGen\input;

class Request implements \OaGen\Http\Incoming
{
    const METHOD_HEAD = 'HEAD';
    const METHOD_GET = 'GET';
    const METHOD_POST = 'POST';
    const METHOD_PUT = 'PUT';
    const METHOD_PATCH = 'PATCH';
    const METHOD_DELETE = 'DELETE';
    const METHOD_OPTIONS = 'OPTIONS';

    public $attributes;
    public $request;
    public $query;
    public $server;
    public $files;
    public $cookies;
    public $headers;
    protected mixed $method = null;

    /** Whatever it is given, it stands for the request that a client sent. */
    public function __construct(mixed ...$parts)
    {
        $this->attributes = new ParameterBag(\OaGen\mapOf(\OaGen\unknown('it is an attribute of the request')));
        $this->request = new InputBag(input('body'));
        $this->query = new InputBag(input('query'));
        $this->server = new ServerBag(\OaGen\mapOf(\OaGen\anyString()));
        $this->files = new FileBag(input('file'));
        $this->cookies = new InputBag(input('cookie'));
        $this->headers = new HeaderBag(input('header'));
    }

    public function __assume(): void
    {
        self::__construct();
    }

    public static function createFromGlobals(): static
    {
        return new static();
    }

    public function get(string $key, mixed $default = null): mixed
    {
        $attribute = $this->attributes->get($key);

        return \OaGen\isKnown($attribute) && $attribute !== null ? $attribute : input('input')[$key] ?? $default;
    }

    public function getContent(bool $asResource = false): mixed
    {
        return file_get_contents('php://input');
    }

    public function toArray(): array
    {
        return input('body');
    }

    public function getPayload(): InputBag
    {
        return $this->request;
    }

    public function setMethod(string $method): void
    {
        $this->method = $method;
    }

    public function getMethod(): string
    {
        return $this->method ?? \OaGen\anyString();
    }

    public function getRealMethod(): string
    {
        return $this->getMethod();
    }

    public function isMethod(string $method): bool
    {
        return $this->getMethod() === strtoupper($method);
    }

    public function getLocale(): string {}

    public function getDefaultLocale(): string {}

    public function getPreferredLanguage(?array $locales = null): ?string {}

    /** @return list<string> */
    public function getLanguages(): array {}

    /** @return list<string> */
    public function getAcceptableContentTypes(): array {}

    public function getClientIp(): ?string {}

    /** @return list<string> */
    public function getClientIps(): array {}

    public function getHost(): string {}

    public function getHttpHost(): string {}

    public function getPort(): int {}

    public function getScheme(): string {}

    public function getSchemeAndHttpHost(): string {}

    public function getBaseUrl(): string {}

    public function getBasePath(): string {}

    public function getPathInfo(): string {}

    public function getRequestUri(): string {}

    public function getUri(): string {}

    public function getUriForPath(string $path): string {}

    public function getQueryString(): ?string {}

    public function getUser(): ?string {}

    public function getPassword(): ?string {}

    public function getContentType(): ?string {}

    public function getContentTypeFormat(): ?string {}

    public function getRequestFormat(?string $default = 'html'): ?string {}

    public function isSecure(): bool {}

    public function isXmlHttpRequest(): bool {}

    public function isMethodSafe(): bool {}

    public function hasSession(): bool {}

    public function setLocale(string $locale): void {}
}
