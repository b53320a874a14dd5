<?php

// The HTTP client.

namespace Illuminate\Http\Client;

use Illuminate\Support\Collection;

use function OaGen\unknown;

class PendingRequest
{
    private const VERBS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'send'];

    public function pool(callable $callback): array
    {
        return \OaGen\mapOf(new Response());
    }

    public function __call(string $method, array $arguments): mixed
    {
        return in_array($method, self::VERBS, true) ? new Response() : $this;
    }
}

class Factory extends PendingRequest {}

class Response implements \ArrayAccess, \Stringable
{
    public function json(?string $key = null, mixed $default = null): mixed
    {
        return unknown('it comes from another server');
    }

    public function object(): mixed
    {
        return $this->json();
    }

    public function collect(?string $key = null): Collection
    {
        return collect($this->json());
    }

    public function body(): string {}

    public function header(string $header): string {}

    /** @return array<string, list<string>> */
    public function headers(): array {}

    public function status(): int {}

    public function getStatusCode(): int {}

    public function getBody(): string {}

    public function reason(): string {}

    public function throw(): static {}

    public function throwIf(mixed $condition): static {}

    public function throwUnlessStatus(mixed $statusCode): static {}

    public function onError(callable $callback): static {}

    public function offsetExists(mixed $offset): bool {}

    public function offsetGet(mixed $offset): mixed
    {
        return $this->json();
    }

    public function offsetSet(mixed $offset, mixed $value): void {}

    public function offsetUnset(mixed $offset): void {}

    public function __toString(): string {}

    /** `ok()`, `failed()` and the other tests of the status. */
    public function __call(string $method, array $arguments): bool {}
}

class HttpClientException extends \Exception {}

class ConnectionException extends HttpClientException {}

class RequestException extends HttpClientException
{
    public Response $response;
}
