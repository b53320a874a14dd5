<?php

declare(strict_types=1);

namespace OaGen\Testing\Tests;

use Nyholm\Psr7\Request;
use Nyholm\Psr7\Response;
use Nyholm\Psr7\ServerRequest;
use Nyholm\Psr7\Stream;
use Nyholm\Psr7\UploadedFile;
use OaGen\Testing\PHPUnit\AssertsOpenApi;
use OaGen\Testing\Tests\Support\Notes;
use PHPUnit\Framework\TestCase;
use Symfony\Component\HttpFoundation as Symfony;

final class AssertionsTest extends TestCase
{
    use AssertsOpenApi;

    private const JSON = ['Content-Type' => 'application/json'];

    protected function openApiDocument(): string
    {
        return Notes::DOCUMENT;
    }

    public function testPsr7MessagesPassAndKeepTheirStreams(): void
    {
        $request = new Request('POST', '/api/notes', self::JSON + ['Authorization' => 'Bearer a'], '{"title":"Milk"}');
        $request->getBody()->seek(2);
        $this->assertMatchesOpenApi($request, new Response(201, self::JSON, '{"id":1,"title":"Milk"}'));
        $this->assertSame(2, $request->getBody()->tell());
    }

    public function testAFailureListsEveryProblemWithItsLine(): void
    {
        $document = Notes::DOCUMENT;
        $expected = <<<TEXT
            Failed asserting that POST /api/notes -> 200 matches the OpenAPI document.
              the request needs `Authorization: bearer …`
                {$document}:8 #/paths/~1notes/post/security
              request body at /title: expected a string, got the number 5
                {$document}:64 #/components/schemas/Note/properties/title/type
              the status 200 is not documented; the operation has 201, 422
            TEXT;
        $request = new Request('POST', '/api/notes', self::JSON, '{"title":5}');
        Notes::assertFails($expected, fn () => $this->assertMatchesOpenApi($request, new Response(200)));
    }

    public function testAResponseIsCheckedWithoutItsRequest(): void
    {
        $this->assertResponseMatchesOpenApi('GET', '/api/notes/{id}', new Symfony\JsonResponse(Notes::find(1)));
        $wrong = new Symfony\JsonResponse(Notes::find(13));
        Notes::assertFails(
            'response body at /id: expected an integer, got the string "13"',
            fn () => $this->assertResponseMatchesOpenApi('GET', '/api/notes/13', $wrong),
        );
    }

    public function testHttpFoundationQueriesAndCookiesAreRead(): void
    {
        $this->assertMatchesOpenApi(Symfony\Request::create('/api/notes/1', 'GET', ['with' => ['tags']]));
        $repeated = Symfony\Request::create('/api/notes/1?with=pets&with=tags');
        Notes::assertFails('query parameter `with` at /0', fn () => $this->assertMatchesOpenApi($repeated));
        $themed = Symfony\Request::create('/api/notes/1', 'GET', [], ['theme' => 'very dark']);
        Notes::assertFails('cookie `theme`: expected at most 7', fn () => $this->assertMatchesOpenApi($themed));
    }

    public function testParsedUploadsAndBinaryResponsesAreRead(): void
    {
        $upload = static fn (string $type) => (new ServerRequest('POST', '/api/scans'))
            ->withParsedBody(['dpi' => '300'])
            ->withUploadedFiles(['pages' => [new UploadedFile(Stream::create('x'), 1, UPLOAD_ERR_OK, 'page', $type)]]);
        $image = new Response(200, ['Content-Type' => 'image/png'], "\x89PNG");
        $this->assertMatchesOpenApi($upload('image/png'), $image);
        Notes::assertFails('the part `pages` is `text/csv`', fn () => $this->assertMatchesOpenApi($upload('text/csv')));
    }

    public function testAStreamedResponseIsNotSent(): void
    {
        $response = new Symfony\StreamedResponse(fn () => $this->fail('It was sent.'), 200, self::JSON);
        $this->assertResponseMatchesOpenApi('GET', '/api/notes/1', $response);
    }
}
