<?php

namespace Symfony\Component\HttpFoundation;

use function OaGen\anyBool;
use function OaGen\anyString;

class ParameterBag implements \IteratorAggregate, \Countable
{
    protected mixed $parameters;

    public function __construct(array $parameters = [])
    {
        $this->parameters = $parameters;
    }

    public function all(?string $key = null): mixed
    {
        return $key === null ? $this->parameters : (array) $this->parameters[$key];
    }

    public function keys(): array
    {
        return array_keys($this->parameters);
    }

    public function replace(array $parameters = []): void
    {
        $this->parameters = $parameters;
    }

    public function add(array $parameters = []): void
    {
        foreach ($parameters as $key => $value) {
            $this->parameters[$key] = $value;
        }
    }

    public function get(string $key, mixed $default = null): mixed
    {
        return $this->parameters[$key] ?? $default;
    }

    public function set(string $key, mixed $value): void
    {
        $this->parameters[$key] = $value;
    }

    public function has(string $key): bool
    {
        return array_key_exists($key, $this->parameters);
    }

    public function remove(string $key): void
    {
        unset($this->parameters[$key]);
    }

    public function getString(string $key, string $default = ''): string
    {
        return (string) $this->get($key, $default);
    }

    public function getAlpha(string $key, string $default = ''): string
    {
        return $this->getString($key, $default);
    }

    public function getAlnum(string $key, string $default = ''): string
    {
        return $this->getString($key, $default);
    }

    public function getDigits(string $key, string $default = ''): string
    {
        return $this->getString($key, $default);
    }

    public function getInt(string $key, ?int $default = null): int
    {
        return (int) $this->get($key, $default);
    }

    public function getBoolean(string $key, ?bool $default = null): bool
    {
        return (bool) $this->get($key, $default);
    }

    public function getEnum(string $key, string $class, ?\BackedEnum $default = null): mixed
    {
        return $class::tryFrom($this->get($key)) ?? $default;
    }

    public function filter(string $key, mixed $default = null, int $filter = FILTER_DEFAULT, mixed $options = []): mixed
    {
        return filter_var($this->get($key, $default), $filter, $options);
    }

    public function getIterator(): array
    {
        return $this->parameters;
    }

    public function count(): int {}
}

class InputBag extends ParameterBag {}

class FileBag extends ParameterBag
{
    public function get(string $key, mixed $default = null): mixed
    {
        return $this->has($key) ? \OaGen\assume(File\UploadedFile::class) : $default;
    }
}

class ServerBag extends ParameterBag
{
    public function get(string $key, mixed $default = null): mixed
    {
        return anyBool() ? anyString() : $default;
    }
}

class HeaderBag implements \IteratorAggregate, \Countable
{
    public mixed $headers = [];

    public function __construct(array $headers = [])
    {
        $this->headers = $headers;
    }

    public function all(?string $key = null): array
    {
        return $key === null ? $this->headers : [$this->get($key)];
    }

    public function get(string $key, ?string $default = null): ?string
    {
        return $this->headers[$key] ?? $default;
    }

    public function has(string $key): bool
    {
        return isset($this->headers[$key]);
    }

    public function set(string $key, mixed $values, bool $replace = true): void
    {
        $this->headers[$key] = $values;
    }

    public function add(array $headers): void
    {
        foreach ($headers as $key => $values) {
            $this->headers[$key] = $values;
        }
    }

    public function replace(array $headers = []): void
    {
        $this->headers = $headers;
    }

    public function remove(string $key): void
    {
        unset($this->headers[$key]);
    }

    public function getIterator(): array
    {
        return $this->headers;
    }

    /** @return list<string> */
    public function keys(): array {}

    public function contains(string $key, string $value): bool {}

    public function addCacheControlDirective(string $key, bool|string $value = true): void {}

    public function count(): int {}
}

class ResponseHeaderBag extends HeaderBag
{
    const DISPOSITION_ATTACHMENT = 'attachment';
    const DISPOSITION_INLINE = 'inline';

    public function setCookie(mixed $cookie): void
    {
        $this->headers['Set-Cookie'] = anyString();
    }

    public function clearCookie(string $name, mixed ...$details): void
    {
        $this->setCookie($name);
    }

    public function makeDisposition(string $disposition, string $filename, string $fallback = ''): string {}
}

class HeaderUtils
{
    const DISPOSITION_ATTACHMENT = 'attachment';
    const DISPOSITION_INLINE = 'inline';

    public static function makeDisposition(string $disposition, string $filename, string $fallback = ''): string {}
}
