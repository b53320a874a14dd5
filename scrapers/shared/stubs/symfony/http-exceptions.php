<?php

namespace Symfony\Component\HttpKernel\Exception;

use Throwable;

interface HttpExceptionInterface extends Throwable
{
    const OA_IMPLEMENTATION = HttpException::class;
}

class HttpException extends \RuntimeException implements HttpExceptionInterface
{
    private int $statusCode;
    private array $headers = [];

    public function __construct(
        int $statusCode,
        ?string $message = '',
        ?Throwable $previous = null,
        array $headers = [],
        int $code = 0,
    ) {
        $this->statusCode = $statusCode;
        $this->headers = $headers;
        parent::__construct($message, $code, $previous);
    }

    public function __assume(): void
    {
        parent::__assume();
        $this->headers = [];
    }

    public static function fromStatusCode(int $statusCode, string $message = '', mixed ...$rest): self
    {
        return new self($statusCode, $message, ...$rest);
    }

    public function getStatusCode(): int
    {
        return $this->statusCode;
    }

    public function getHeaders(): array
    {
        return $this->headers;
    }

    public function setHeaders(array $headers): void
    {
        $this->headers = $headers;
    }
}

abstract class OaGenFixedStatus extends HttpException
{
    public function __construct(?string $message = '', ?Throwable $previous = null, int $code = 0, array $headers = [])
    {
        parent::__construct(static::OA_STATUS, $message, $previous, $headers, $code);
    }
}

/** Its first argument becomes a header. */
abstract class OaGenStatusWithHeader extends HttpException
{
    public function __construct(
        mixed $value = null,
        ?string $message = '',
        ?Throwable $previous = null,
        int $code = 0,
        array $headers = [],
    ) {
        if ($value) {
            $headers[static::OA_HEADER] = $value;
        }
        parent::__construct(static::OA_STATUS, $message, $previous, $headers, $code);
    }
}

class BadRequestHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 400;
}

class AccessDeniedHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 403;
}

class NotFoundHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 404;
}

class NotAcceptableHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 406;
}

class ConflictHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 409;
}

class GoneHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 410;
}

class LengthRequiredHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 411;
}

class PreconditionFailedHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 412;
}

class UnsupportedMediaTypeHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 415;
}

class UnprocessableEntityHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 422;
}

class LockedHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 423;
}

class PreconditionRequiredHttpException extends OaGenFixedStatus
{
    const OA_STATUS = 428;
}

class UnauthorizedHttpException extends OaGenStatusWithHeader
{
    const OA_STATUS = 401;
    const OA_HEADER = 'WWW-Authenticate';
}

class MethodNotAllowedHttpException extends OaGenStatusWithHeader
{
    const OA_STATUS = 405;
    const OA_HEADER = 'Allow';
}

class TooManyRequestsHttpException extends OaGenStatusWithHeader
{
    const OA_STATUS = 429;
    const OA_HEADER = 'Retry-After';
}

class ServiceUnavailableHttpException extends OaGenStatusWithHeader
{
    const OA_STATUS = 503;
    const OA_HEADER = 'Retry-After';
}
