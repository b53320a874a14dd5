<?php

declare(strict_types=1);

namespace OaGen\Testing\Middleware;

use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Server\MiddlewareInterface;
use Psr\Http\Server\RequestHandlerInterface;

/** Lets Slim 3 run PSR-15 middleware. Slim 4 needs no adapter. */
final class SlimAdapter
{
    public function __construct(private readonly MiddlewareInterface $middleware)
    {
    }

    /** @param callable(ServerRequestInterface, ResponseInterface): ResponseInterface $next */
    public function __invoke(
        ServerRequestInterface $request,
        ResponseInterface $response,
        callable $next,
    ): ResponseInterface {
        $handler = new class ($next(...), $response) implements RequestHandlerInterface {
            /** @param \Closure(ServerRequestInterface, ResponseInterface): ResponseInterface $next */
            public function __construct(private readonly \Closure $next, private readonly ResponseInterface $response)
            {
            }

            public function handle(ServerRequestInterface $request): ResponseInterface
            {
                return ($this->next)($request, $this->response);
            }
        };

        return $this->middleware->process($request, $handler);
    }
}
