<?php

declare(strict_types=1);

namespace OaGen\Testing\Tests;

use Nyholm\Psr7\Factory\Psr17Factory;
use OaGen\Testing\Exception\InvalidRequest;
use OaGen\Testing\Exception\InvalidResponse;
use OaGen\Testing\Exception\RecordingFailed;
use OaGen\Testing\Middleware\RecordTraffic;
use OaGen\Testing\Middleware\SlimAdapter;
use OaGen\Testing\Middleware\ValidateTraffic;
use OaGen\Testing\Options;
use OaGen\Testing\Tests\Support\Notes;
use OaGen\Testing\Verifier;
use PHPUnit\Framework\TestCase;
use Slim\App;
use Slim\Http\Environment;
use Slim\Http\Request;
use Slim\Http\Response;

final class MiddlewareTest extends TestCase
{
    private const TOKEN = ['HTTP_AUTHORIZATION' => 'Bearer hunter2'];

    private function send($middleware, string $method, string $uri, array $server = [], string $body = '')
    {
        $app = new App();
        unset($app->getContainer()['errorHandler'], $app->getContainer()['phpErrorHandler']);
        $app->get('/api/notes/{id}', fn ($request, $response, $path) => $response
            ->withHeader('X-Operation', (string) $request->getAttribute(ValidateTraffic::OPERATION))
            ->withJson(Notes::find((int) $path['id'])));
        $app->post('/api/notes', fn ($request, $response) => $request->getParsedBodyParam('title') === ''
            ? $response->withStatus(422)
            : $response->withJson(['id' => 1] + $request->getParsedBody(), 201));
        $app->add(new SlimAdapter($middleware));
        $server += ['REQUEST_METHOD' => $method, 'REQUEST_URI' => $uri, 'CONTENT_TYPE' => 'application/json'];
        $request = Request::createFromEnvironment(Environment::mock($server));
        $request->getBody()->write($body);

        return $app->process($request, new Response());
    }

    private function validation(...$arguments): ValidateTraffic
    {
        return new ValidateTraffic(Verifier::of(Notes::DOCUMENT), ...$arguments);
    }

    public function testGoodTrafficPassesWithItsOperation(): void
    {
        $response = $this->send($this->validation(), 'GET', '/api/notes/1');
        $this->assertSame('GET /notes/{id}', $response->getHeaderLine('X-Operation'));
        $response = $this->send($this->validation(), 'POST', '/api/notes', self::TOKEN, '{"title":"Tea"}');
        $this->assertSame('{"id":1,"title":"Tea"}', (string) $response->getBody());
    }

    public function testAWrongRequestIsThrownWithItsStatus(): void
    {
        $this->expectException(InvalidRequest::class);
        $this->expectExceptionCode(401);
        $this->send($this->validation(), 'POST', '/api/notes', [], '{"title":"Tea"}');
    }

    public function testAWrongResponseIsThrown(): void
    {
        $this->expectException(InvalidResponse::class);
        $this->expectExceptionMessage('response body at /id');
        $this->send($this->validation(), 'GET', '/api/notes/13');
    }

    public function testAWrongRequestIsAnsweredWhenThereIsAFactory(): void
    {
        $response = $this->send($this->validation(responses: new Psr17Factory()), 'DELETE', '/api/notes/1');
        $this->assertSame(405, $response->getStatusCode());
        $this->assertSame('unknown-method', json_decode((string) $response->getBody())->errors[0]->code);
    }

    public function testTheApplicationMayRefuseAWrongRequestItself(): void
    {
        $validation = $this->validation(new Options(ignoreRefusedRequests: true));
        $response = $this->send($validation, 'POST', '/api/notes', self::TOKEN, '{"title":""}');
        $this->assertSame(422, $response->getStatusCode());
        $this->expectException(InvalidRequest::class);
        $this->send($validation, 'POST', '/api/notes', self::TOKEN, '{"title":7}');
    }

    public function testARecordingCanBeVerifiedAndHoldsNoCredentials(): void
    {
        $file = tmpfile();
        $path = stream_get_meta_data($file)['uri'];
        $this->send(new RecordTraffic($path), 'POST', '/api/notes', self::TOKEN, '{"title":"Tea"}');
        $basic = ['PHP_AUTH_USER' => 'ann', 'PHP_AUTH_PW' => 'hunter2', 'HTTP_COOKIE' => 'session=hunter2'];
        $this->send(new RecordTraffic($path), 'GET', '/api/notes/13', $basic);
        $this->assertStringNotContainsString('hunter2', file_get_contents($path));

        $command = [getenv('OA_GEN_BINARY') ?: 'oa-gen', 'verify', '--format=json', Notes::DOCUMENT, $path];
        $report = json_decode(shell_exec(implode(' ', array_map('escapeshellarg', $command))));
        $this->assertSame([2, 1, '/id'], [$report->exchanges, $report->failed, $report->findings[0]->at]);
    }

    public function testAnotherFileIsNotOverwritten(): void
    {
        $file = tmpfile();
        fwrite($file, 'precious');
        $this->expectException(RecordingFailed::class);
        $this->send(new RecordTraffic(stream_get_meta_data($file)['uri']), 'GET', '/api/notes/1');
    }
}
