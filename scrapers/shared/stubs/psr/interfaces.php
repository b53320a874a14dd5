<?php

// PSR-7, PSR-11, PSR-15 and PSR-17. Their methods are those of the classes in this folder.

namespace Psr\Http\Message {
    use OaGen\Psr;

    interface MessageInterface
    {
        const OA_IMPLEMENTATION = Psr\Response::class;
    }

    interface RequestInterface extends MessageInterface
    {
        const OA_IMPLEMENTATION = Psr\Request::class;
    }

    interface ServerRequestInterface extends RequestInterface
    {
        const OA_IMPLEMENTATION = Psr\ServerRequest::class;
    }

    interface ResponseInterface extends MessageInterface
    {
        const OA_IMPLEMENTATION = Psr\Response::class;
    }

    interface StreamInterface
    {
        const OA_IMPLEMENTATION = Psr\Stream::class;
    }

    interface UriInterface
    {
        const OA_IMPLEMENTATION = Psr\Uri::class;
    }

    interface UploadedFileInterface
    {
        const OA_IMPLEMENTATION = Psr\UploadedFile::class;
    }

    interface RequestFactoryInterface
    {
        const OA_IMPLEMENTATION = Psr\Factory::class;
    }

    interface ServerRequestFactoryInterface
    {
        const OA_IMPLEMENTATION = Psr\Factory::class;
    }

    interface ResponseFactoryInterface
    {
        const OA_IMPLEMENTATION = Psr\Factory::class;
    }

    interface StreamFactoryInterface
    {
        const OA_IMPLEMENTATION = Psr\Factory::class;
    }

    interface UriFactoryInterface
    {
        const OA_IMPLEMENTATION = Psr\Factory::class;
    }

    interface UploadedFileFactoryInterface
    {
        const OA_IMPLEMENTATION = Psr\Factory::class;
    }
}

namespace Psr\Http\Server {
    use Psr\Http\Message\ResponseInterface;
    use Psr\Http\Message\ServerRequestInterface;

    interface RequestHandlerInterface
    {
        public function handle(ServerRequestInterface $request): ResponseInterface;
    }

    interface MiddlewareInterface
    {
        public function process(ServerRequestInterface $request, RequestHandlerInterface $handler): ResponseInterface;
    }
}

namespace Psr\Container {
    interface ContainerInterface
    {
        public function get(string $id): mixed;

        public function has(string $id): bool;
    }

    interface ContainerExceptionInterface extends \Throwable {}
    interface NotFoundExceptionInterface extends ContainerExceptionInterface {}
}

namespace Interop\Container {
    interface ContainerInterface extends \Psr\Container\ContainerInterface {}
}
