<?php

declare(strict_types=1);

namespace OaGen\Testing\PHPUnit;

use OaGen\Testing\Har\Entry;
use OaGen\Testing\Options;
use OaGen\Testing\Verifier;
use PHPUnit\Framework\Assert;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

/** Assertions for PSR-7 and HttpFoundation messages. */
trait AssertsOpenApi
{
    /** The path of the OpenAPI document. */
    abstract protected function openApiDocument(): string;

    protected function openApiOptions(): Options
    {
        return new Options();
    }

    /** Override it to add formats, or to name the binary. */
    protected function openApiVerifier(): Verifier
    {
        return Verifier::of($this->openApiDocument());
    }

    /** Without a response, only the request is checked. */
    protected function assertMatchesOpenApi(
        RequestInterface|Request $request,
        ResponseInterface|Response|null $response = null,
        string $message = '',
    ): void {
        $entry = $response === null ? Entry::of($request) : Entry::of($request)->withResponse($response);
        Assert::assertThat($entry, new MatchesOpenApi($this->openApiVerifier(), $this->openApiOptions()), $message);
    }

    protected function assertResponseMatchesOpenApi(
        string $method,
        string $path,
        ResponseInterface|Response $response,
        string $message = '',
    ): void {
        $constraint = new MatchesOpenApi($this->openApiVerifier(), $this->openApiOptions()->withResponsesOnly());
        Assert::assertThat(Entry::at($method, $path)->withResponse($response), $constraint, $message);
    }
}
