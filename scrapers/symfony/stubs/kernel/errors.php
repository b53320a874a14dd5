<?php

namespace OaGen\Symfony {
    use Symfony\Component\ErrorHandler\Exception\FlattenException;
    use Symfony\Component\HttpFoundation\Exception\RequestExceptionInterface;
    use Symfony\Component\HttpFoundation\Response;
    use Symfony\Component\HttpKernel\Attribute\WithHttpStatus;
    use Symfony\Component\HttpKernel\Event\ExceptionEvent;
    use Symfony\Component\HttpKernel\Exception\HttpException;
    use Symfony\Component\HttpKernel\Exception\HttpExceptionInterface;
    use Symfony\Component\Validator\Exception\ValidationFailedException;
    use Throwable;

    use function OaGen\{anyInt, anyString, eachCase, isConstant, label};

    /** From an exception to its response, in the order of the listeners of `kernel.exception`. */
    final class Errors
    {
        const FIREWALL_PRIORITY = 1;

        public static function answer(Throwable $exception): void
        {
            $event = new ExceptionEvent($exception);
            if (!Listeners::notify('kernel.exception', $event, above: self::FIREWALL_PRIORITY)) {
                eachCase($event->getThrowable(), static function (object $thrown): void {
                    eachCase(
                        Security::translate($thrown),
                        static fn (mixed $left) => $left && self::answerLater($left)
                    );
                });
            }
        }

        private static function answerLater(Throwable $exception): void
        {
            $event = new ExceptionEvent(self::withStatus($exception));
            if (!Listeners::notify('kernel.exception', $event, upTo: self::FIREWALL_PRIORITY)) {
                eachCase($event->getThrowable(), self::render(...));
            }
        }

        private static function withStatus(Throwable $exception): Throwable
        {
            $status = null;
            foreach (Config::get('framework.exceptions') ?? [] as $class => $settings) {
                if (($exception instanceof $class) === true) {
                    $status ??= $settings['status_code'] ?? null;
                }
            }
            $given = [];
            if (!$exception instanceof HttpExceptionInterface) {
                foreach ([$exception::class, ...class_parents($exception), ...class_implements($exception)] as $class) {
                    $given = $given ?: named(
                        notes($class, null, WithHttpStatus::class)[0] ?? null,
                        'statusCode',
                        'headers'
                    );
                }
            }
            $status ??= $given['statusCode'] ?? null;
            if (str_starts_with($exception::class, 'Pagerfanta\\') && Framework::has('babdev/pagerfanta-bundle')) {
                $status ??= 404;
            }

            return $status === null
                ? $exception
                : new HttpException($status, $exception->getMessage(), $exception, $given['headers'] ?? []);
        }

        public static function statusOf(mixed $exception): int
        {
            return match (true) {
                $exception instanceof HttpExceptionInterface => $exception->getStatusCode(),
                $exception instanceof RequestExceptionInterface => 400,
                default => 500,
            };
        }

        /** Any code can fail. That is worth a 500 in the document only where the application says so itself. */
        public static function send(mixed $response, mixed $exception): void
        {
            $status = $response->getStatusCode();
            if (!isConstant($status) || $status !== 500 || $exception instanceof HttpExceptionInterface) {
                Listeners::send($response);
            }
        }

        private static function render(Throwable $exception): void
        {
            $flat = FlattenException::createFromThrowable($exception);
            $context = ['exception' => $exception, 'debug' => false];
            if (RestView::rendersErrors()) {
                $flat->setStatusCode(RestView::statusOf($exception) ?? $flat->getStatusCode());
                $content = RestView::serialize($flat, new \FOS\RestBundle\Context\Context($context));
            } else {
                $content = Framework::usesSerializer()
                    ? json_encode((new Normalization($context))->value($flat))
                    : anyString();
            }
            self::send(new Response($content, $flat->getStatusCode(), $flat->getHeaders()), $exception);
        }

        /** What `ProblemNormalizer` writes. */
        public static function problem(mixed $exception): array
        {
            $problem = ['type' => anyString(), 'title' => anyString(), 'status' => anyInt(), 'detail' => anyString()];
            $cause = $exception instanceof HttpExceptionInterface ? $exception->getPrevious() : null;

            return ($cause instanceof ValidationFailedException) === true
                ? label($problem + ['violations' => Normalization::violations()['violations']], 'ValidationProblem')
                : label($problem, 'Problem');
        }
    }
}

namespace Symfony\Component\ErrorHandler\Exception {
    use Symfony\Component\HttpKernel\Exception\HttpExceptionInterface;

    class FlattenException
    {
        private $exception;
        private $status;

        public static function createFromThrowable(\Throwable $exception, ?int $statusCode = null): static
        {
            $flat = new static();
            $flat->exception = $exception;

            return $flat->setStatusCode($statusCode ?? \OaGen\Symfony\Errors::statusOf($exception));
        }

        public static function create(\Throwable $exception, ?int $statusCode = null): static
        {
            return self::createFromThrowable($exception, $statusCode);
        }

        public function getStatusCode(): int
        {
            return $this->status;
        }

        public function setStatusCode(int $code): static
        {
            $this->status = $code;

            return $this;
        }

        public function getHeaders(): array
        {
            return $this->exception instanceof HttpExceptionInterface ? $this->exception->getHeaders() : [];
        }

        public function getClass(): string
        {
            return $this->exception::class;
        }

        public function getMessage(): string {}

        public function getStatusText(): string {}

        public function getCode(): int {}
    }
}
