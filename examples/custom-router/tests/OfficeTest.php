<?php

declare(strict_types=1);

namespace Office\Tests;

use Nyholm\Psr7\Response;
use OaGen\Testing\Options;
use OaGen\Testing\PHPUnit\AssertsOpenApi;
use PHPUnit\Framework\TestCase;

final class OfficeTest extends TestCase
{
    use AssertsOpenApi;

    private $server;
    private array $pipes = [];
    private string $address;
    private string $key = 'secret';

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
        $command = [PHP_BINARY, '-q', '-S', '127.0.0.1:0', __DIR__ . '/../public/index.php'];
        $this->server = proc_open($command, [2 => ['pipe', 'w']], $this->pipes, null, ['STAFF_KEY' => 'secret']);
        preg_match('#http://[\d.:]+#', fgets($this->pipes[2]), $found);
        $this->address = $found[0];
    }

    protected function tearDown(): void
    {
        proc_terminate($this->server);
        proc_close($this->server);
    }

    public function testItems(): void
    {
        $this->assertCount(1, $this->call(200, 'GET', '/items?word=bone'));
        $this->assertSame('Coast Express', $this->call(200, 'GET', '/items/1')['train']);
        $this->call(404, 'GET', '/items/3');
    }

    public function testClaims(): void
    {
        $this->call(201, 'POST', '/items/2/claims', ['owner' => 'The brass band']);
        $this->call(422, 'POST', '/items/2/claims');
        $this->key = 'wrong';
        $this->call(401, 'POST', '/items/2/claims');
    }

    private function call(int $status, string $method, string $path, array $body = []): array
    {
        $text = file_get_contents($this->address . $path, false, stream_context_create(['http' => [
            'method' => $method,
            'header' => ['Content-Type: application/json', "X-Staff-Key: $this->key"],
            'content' => json_encode($body),
            'ignore_errors' => true,
        ]]));
        $this->assertStringContainsString(" $status ", $http_response_header[0]);
        $response = new Response($status, ['Content-Type' => 'application/json'], $text);
        $this->assertResponseMatchesOpenApi($method, $path, $response);

        return json_decode($text, true);
    }
}
