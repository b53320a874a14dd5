<?php

namespace Illuminate\Http;

use Illuminate\Contracts\Support\Arrayable;
use Illuminate\Support\Arr;
use Illuminate\Support\Traits\Conditionable;
use Illuminate\Support\Traits\Macroable;
use OaGen\Laravel\Admission;
use OaGen\Laravel\Negotiation;
use OaGen\Laravel\ReadsData;
use Symfony\Component\HttpFoundation\InputBag;

use function OaGen\anyBool;
use function OaGen\anyString;
use function OaGen\input;
use function OaGen\Laravel\forgetInput;

class Request extends \Symfony\Component\HttpFoundation\Request implements Arrayable, \ArrayAccess
{
    use Conditionable;
    use Macroable;
    use ReadsData;

    /** The body or the query, whichever the verb suggests, with what the application merged in. */
    protected $oaInput;
    protected $oaIsRouted = false;
    protected $userResolver = null;

    public function __construct(mixed ...$parts)
    {
        parent::__construct();
        $this->oaInput = new InputBag(input('input'));
    }

    public function __assume(): static
    {
        return static::class === self::class ? app('request') : static::createFrom(app('request'), $this);
    }

    /** The request that the router is answering. */
    public static function routed(string $method): static
    {
        $request = new static();
        $request->oaIsRouted = true;
        $request->method = $method;

        return $request;
    }

    public static function capture(): static
    {
        return new static();
    }

    public static function createFrom(self $from, ?self $to = null): static
    {
        $to ??= \OaGen\allocate(static::class);
        $to->attributes = $from->attributes;
        $to->request = $from->request;
        $to->query = $from->query;
        $to->server = $from->server;
        $to->files = $from->files;
        $to->cookies = $from->cookies;
        $to->headers = $from->headers;
        $to->method = $from->method;
        $to->oaInput = $from->oaInput;
        $to->oaIsRouted = $from->oaIsRouted;
        $to->userResolver = $from->userResolver;

        return $to;
    }

    public static function createFromBase(self $request): static
    {
        return static::createFrom($request);
    }

    public function instance(): static
    {
        return $this;
    }

    public function all(mixed $keys = null): array
    {
        return $keys === null ? $this->oaInput->all() : $this->only(is_array($keys) ? $keys : func_get_args());
    }

    public function input(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? $this->oaInput->all() : Arr::get($this->oaInput->all(), $key) ?? value($default);
    }

    public function get(string $key, mixed $default = null): mixed
    {
        return $this->oaInput->get($key, $default);
    }

    public function query(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? $this->query->all() : $this->query->get($key, $default);
    }

    public function post(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? $this->request->all() : $this->request->get($key, $default);
    }

    public function json(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? $this->request : Arr::get($this->request->all(), $key) ?? $default;
    }

    public function toArray(): array
    {
        return $this->all();
    }

    public function merge(array $input): static
    {
        foreach ($input as $key => $value) {
            // Middleware that reads a field only to write it back does not make it an input of every route.
            if (!Admission::$isUnderway || !forgetInput($key)) {
                $this->oaInput->set($key, $value);
            }
        }

        return $this;
    }

    public function mergeIfMissing(array $input): static
    {
        foreach ($input as $key => $default) {
            $this->oaInput->set($key, $this->oaInput->get($key, $default));
        }

        return $this;
    }

    public function replace(array $input): static
    {
        return $this->merge($input);
    }

    public function header(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? \OaGen\mapOf(\OaGen\listOf(anyString())) : $this->headers->get($key, $default);
    }

    public function hasHeader(string $key): bool
    {
        return $this->headers->has($key);
    }

    public function bearerToken(): ?string
    {
        \OaGen\emit('bearer-token');

        return $this->headers->get('Authorization');
    }

    public function cookie(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? $this->cookies->all() : $this->cookies->get($key, $default);
    }

    public function hasCookie(string $key): bool
    {
        return $this->cookies->has($key);
    }

    public function server(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? $this->server->all() : $this->server->get($key, $default);
    }

    public function file(?string $key = null, mixed $default = null): mixed
    {
        if ($key === null) {
            return $this->allFiles();
        }

        return $this->hasFile($key) ? \OaGen\assume(UploadedFile::class) : $default;
    }

    public function hasFile(string $key): bool
    {
        return Arr::get(input('file'), $key) !== null;
    }

    /** @return array<string, UploadedFile> */
    public function allFiles(): array {}

    public function validate(array $rules, mixed ...$messages): array
    {
        return validator($this->all(), $rules)->validate();
    }

    public function validateWithBag(string $errorBag, array $rules, mixed ...$messages): array
    {
        return $this->validate($rules);
    }

