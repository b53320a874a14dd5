<?php

declare(strict_types=1);

namespace App\Middleware;

use Nyholm\Psr7\Response;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Server\MiddlewareInterface;
use Psr\Http\Server\RequestHandlerInterface;

final class CourierOnly implements MiddlewareInterface
{
    public function __construct(private string $token)
    {
    }

    public function process(ServerRequestInterface $request, RequestHandlerInterface $handler): ResponseInterface
    {
        if (!hash_equals('Bearer ' . $this->token, $request->getHeaderLine('Authorization'))) {
            return new Response(401, ['WWW-Authenticate' => 'Bearer']);
        }

        return $handler->handle($request);
    }
}
