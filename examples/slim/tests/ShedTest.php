<?php

declare(strict_types=1);

namespace Shed\Tests;

use OaGen\Testing\Options;
use OaGen\Testing\PHPUnit\AssertsOpenApi;
use PHPUnit\Framework\TestCase;
use Slim\App;
use Slim\Http\Environment;
use Slim\Http\Request;
use Slim\Http\Response;

final class ShedTest extends TestCase
{
    use AssertsOpenApi;

    private App $app;
    private string $token = 'secret';

    protected function openApiDocument(): string
    {
        return __DIR__ . '/../api_docs/api.yaml';
    }

    protected function openApiOptions(): Options
    {
        return new Options(undocumentedFields: true);
    }

    protected function setUp(): void
    {
        $this->app = require __DIR__ . '/../config/app.php';
        $this->app->getContainer()['db']->exec(
            "INSERT INTO members VALUES (1, 'secret');
            INSERT INTO tools VALUES (1, 'Ladder', 9.5, NULL), (2, 'Chainsaw', 5.2, 'Wear a visor.');"
        );
    }

    public function testTools(): void
    {
        $this->assertCount(1, $this->call(200, 'GET', '/tools?limit=1')['tools']);
        $this->assertNull($this->call(200, 'GET', '/tools/1')['warning']);
        $this->call(404, 'GET', '/tools/3');
    }

    public function testLoans(): void
    {
        $this->assertSame(7, $this->call(201, 'POST', '/loans', ['tool' => 2])['days']);
        $this->call(422, 'POST', '/loans', ['tool' => 2, 'days' => 0]);
        $this->call(204, 'DELETE', '/loans/1');
        $this->call(404, 'DELETE', '/loans/1');
        $this->token = 'wrong';
        $this->call(401, 'POST', '/loans', ['tool' => 2]);
    }

    private function call(int $status, string $method, string $uri, ?array $body = null): ?array
    {
        $request = Request::createFromEnvironment(Environment::mock([
            'REQUEST_METHOD' => $method,
            'REQUEST_URI' => $uri,
            'HTTP_AUTHORIZATION' => "Bearer $this->token",
        ]));
        if ($body !== null) {
            $request = $request->withHeader('Content-Type', 'application/json');
            $request->getBody()->write(json_encode($body));
        }
        $response = $this->app->process($request, new Response());
        $this->assertSame($status, $response->getStatusCode());
        $this->assertMatchesOpenApi($request, $response);

        return json_decode((string) $response->getBody(), true);
    }
}
