<?php

// Errors are described as a client that accepts JSON gets them.

namespace OaGen\Slim {
    use Slim\Exception\MethodNotAllowedException;
    use Slim\Exception\NotFoundException;
    use Slim\Exception\SlimException;
    use Slim\Handlers;
    use Throwable;

    use function OaGen\anyString;

    function errorJson(bool $hasDetails, array $more = []): string
    {
        $error = ['message' => anyString()];
        if ($hasDetails) {
            $error['exception'] = \OaGen\listOf([
                'type' => anyString(),
                'code' => \OaGen\anyInt(),
                'message' => anyString(),
                'file' => anyString(),
                'line' => \OaGen\anyInt(),
                ...$more,
            ]);
        }

        return json_encode($error);
    }

    /** The outermost layer in Slim 3, which takes its error handlers from the container. */
    final class ContainerHandlers
    {
        public function __construct(private mixed $container) {}

        public function __invoke(object $request, object $response, Next $next): mixed
        {
            try {
                return $next($request);
            } catch (NotFoundException) {
                return $this->handler('notFoundHandler', Handlers\NotFound::class)($request, $response);
            } catch (MethodNotAllowedException) {
                return $this->handler('notAllowedHandler', Handlers\NotAllowed::class)($request, $response, []);
            } catch (SlimException $exception) {
                return $exception->getResponse();
            } catch (\Exception $exception) {
                return $this->handler('errorHandler', Handlers\Error::class)($request, $response, $exception);
            } catch (Throwable $error) {
                return $this->handler('phpErrorHandler', Handlers\PhpError::class)($request, $response, $error);
            }
        }

        private function handler(string $id, string $default): mixed
        {
            return $this->container->has($id) === true
                ? $this->container->get($id)
                : new $default($this->container->get('settings')['displayErrorDetails'] ?? false);
        }
    }
}

namespace Slim\Middleware {
    use Slim\Handlers\ErrorHandler;
    use Throwable;

    class ErrorMiddleware implements \Psr\Http\Server\MiddlewareInterface
    {
        private $handlers = [];
        private $familyHandlers = [];
        private $defaultHandler = null;

        public function __construct(private mixed $resolver, mixed $responseFactory, private bool $hasDetails) {}

        public function process(object $request, object $handler): mixed
        {
            try {
                return $handler->handle($request);
            } catch (Throwable $exception) {
                return $this->handleException($request, $exception);
            }
        }

        public function handleException(object $request, Throwable $exception): mixed
        {
            return $this->getErrorHandler(get_class($exception))($request, $exception, $this->hasDetails, false, false);
        }

        public function getErrorHandler(string $type): mixed
        {
            $handler = $this->handlers[$type] ?? null;
            foreach ($this->familyHandlers as $class => $familyHandler) {
                $handler ??= is_a($type, $class, true) ? $familyHandler : null;
            }

            return $this->resolver->resolve($handler ?? $this->defaultHandler ?? $this->getDefaultErrorHandler());
        }

        public function getDefaultErrorHandler(): mixed
        {
            $this->defaultHandler ??= new ErrorHandler($this->resolver, new \OaGen\Slim\ResponseFactory());

            return $this->resolver->instance($this->defaultHandler);
        }

        public function setDefaultErrorHandler(mixed $handler): self
        {
            $this->defaultHandler = $handler;

            return $this;
        }

        public function setErrorHandler(mixed $typeOrTypes, mixed $handler, bool $handleSubclasses = false): self
        {
            foreach ((array) $typeOrTypes as $type) {
                if ($handleSubclasses) {
                    $this->familyHandlers[$type] = $handler;
                } else {
                    $this->handlers[$type] = $handler;
                }
            }

            return $this;
        }
    }
}

namespace Slim\Error {
    abstract class AbstractErrorRenderer implements \Slim\Interfaces\ErrorRendererInterface
    {
        protected function getErrorTitle(\Throwable $exception): string {}

        protected function getErrorDescription(\Throwable $exception): string {}
    }
}

