<?php

namespace Illuminate\Contracts\Debug {
    interface ExceptionHandler {}

    interface ShouldntReport {}
}

namespace Illuminate\Session {
    class TokenMismatchException extends \Exception {}
}

namespace Illuminate\Foundation\Exceptions {
    use Illuminate\Auth\Access\AuthorizationException;
    use Illuminate\Auth\AuthenticationException;
    use Illuminate\Contracts\Support\Responsable;
    use Illuminate\Database\Eloquent\ModelNotFoundException;
    use Illuminate\Http\Exceptions\HttpResponseException;
    use Illuminate\Http\JsonResponse;
    use Illuminate\Validation\ValidationException;
    use Symfony\Component\HttpKernel\Exception\AccessDeniedHttpException;
    use Symfony\Component\HttpKernel\Exception\HttpException;
    use Symfony\Component\HttpKernel\Exception\HttpExceptionInterface;
    use Symfony\Component\HttpKernel\Exception\NotFoundHttpException;
    use Throwable;

    use function OaGen\anyString;
    use function OaGen\label;
    use function OaGen\parameters;

    /** As it answers a request for JSON, with debugging off. */
    class Handler implements \Illuminate\Contracts\Debug\ExceptionHandler
    {
        protected $container;
        protected $dontReport = [];
        protected $dontFlash = [];
        private $renderCallbacks = [];
        private $mappers = [];
        private $finalizer;

        public function __construct(mixed $container = null)
        {
            $this->register();
        }

        public function register(): void {}

        public function renderable(callable $renderUsing): static
        {
            $this->renderCallbacks[] = [self::handledBy($renderUsing), $renderUsing];

            return $this;
        }

        public function map(mixed $from, mixed $to = null): static
        {
            $mapper = is_string($to) ? static fn (Throwable $exception) => new $to('', 0, $exception) : $to ?? $from;
            $this->mappers[] = [$to === null ? self::handledBy($from) : [$from], $mapper];

            return $this;
        }

        public function respondUsing(callable $callback): static
        {
            $this->finalizer = $callback;

            return $this;
        }

        /** @return list<class-string> */
        private static function handledBy(callable $callback): array
        {
            return explode('|', parameters($callback)[0]['type'] ?? Throwable::class);
        }

        private static function isAmong(Throwable $exception, array $classes): bool
        {
            foreach ($classes as $class) {
                if (is_a($exception::class, $class, true)) {
                    return true;
                }
            }

            return false;
        }

        public function render(mixed $request, Throwable $e): mixed
        {
            $e = $this->mapException($e);
            if ($this->finalizer === null) {
                return $this->answer($request, $e);
            }

            return ($this->finalizer)(\OaGen\Laravel\toResponse($this->answer($request, $e)), $e, $request);
        }

        /** For a handler that comes from a package which is not there: such packages change bodies, not statuses. */
        public function statusOf(Throwable $e): mixed
        {
            return \OaGen\Laravel\toResponse($this->answer(app('request'), $e))->getStatusCode();
        }

        private function answer(mixed $request, Throwable $e): mixed
        {
            if (method_exists($e, 'render') && $response = $e->render($request)) {
                return $response;
            }
            if ($e instanceof Responsable) {
                return $e->toResponse($request);
            }
            $e = $this->prepareException($e);
            foreach ($this->renderCallbacks as [$classes, $callback]) {
                if (self::isAmong($e, $classes) && ($response = $callback($e, $request)) !== null) {
                    return $response;
                }
            }

            return match (true) {
                is_a($e::class, HttpResponseException::class, true) => $e->getResponse(),
                is_a($e::class, AuthenticationException::class, true) => $this->unauthenticated($request, $e),
                is_a($e::class, ValidationException::class, true)
                    => $this->convertValidationExceptionToResponse($e, $request),
                default => $this->prepareJsonResponse($request, $e),
            };
        }

        protected function mapException(Throwable $e): Throwable
        {
            foreach ($this->mappers as [$classes, $mapper]) {
                if (self::isAmong($e, $classes)) {
                    return $mapper($e);
                }
            }

            return $e;
        }

        protected function prepareException(Throwable $e): Throwable
        {
            return match (true) {
                self::isAmong($e, [ModelNotFoundException::class, 'Illuminate\Database\RecordsNotFoundException'])
                    => new NotFoundHttpException($e->getMessage(), $e),
                is_a($e::class, AuthorizationException::class, true) => $e->hasStatus()
                    ? new HttpException($e->status(), $e->getMessage(), $e)
                    : new AccessDeniedHttpException($e->getMessage(), $e),
                is_a($e::class, \Illuminate\Session\TokenMismatchException::class, true)
                    => new HttpException(419, $e->getMessage(), $e),
                default => $e,
            };
        }

        protected function unauthenticated(mixed $request, AuthenticationException $exception): mixed
        {
            return new JsonResponse(label(['message' => anyString()], 'ErrorMessage'), 401);
        }

        protected function convertValidationExceptionToResponse(ValidationException $e, mixed $request): mixed
        {
            return $e->response ?: $this->invalidJson($request, $e);
        }

        protected function invalid(mixed $request, ValidationException $exception): mixed
        {
            return $this->invalidJson($request, $exception);
        }

        protected function invalidJson(mixed $request, ValidationException $exception): mixed
        {
            $body = label(['message' => anyString(), 'errors' => $exception->errors()], 'ValidationError');

            return new JsonResponse($body, $exception->status);
        }

        protected function renderExceptionResponse(mixed $request, Throwable $e): mixed
        {
            return $this->prepareJsonResponse($request, $e);
        }

        protected function prepareResponse(mixed $request, Throwable $e): mixed
        {
            return $this->prepareJsonResponse($request, $e);
        }

        protected function renderHttpException(Throwable $e): mixed
        {
            return $this->prepareJsonResponse(null, $e);
        }

        protected function convertExceptionToResponse(Throwable $e): mixed
        {
            return $this->prepareJsonResponse(null, $e);
        }

        protected function prepareJsonResponse(mixed $request, Throwable $e): mixed
        {
            return $this->isHttpException($e)
                ? new JsonResponse($this->convertExceptionToArray($e), $e->getStatusCode(), $e->getHeaders())
                : new JsonResponse($this->convertExceptionToArray($e), 500);
        }

        protected function convertExceptionToArray(Throwable $e): array
        {
            return label(['message' => anyString()], 'ErrorMessage');
        }

        protected function isHttpException(Throwable $e): bool
        {
            return is_a($e::class, HttpExceptionInterface::class, true);
        }

        protected function shouldReturnJson(mixed $request, Throwable $e): bool
        {
            return true;
        }

        public function shouldReport(Throwable $e): bool {}

        protected function shouldntReport(Throwable $e): bool {}

        /** The rest is about reporting. */
        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }
}