    private function oaRoute(): ?object
    {
        return $this->oaIsRouted ? app('router')->current() : null;
    }

    public function route(?string $param = null, mixed $default = null): mixed
    {
        return $param === null ? $this->oaRoute() : $this->oaRoute()?->parameter($param, $default);
    }

    public function routeIs(mixed ...$patterns): bool
    {
        return $this->oaRoute()?->named(...$patterns) ?? anyBool();
    }

    public function is(mixed ...$patterns): bool
    {
        return $this->oaRoute() === null ? anyBool() : \OaGen\Laravel\pathMatches($this->oaRoute()->uri(), $patterns);
    }

    public function user(?string $guard = null): mixed
    {
        return $this->userResolver === null ? auth()->guard($guard)->user() : ($this->userResolver)($guard);
    }

    public function setUserResolver(\Closure $callback): static
    {
        $this->userResolver = $callback;

        return $this;
    }

    public function setRouteResolver(\Closure $callback): static
    {
        return $this;
    }

    public function session(): mixed
    {
        return session();
    }

    public function method(): string
    {
        return $this->getMethod();
    }

    public function expectsJson(): bool
    {
        return Negotiation::wantsJson($this);
    }

    public function wantsJson(): bool
    {
        return Negotiation::wantsJson($this);
    }

    public function acceptsJson(): bool
    {
        return Negotiation::wantsJson($this);
    }

    public function offsetExists(mixed $offset): bool
    {
        return $this->__get($offset) !== null;
    }

    public function offsetGet(mixed $offset): mixed
    {
        return $this->__get($offset);
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        $this->oaInput->set($offset, $value);
    }

    public function offsetUnset(mixed $offset): void
    {
        $this->oaInput->remove($offset);
    }

    public function __get(string $key): mixed
    {
        $uri = $this->oaRoute()?->uri() ?? '';

        return str_contains($uri, '{' . $key . '}') || str_contains($uri, '{' . $key . '?}')
            ? $this->route($key)
            : $this->oaInput->get($key);
    }

    public function path(): string
    {
        return $this->oaRoute() === null ? anyString() : \OaGen\Laravel\filledPath($this->oaRoute()->uri());
    }

    public function decodedPath(): string
    {
        return $this->path();
    }

    public function getPathInfo(): string
    {
        return '/' . $this->path();
    }

    public function getRequestUri(): string
    {
        return $this->getPathInfo() . anyString();
    }

    public function root(): string {}

    public function url(): string {}

    public function fullUrl(): string {}

    public function fullUrlWithQuery(array $query): string {}

    public function fullUrlWithoutQuery(mixed $keys): string {}

    public function fullUrlIs(mixed ...$patterns): bool {}

    public function segment(int $index, ?string $default = null): ?string {}

    /** @return list<string> */
    public function segments(): array {}

    public function host(): string {}

    public function httpHost(): string {}

    public function schemeAndHttpHost(): string {}

    public function ip(): ?string {}

    /** @return list<string> */
    public function ips(): array {}

    public function userAgent(): ?string {}

    public function fingerprint(): string {}

    public function format(string $default = 'html'): string {}

    public function prefers(mixed $contentTypes): ?string {}

    public function accepts(mixed $contentTypes): bool {}

    public function acceptsHtml(): bool {}

    public function acceptsAnyContentType(): bool {}

    public function ajax(): bool {}

    public function pjax(): bool {}

    public function secure(): bool {}

    public function isJson(): bool {}

    public function hasValidSignature(bool $absolute = true): bool {}

    public function isPrecognitive(): bool
    {
        return false;
    }

    /** Makes it a request that carries no header, cookie or input. */
    public function oaEmpty(): void
    {
        foreach ([$this->oaInput, $this->query, $this->request, $this->cookies] as $bag) {
            $bag->replace([]);
        }
        $this->headers->headers = [];
    }

    protected function oaRead(?string $key, mixed $default = null): mixed
    {
        return $this->input($key, $default);
    }
}

class UploadedFile extends \Symfony\Component\HttpFoundation\File\UploadedFile
{
    public function store(string $path = '', mixed $options = []): string {}

    public function storeAs(string $path, ?string $name = null, mixed $options = []): string {}

    public function storePublicly(string $path = '', mixed $options = []): string {}

    public function storePubliclyAs(string $path, ?string $name = null, mixed $options = []): string {}

    public function get(): string {}

    public function path(): string {}

    public function extension(): string {}

    public function clientExtension(): string {}

    public function hashName(?string $path = null): string {}
}

class File extends UploadedFile {}
