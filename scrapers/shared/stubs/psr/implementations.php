<?php

// PSR-17, and the packages that implement PSR-7.

namespace OaGen\Psr {
    use Psr\Http\Message as Psr;

    class Factory implements
        Psr\RequestFactoryInterface,
        Psr\ResponseFactoryInterface,
        Psr\ServerRequestFactoryInterface,
        Psr\StreamFactoryInterface,
        Psr\UploadedFileFactoryInterface,
        Psr\UriFactoryInterface
    {
        const RESPONSE = Response::class;

        public function createResponse(int $code = 200, string $reasonPhrase = ''): Psr\ResponseInterface
        {
            $response = \OaGen\allocate(static::RESPONSE);
            \OaGen\setProperty($response, 'status', $code);
            $response->getBody();

            return $response;
        }

        public function createRequest(string $method, mixed $uri): Request
        {
            return new Request($method);
        }

        public function createServerRequest(): ServerRequest {}

        public static function createFromGlobals(): ServerRequest {}

        public static function fromGlobals(): ServerRequest {}

        public function createStream(string $content = ''): Psr\StreamInterface
        {
            return Stream::of($content);
        }

        public function createStreamFromFile(string $filename, string $mode = 'r'): Stream
        {
            return new Stream($filename);
        }

        public function createStreamFromResource(mixed $resource): Stream
        {
            return new Stream($resource);
        }

        public function createUploadedFile(): UploadedFile {}

        public function createUri(string $uri = ''): Uri {}
    }
}

namespace Slim\Psr7 {
    use OaGen\Psr;

    class Request extends Psr\ServerRequest {}
    class Response extends Psr\Response {}
    class Stream extends Psr\Stream {}
    class NonBufferedBody extends Psr\Stream {}
    class UploadedFile extends Psr\UploadedFile {}
    class Uri extends Psr\Uri {}
}

namespace Slim\Psr7\Factory {
    use OaGen\Psr\Factory;

    class ResponseFactory extends Factory
    {
        const RESPONSE = \Slim\Psr7\Response::class;
    }

    class RequestFactory extends Factory {}
    class ServerRequestFactory extends Factory {}
    class StreamFactory extends Factory {}
    class UploadedFileFactory extends Factory {}
    class UriFactory extends Factory {}
}

namespace Nyholm\Psr7 {
    use OaGen\Psr;

    class Request extends Psr\Request {}
    class ServerRequest extends Psr\ServerRequest {}
    class Response extends Psr\Response {}
    class UploadedFile extends Psr\UploadedFile {}
    class Uri extends Psr\Uri {}

    class Stream extends Psr\Stream
    {
        public static function create(mixed $body = ''): \Psr\Http\Message\StreamInterface
        {
            return self::of($body);
        }
    }
}

namespace Nyholm\Psr7\Factory {
    class Psr17Factory extends \OaGen\Psr\Factory
    {
        const RESPONSE = \Nyholm\Psr7\Response::class;
    }
}

namespace Nyholm\Psr7Server {
    class ServerRequestCreator extends \OaGen\Psr\Factory {}
}

namespace GuzzleHttp\Psr7 {
    use OaGen\Psr;
    use Psr\Http\Message\StreamInterface;

    class Request extends Psr\Request {}
    class ServerRequest extends Psr\ServerRequest {}
    class Response extends Psr\Response {}
    class Stream extends Psr\Stream {}
    class LazyOpenStream extends Psr\Stream {}
    class UploadedFile extends Psr\UploadedFile {}
    class Uri extends Psr\Uri {}

    class HttpFactory extends Psr\Factory
    {
        const RESPONSE = Response::class;
    }

    class Utils
    {
        public static function streamFor(mixed $resource = ''): StreamInterface
        {
            return Psr\Stream::of($resource);
        }

        public static function copyToString(StreamInterface $stream): string
        {
            return (string) $stream;
        }
    }

    function stream_for(mixed $resource = ''): StreamInterface
    {
        return Psr\Stream::of($resource);
    }
}

namespace Laminas\Diactoros {
    use OaGen\Psr;

    class Request extends Psr\Request {}
    class ServerRequest extends Psr\ServerRequest {}
    class Stream extends Psr\Stream {}
    class UploadedFile extends Psr\UploadedFile {}
    class Uri extends Psr\Uri {}
    class ServerRequestFactory extends Psr\Factory {}
    class StreamFactory extends Psr\Factory {}

    class ResponseFactory extends Psr\Factory
    {
        const RESPONSE = Response::class;
    }

    class Response extends Psr\Response
    {
        public function __construct(mixed $body = 'php://memory', int $status = 200, array $headers = [])
        {
            parent::__construct($status, $headers, is_string($body) ? new Stream($body) : $body);
        }
    }
}

namespace Laminas\Diactoros\Response {
    use Laminas\Diactoros\Response;
    use OaGen\Psr\Stream;

    class JsonResponse extends Response
    {
        public function __construct(private mixed $data, int $status = 200, array $headers = [])
        {
            $headers = ['Content-Type' => 'application/json', ...$headers];
            parent::__construct(Stream::of(json_encode($data)), $status, $headers);
        }

        public function getPayload(): mixed
        {
            return $this->data;
        }

        public function withPayload(mixed $data): static
        {
            return $this->withBody(Stream::of(json_encode($data)));
        }
    }

    class TextResponse extends Response
    {
        const MEDIA_TYPE = 'text/plain';

        public function __construct(mixed $text, int $status = 200, array $headers = [])
        {
            $headers = ['Content-Type' => static::MEDIA_TYPE, ...$headers];
            parent::__construct(Stream::of((string) $text), $status, $headers);
        }
    }

    class HtmlResponse extends TextResponse
    {
        const MEDIA_TYPE = 'text/html';
    }

    class XmlResponse extends TextResponse
    {
        const MEDIA_TYPE = 'application/xml';
    }

    class EmptyResponse extends Response
    {
        public function __construct(int $status = 204, array $headers = [])
        {
            parent::__construct(null, $status, $headers);
        }
    }

    class RedirectResponse extends Response
    {
        public function __construct(mixed $uri, int $status = 302, array $headers = [])
        {
            parent::__construct(null, $status, ['Location' => (string) $uri, ...$headers]);
        }
    }
}

namespace Zend\Diactoros {
    class ServerRequest extends \Laminas\Diactoros\ServerRequest {}
    class ServerRequestFactory extends \Laminas\Diactoros\ServerRequestFactory {}
    class Response extends \Laminas\Diactoros\Response {}
    class Stream extends \Laminas\Diactoros\Stream {}
}

namespace Zend\Diactoros\Response {
    use Laminas\Diactoros\Response as Laminas;

    class JsonResponse extends Laminas\JsonResponse {}
    class TextResponse extends Laminas\TextResponse {}
    class HtmlResponse extends Laminas\HtmlResponse {}
    class EmptyResponse extends Laminas\EmptyResponse {}
    class RedirectResponse extends Laminas\RedirectResponse {}
}