namespace Slim\Error\Renderers {
    class JsonErrorRenderer extends \Slim\Error\AbstractErrorRenderer
    {
        public function __invoke(\Throwable $exception, bool $displayErrorDetails): string
        {
            return \OaGen\Slim\errorJson($displayErrorDetails);
        }
    }
}

namespace Slim\Handlers {
    use OaGen\Psr\Stream;
    use Slim\Error\Renderers\JsonErrorRenderer;
    use Slim\Exception\HttpException;
    use Throwable;

    use function OaGen\anyString;

    class ErrorHandler implements \Slim\Interfaces\ErrorHandlerInterface
    {
        protected $errorRenderers = ['application/json' => JsonErrorRenderer::class];
        protected $contentType = 'application/json';
        protected $displayErrorDetails = false;
        protected $logErrors = false;
        protected $logErrorDetails = false;
        protected $request;
        protected $exception;
        protected $method;
        protected $statusCode;

        public function __construct(
            protected mixed $callableResolver,
            protected mixed $responseFactory,
            protected mixed $logger = null,
        ) {}

        public function __invoke(object $request, Throwable $exception, bool $displayErrorDetails): mixed
        {
            [$this->request, $this->exception, $this->method] = [$request, $exception, $request->getMethod()];
            $this->displayErrorDetails = $displayErrorDetails;
            $this->statusCode = $this->determineStatusCode();

            return $this->respond();
        }

        public function forceContentType(?string $contentType): void
        {
            $this->contentType = $contentType ?? $this->contentType;
        }

        public function registerErrorRenderer(string $contentType, mixed $errorRenderer): void
        {
            $this->errorRenderers[$contentType] = $errorRenderer;
        }

        public function setDefaultErrorRenderer(string $contentType, mixed $errorRenderer): void {}

        public function setLogErrorRenderer(mixed $logErrorRenderer): void {}

        protected function determineStatusCode(): int
        {
            return $this->exception instanceof HttpException ? $this->exception->getCode() : 500;
        }

        protected function determineContentType(object $request): ?string
        {
            return $this->contentType;
        }

        protected function determineRenderer(): mixed
        {
            return $this->callableResolver->resolve($this->errorRenderers[$this->contentType] ?? anyString(...));
        }

        protected function writeToErrorLog(): void {}

        protected function logError(string $error): void {}

        protected function respond(): mixed
        {
            $response = (new \OaGen\Slim\ResponseFactory())->createResponse($this->statusCode);
            $response->getBody()->write($this->determineRenderer()($this->exception, $this->displayErrorDetails));

            return $response->withHeader('Content-Type', $this->contentType);
        }
    }

    abstract class AbstractHandler
    {
        protected function determineContentType(object $request): string
        {
            return 'application/json';
        }

        protected function oaAnswer(object $response, int $status, string $json): object
        {
            return $response->withStatus($status)->withBody(Stream::holding($json));
        }
    }

    class NotFound extends AbstractHandler
    {
        public function __invoke(object $request, object $response): object
        {
            return $this->oaAnswer($response, 404, $this->renderJsonNotFoundOutput());
        }

        protected function renderJsonNotFoundOutput(): string
        {
            return json_encode(['message' => anyString()]);
        }
    }

    class NotAllowed extends AbstractHandler
    {
        public function __invoke(object $request, object $response, array $methods): object
        {
            return $this->oaAnswer($response, 405, json_encode(['message' => anyString()]));
        }
    }

    abstract class AbstractError extends AbstractHandler
    {
        protected $displayErrorDetails = false;

        public function __construct(mixed $displayErrorDetails = false)
        {
            $this->displayErrorDetails = (bool) $displayErrorDetails;
        }

        protected function writeToErrorLog(Throwable $throwable): void {}

        protected function logError(string $message): void {}
    }

    class Error extends AbstractError
    {
        public function __invoke(object $request, object $response, Throwable $exception): object
        {
            return $this->oaAnswer($response, 500, $this->renderJsonErrorMessage($exception));
        }

        protected function renderJsonErrorMessage(Throwable $exception): string
        {
            $more = ['trace' => \OaGen\listOf(anyString())];

            return \OaGen\Slim\errorJson($this->displayErrorDetails, $more);
        }
    }

    class PhpError extends Error {}
}
