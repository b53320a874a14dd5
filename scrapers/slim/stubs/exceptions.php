<?php

namespace Slim\Exception;

use Throwable;

class HttpException extends \RuntimeException
{
    protected $request;

    public function __construct(mixed $request, string $message = '', int $code = 0, ?Throwable $previous = null)
    {
        parent::__construct($message, $code, $previous);
        $this->request = $request;
    }

    public function getRequest(): mixed
    {
        return $this->request;
    }

    public function getTitle(): string {}

    public function getDescription(): string {}

    public function setTitle(string $title): static
    {
        return $this;
    }

    public function setDescription(string $description): static
    {
        return $this;
    }
}

abstract class HttpSpecializedException extends HttpException
{
    public function __construct(mixed $request, ?string $message = null, ?Throwable $previous = null)
    {
        parent::__construct($request, $message ?? \OaGen\anyString(), 0, $previous);
    }
}

class HttpBadRequestException extends HttpSpecializedException
{
    protected $code = 400;
}

class HttpUnauthorizedException extends HttpSpecializedException
{
    protected $code = 401;
}

class HttpForbiddenException extends HttpSpecializedException
{
    protected $code = 403;
}

class HttpNotFoundException extends HttpSpecializedException
{
    protected $code = 404;
}

class HttpMethodNotAllowedException extends HttpSpecializedException
{
    protected $code = 405;

    /** @return list<string> */
    public function getAllowedMethods(): array {}

    public function setAllowedMethods(array $methods): static
    {
        return $this;
    }
}

class HttpGoneException extends HttpSpecializedException
{
    protected $code = 410;
}

class HttpTooManyRequestsException extends HttpSpecializedException
{
    protected $code = 429;
}

class HttpInternalServerErrorException extends HttpSpecializedException
{
    protected $code = 500;
}

class HttpNotImplementedException extends HttpSpecializedException
{
    protected $code = 501;
}

/** In Slim 3, it ends the request with its response. */
class SlimException extends \Exception
{
    public function __construct(protected mixed $request, protected mixed $response) {}

    public function getRequest(): mixed
    {
        return $this->request;
    }

    public function getResponse(): mixed
    {
        return $this->response;
    }
}

class NotFoundException extends SlimException {}
class MethodNotAllowedException extends SlimException {}
