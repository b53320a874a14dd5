<?php

namespace Illuminate\Http;

use Illuminate\Contracts\Support\Renderable;
use Illuminate\Support\Traits\Conditionable;
use Symfony\Component\HttpFoundation as Symfony;

use function OaGen\Laravel\encode;

trait ResponseTrait
{
    use Conditionable;

    public $original = null;
    public $exception = null;

    public function status(): int
    {
        return $this->statusCode;
    }

    public function content(): mixed
    {
        return $this->content;
    }

    public function getOriginalContent(): mixed
    {
        return $this->original;
    }

    public function header(string $key, mixed $values, bool $replace = true): static
    {
        $this->headers->set($key, $values);

        return $this;
    }

    public function withHeaders(mixed $headers): static
    {
        $this->headers->add($headers instanceof Symfony\HeaderBag ? $headers->all() : $headers);

        return $this;
    }

    public function cookie(mixed ...$cookie): static
    {
        $this->headers->setCookie($cookie);

        return $this;
    }

    public function withCookie(mixed ...$cookie): static
    {
        return $this->cookie();
    }

    public function throwResponse(): never
    {
        throw new Exceptions\HttpResponseException($this);
    }

    public function statusText(): string {}
}

class Response extends Symfony\Response
{
    use ResponseTrait;

    public function __construct(mixed $content = '', int $status = 200, array $headers = [])
    {
        parent::__construct('', $status, $headers);
        $this->setContent($content);
    }

    public function setContent(mixed $content): static
    {
        $this->original = $content;
        $this->content = \OaGen\eachCase($content, static fn (mixed $case): mixed => match (true) {
            !\OaGen\isKnown($case), $case === null => $case,
            $case instanceof Renderable => \OaGen\anyString(),
            $case instanceof Symfony\Response => $case->getContent(),
            $case instanceof \Illuminate\Support\Stringable => (string) $case,
            is_array($case), is_object($case) => encode($case),
            default => (string) $case,
        });

        return $this;
    }
}

class JsonResponse extends Symfony\JsonResponse
{
    use ResponseTrait;

    protected $encodingOptions = 0;

    public function __construct(
        mixed $data = null,
        int $status = 200,
        array $headers = [],
        int $options = 0,
        bool $json = false,
    ) {
        $this->encodingOptions = $options;
        parent::__construct($data, $status, $headers, $json);
    }

    public static function fromJsonString(?string $data = null, int $status = 200, array $headers = []): static
    {
        return new static($data, $status, $headers, 0, true);
    }

    public function setData(mixed $data = []): static
    {
        $this->original = $data;
        $this->content = encode($data, $this->encodingOptions);

        return $this;
    }

    public function setEncodingOptions(int $options): static
    {
        $this->encodingOptions = $options;
        if (($options & (JSON_NUMERIC_CHECK | JSON_FORCE_OBJECT)) !== 0) {
            $this->setData($this->original);
        }

        return $this;
    }

    public function getData(bool $assoc = false, int $depth = 512): mixed
    {
        return json_decode($this->content, $assoc);
    }
}

class RedirectResponse extends Symfony\RedirectResponse
{
    use ResponseTrait;
}

namespace Illuminate\Http\Exceptions;

use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\HttpKernel\Exception\TooManyRequestsHttpException;

class HttpResponseException extends \RuntimeException
{
    public function __construct(protected Response $response, ?\Throwable $previous = null) {}

    public function getResponse(): Response
    {
        return $this->response;
    }
}

class ThrottleRequestsException extends TooManyRequestsHttpException
{
    public function __construct(string $message = '', ?\Throwable $previous = null, array $headers = [], int $code = 0)
    {
        parent::__construct(null, $message, $previous, $code, $headers);
    }
}

class PostTooLargeException extends HttpException
{
    public function __construct(string $message = '', ?\Throwable $previous = null, array $headers = [], int $code = 0)
    {
        parent::__construct(413, $message, $previous, $headers, $code);
    }
}
