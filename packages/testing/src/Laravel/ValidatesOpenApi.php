<?php

declare(strict_types=1);

namespace OaGen\Testing\Laravel;

use Illuminate\Foundation\Testing\TestCase;
use Illuminate\Testing\TestResponse;
use OaGen\Testing\Har\Entry;
use OaGen\Testing\Options;
use OaGen\Testing\PHPUnit\AssertsOpenApi;
use OaGen\Testing\PHPUnit\MatchesOpenApi;
use PHPUnit\Framework\Assert;
use Symfony\Component\HttpFoundation\Request;

/**
 * Checks every request that a Laravel test makes, and its response.
 *
 * @phpstan-require-extends TestCase
 */
trait ValidatesOpenApi
{
    use AssertsOpenApi;

    private bool $skipsOpenApi = false;

    /** Where `oa-gen generate` writes by default. */
    protected function openApiDocument(): string
    {
        return $this->app->basePath('api_docs/api.yaml');
    }

    /** Tests send wrong requests on purpose, and `actingAs()` sends no credentials. */
    protected function openApiOptions(): Options
    {
        return new Options(ignoreRefusedRequests: true, ignoreCredentials: true);
    }

    /** Leaves the next request unchecked. */
    public function withoutOpenApi(): static
    {
        $this->skipsOpenApi = true;

        return $this;
    }

    /**
     * @param string $method
     * @param string $uri
     * @param array<array-key, mixed> $parameters
     * @param array<array-key, mixed> $cookies
     * @param array<array-key, mixed> $files
     * @param array<array-key, mixed> $server
     * @param string|null $content
     */
    public function call(
        mixed $method,
        mixed $uri,
        mixed $parameters = [],
        mixed $cookies = [],
        mixed $files = [],
        mixed $server = [],
        mixed $content = null,
    ): TestResponse {
        $skips = $this->skipsOpenApi;
        $this->skipsOpenApi = false;
        // Made apart from Laravel's own request, which middleware changes.
        $fields = $parameters;
        $uploads = array_merge($files, $this->extractFilesFromDataArray($fields));
        $variables = array_replace($this->serverVariables, $server);
        // The JSON helpers write "no data" as an empty list.
        $body = $content === '[]' ? null : $content;
        $url = $this->prepareUrlForRequest($uri);
        $request = Request::create($url, $method, $fields, $cookies, $uploads, $variables, $body);
        $entry = $skips ? null : Entry::of($request);

        // Each hop of a redirect is an exchange of its own.
        $follows = $this->followRedirects;
        $this->followRedirects = false;
        $response = parent::call($method, $uri, $parameters, $cookies, $files, $server, $content);
        if ($entry !== null) {
            $constraint = new MatchesOpenApi($this->openApiVerifier(), $this->openApiOptions());
            Assert::assertThat($entry->withResponse($response->baseResponse), $constraint);
        }
        while ($follows && $response->baseResponse->isRedirect()) {
            $this->skipsOpenApi = $skips;
            $response = $this->get((string) $response->baseResponse->headers->get('Location'));
        }

        return $response;
    }
}
