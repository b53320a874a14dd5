<?php

declare(strict_types=1);

namespace OaGen\Testing\Middleware;

use OaGen\Testing\Exception\RecordingFailed;
use OaGen\Testing\Har\Entry;
use OaGen\Testing\Har\Recording;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Server\MiddlewareInterface;
use Psr\Http\Server\RequestHandlerInterface;

/** Adds each exchange to a HAR file, for `oa-gen verify` to check later. It needs no oa-gen itself. */
final class RecordTraffic implements MiddlewareInterface
{
    public const SECRETS = ['Authorization', 'Proxy-Authorization', 'Cookie', 'Set-Cookie', 'X-Api-Key'];
    /** Not headers that were sent: HttpFoundation and Slim 3 put the parts of `Authorization` among them. */
    private const DERIVED = ['Php-Auth-User', 'Php-Auth-Pw', 'Php-Auth-Digest'];

    private readonly Recording $recording;

    /** @param list<string> $secrets The headers whose values are not recorded. */
    public function __construct(string $path, private readonly array $secrets = self::SECRETS)
    {
        $this->recording = new Recording($path);
    }

    /** @throws RecordingFailed */
    public function process(ServerRequestInterface $request, RequestHandlerInterface $handler): ResponseInterface
    {
        $entry = Entry::of($request);
        $started = microtime(true);
        $response = $handler->handle($request);
        $milliseconds = round((microtime(true) - $started) * 1000, 3);
        $this->recording->append($entry->withResponse($response)->toJson([
            'startedDateTime' => gmdate('c', (int) $started),
            'time' => $milliseconds,
            'cache' => new \stdClass(),
            'timings' => ['send' => 0, 'wait' => $milliseconds, 'receive' => 0],
        ], [...$this->secrets, ...self::DERIVED]));

        return $response;
    }
}
