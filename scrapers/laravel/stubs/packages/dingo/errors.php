<?php

// dingo/api answers the errors of its routes in the place of the application's handler.

namespace Dingo\Api\Exception;

use Illuminate\Database\Eloquent\ModelNotFoundException;
use Illuminate\Http\Response;
use Illuminate\Support\MessageBag;
use Illuminate\Validation\ValidationException;
use Symfony\Component\HttpKernel\Exception\{HttpException, HttpExceptionInterface, NotFoundHttpException};
use Throwable;

use function OaGen\{anyString, isConstant, parameters};
use function OaGen\Support\surely;

class Handler
{
    private const FORMAT = ['message' => ':message', 'errors' => ':errors', 'code' => ':code']
        + ['status_code' => ':status_code', 'debug' => ':debug'];

    /** By the class that each takes. */
    private static $callbacks = [];

    private static $format = null;

    public function register(callable $callback): void
    {
        self::$callbacks[parameters($callback)[0]['class'] ?? Throwable::class] = $callback;
    }

    public function setErrorFormat(array $format): void
    {
        self::$format = $format;
    }

    public function render(mixed $request, Throwable $exception): mixed
    {
        return $this->handle($exception);
    }

    public function handle(Throwable $exception): mixed
    {
        if (is_a($exception::class, ModelNotFoundException::class, true)) {
            $exception = new NotFoundHttpException($exception->getMessage(), $exception);
        }
        foreach (self::$callbacks as $class => $callback) {
            if (is_a($exception::class, $class, true) && $response = $callback($exception)) {
                return is_object($response) ? $response : new Response($response, $this->getStatusCode($exception));
            }
        }

        return $this->genericResponse($exception);
    }

    protected function genericResponse(Throwable $exception): Response
    {
        $format = self::$format ?? config()->stated('api.errorFormat') ?? self::FORMAT;
        $headers = is_a($exception::class, HttpExceptionInterface::class, true) ? $exception->getHeaders() : [];
        $body = self::filled($format, $this->prepareReplacements($exception));

        return new Response($body, $this->getStatusCode($exception), $headers);
    }

    protected function getStatusCode(Throwable $exception): int
    {
        return match (true) {
            is_a($exception::class, ValidationException::class, true) => $exception->status,
            is_a($exception::class, HttpExceptionInterface::class, true) => $exception->getStatusCode(),
            default => 500,
        };
    }

    protected function prepareReplacements(Throwable $exception): array
    {
        $replacements = [':message' => anyString(), ':status_code' => $this->getStatusCode($exception)];
        if (is_a($exception::class, ValidationException::class, true)) {
            $replacements[':errors'] = $exception->errors();
        } elseif (is_a($exception::class, ResourceException::class, true) && $exception->hasErrors()) {
            $replacements[':errors'] = $exception->oaErrors;
        }

        return $exception->getCode() ? [...$replacements, ':code' => $exception->getCode()] : $replacements;
    }

    /** A placeholder with no replacement is left out. */
    private static function filled(array $format, array $replacements): array
    {
        $body = [];
        foreach ($format as $key => $part) {
            if (surely(is_array($part))) {
                $body[$key] = self::filled($part, $replacements);
            } elseif (!isConstant($part) || !is_string($part) || !str_starts_with($part, ':')) {
                $body[$key] = $part;
            } elseif (array_key_exists($part, $replacements)) {
                $body[$key] = $replacements[$part];
            }
        }

        return $body;
    }
}

class ResourceException extends HttpException
{
    /** As they are sent. A message bag makes a list of what is none. */
    public $oaErrors = null;

    public function __construct(
        ?string $message = null,
        mixed $errors = null,
        mixed $previous = null,
        array $headers = [],
    ) {
        parent::__construct(422, $message ?? '', $previous, $headers);
        $this->oaErrors = surely(is_array($errors))
            ? array_map(static fn (mixed $error): array => (array) $error, $errors)
            : $errors;
    }

    public function getErrors(): MessageBag {}

    public function hasErrors(): bool
    {
        return !empty($this->oaErrors);
    }
}

class ValidationHttpException extends ResourceException
{
    public function __construct(mixed $errors = null, mixed $previous = null, array $headers = [])
    {
        parent::__construct(null, $errors, $previous, $headers);
    }
}

class StoreResourceFailedException extends ResourceException {}

class UpdateResourceFailedException extends ResourceException {}

class DeleteResourceFailedException extends ResourceException {}
