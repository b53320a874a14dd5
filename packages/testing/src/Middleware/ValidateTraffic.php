<?php

declare(strict_types=1);

namespace OaGen\Testing\Middleware;

use OaGen\Testing\Exception\InvalidRequest;
use OaGen\Testing\Exception\InvalidResponse;
use OaGen\Testing\Exception\OpenApiException;
use OaGen\Testing\Finding;
use OaGen\Testing\Har\Entry;
use OaGen\Testing\Options;
use OaGen\Testing\Verifier;
use Psr\Http\Message\ResponseFactoryInterface;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Server\MiddlewareInterface;
use Psr\Http\Server\RequestHandlerInterface;

/** Stops a wrong request before the application sees it, and throws on a wrong response. */
final class ValidateTraffic implements MiddlewareInterface
{
    /** The request attribute that names the operation, such as `GET /users/{id}`. */
    public const OPERATION = 'openapi.operation';

    /** @param ResponseFactoryInterface|null $responses With one, a wrong request is answered and not thrown. */
    public function __construct(
        private readonly Verifier $verifier,
        private readonly Options $options = new Options(),
        private readonly ?ResponseFactoryInterface $responses = null,
    ) {
    }

    /** @throws OpenApiException */
    public function process(ServerRequestInterface $request, RequestHandlerInterface $handler): ResponseInterface
    {
        $entry = Entry::of($request);
        $verdict = $this->verifier->check($entry, $this->options);
        // Whether a request is refused is known only once the application has answered it.
        $isDeferred = !$verdict->passed() && $this->options->ignoreRefusedRequests;
        if (!$verdict->passed() && !$isDeferred) {
            return $this->refuse(new InvalidRequest((string) $entry, $verdict));
        }
        $response = $handler->handle($request->withAttribute(self::OPERATION, $verdict->operation));
        $entry = $entry->withResponse($response);
        $verdict = $this->verifier->check($entry, $isDeferred ? $this->options : $this->options->withResponsesOnly());

        return match ($verdict->findings[0]->in ?? null) {
            null => $response,
            'request' => throw new InvalidRequest((string) $entry, $verdict),
            default => throw new InvalidResponse((string) $entry, $verdict),
        };
    }

    /**
     * Answers with the problem details of RFC 9457, which name no file of the server.
     *
     * @throws InvalidRequest
     */
    private function refuse(InvalidRequest $mismatch): ResponseInterface
    {
        $response = $this->responses?->createResponse((int) $mismatch->getCode()) ?? throw $mismatch;
        $response->getBody()->write((string) json_encode([
            'title' => $response->getReasonPhrase(),
            'status' => $response->getStatusCode(),
            'errors' => array_map(
                static fn (Finding $finding): array
                    => ['code' => $finding->code, 'pointer' => $finding->at, 'detail' => $finding->message],
                $mismatch->verdict->findings,
            ),
        ], JSON_UNESCAPED_SLASHES));

        return $response->withHeader('Content-Type', 'application/problem+json');
    }
}
