<?php

declare(strict_types=1);

namespace OaGen\Testing\Har;

use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

/** A request, and perhaps its response, as they were when the entry was made. */
final class Entry implements \Stringable
{
    private function __construct(
        private readonly string $method,
        private readonly string $url,
        private readonly Message $request,
        private readonly int $status = 0,
        private readonly ?Message $response = null,
    ) {
    }

    public static function of(RequestInterface|Request $request): self
    {
        return $request instanceof Request
            ? new self($request->getMethod(), HttpFoundation::url($request), HttpFoundation::request($request))
            : new self($request->getMethod(), (string) $request->getUri()->withUserInfo(''), Psr7::request($request));
    }

    /** For a response whose request is not at hand. The path may be the document's own, such as `/users/{id}`. */
    public static function at(string $method, string $path): self
    {
        return new self($method, $path, new Message([], Body::of('', '')));
    }

    public function withResponse(ResponseInterface|Response $response): self
    {
        $message = $response instanceof Response ? HttpFoundation::response($response) : Psr7::response($response);

        return new self($this->method, $this->url, $this->request, $response->getStatusCode(), $message);
    }

    /**
     * @param array<string, mixed> $more Further fields of the entry.
     * @param list<string> $secrets The headers whose values are replaced.
     */
    public function toJson(array $more = [], array $secrets = []): string
    {
        $request = ['method' => $this->method, 'url' => $this->url, 'queryString' => []];
        $request += $this->request->toArray($secrets);
        if ($this->request->body->size !== 0) {
            $request['postData'] = $this->request->body->toArray('_encoding');
        }
        $entry = $more + ['request' => $request];
        if ($this->response !== null) {
            $content = ['size' => $this->response->body->size] + $this->response->body->toArray('encoding');
            $entry['response'] = ['status' => $this->status, 'statusText' => '', 'redirectURL' => '']
                + $this->response->toArray($secrets)
                + ['content' => $content];
        }

        return json_encode($entry, JSON_THROW_ON_ERROR | JSON_UNESCAPED_SLASHES | JSON_INVALID_UTF8_SUBSTITUTE);
    }

    public function __toString(): string
    {
        return "{$this->method} {$this->url}" . ($this->response === null ? '' : " -> {$this->status}");
    }
}
