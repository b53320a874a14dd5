<?php

namespace Symfony\Bundle\FrameworkBundle\Controller {
    use OaGen\Symfony\Access;
    use OaGen\Symfony\Config;
    use OaGen\Symfony\Container;
    use OaGen\Symfony\CurrentRequest;
    use OaGen\Symfony\Framework;
    use OaGen\Symfony\Normalization;
    use OaGen\Symfony\Security;
    use Symfony\Component\DependencyInjection\ContainerInterface;
    use Symfony\Component\Form\FormFactory;
    use Symfony\Component\HttpFoundation\BinaryFileResponse;
    use Symfony\Component\HttpFoundation\JsonResponse;
    use Symfony\Component\HttpFoundation\RedirectResponse;
    use Symfony\Component\HttpFoundation\Response;
    use Symfony\Component\HttpKernel\Exception\NotFoundHttpException;
    use Symfony\Component\Security\Core\Exception\AccessDeniedException;

    use function OaGen\anyString;

    abstract class AbstractController
    {
        protected ContainerInterface $container;

        protected function json(mixed $data, int $status = 200, array $headers = [], array $context = []): JsonResponse
        {
            $data = Framework::usesSerializer() ? (new Normalization($context))->value($data) : $data;

            return new JsonResponse(json_encode($data), $status, $headers, true);
        }

        protected function file(
            mixed $file,
            ?string $fileName = null,
            string $disposition = 'attachment'
        ): BinaryFileResponse {
            return (new BinaryFileResponse($file))->setContentDisposition($disposition);
        }

        protected function redirect(string $url, int $status = 302): RedirectResponse
        {
            return new RedirectResponse($url, $status);
        }

        protected function redirectToRoute(string $route, array $parameters = [], int $status = 302): RedirectResponse
        {
            return new RedirectResponse($route, $status);
        }

        protected function forward(string $controller, array $path = [], array $query = []): Response
        {
            [$id, $method] = explode('::', "$controller::__invoke");
            $given = $path + [\Symfony\Component\HttpFoundation\Request::class => CurrentRequest::get()];

            return \OaGen\invoke([Container::get($id), $method], $given);
        }

        protected function render(string $view, array $parameters = [], ?Response $response = null): Response
        {
            return ($response ?? new Response())->setContent(anyString());
        }

        protected function renderForm(string $view, array $parameters = [], ?Response $response = null): Response
        {
            return self::render($view, $parameters, $response);
        }

        protected function renderBlock(
            string $view,
            string $block,
            array $parameters = [],
            ?Response $response = null
        ): Response {
            return self::render($view, $parameters, $response);
        }

        protected function stream(string $view, array $parameters = [], ?Response $response = null): Response
        {
            return self::render($view, $parameters, $response);
        }

        protected function renderView(string $view, array $parameters = []): string {}

        protected function generateUrl(string $route, array $parameters = [], int $referenceType = 1): string {}

        protected function addFlash(string $type, mixed $message): void {}

        protected function isCsrfTokenValid(string $id, ?string $token): bool {}

        protected function isGranted(mixed $attribute, mixed $subject = null): bool
        {
            return Security::isGranted($attribute);
        }

        protected function denyAccessUnlessGranted(mixed $attribute, mixed $subject = null, string $message = ''): void
        {
            Access::demand($attribute, $subject);
        }

        protected function getUser(): mixed
        {
            return Security::user();
        }

        protected function createNotFoundException(
            string $message = 'Not Found',
            mixed $previous = null
        ): NotFoundHttpException {
            return new NotFoundHttpException($message, $previous);
        }

        protected function createAccessDeniedException(
            string $message = 'Access Denied.',
            mixed $previous = null
        ): AccessDeniedException {
            return new AccessDeniedException($message, $previous);
        }

        protected function createForm(string $type, mixed $data = null, array $options = []): mixed
        {
            return (new FormFactory())->create($type, $data, $options);
        }

        protected function createFormBuilder(mixed $data = null, array $options = []): mixed
        {
            return (new FormFactory())->createBuilder(data: $data, options: $options);
        }

        protected function getParameter(string $name): mixed
        {
            return Config::parameter($name);
        }

        protected function get(string $id): mixed
        {
            return Container::get($id);
        }

        protected function getDoctrine(): mixed
        {
            return Container::get('doctrine');
        }

        protected function dispatchMessage(object $message, array $stamps = []): mixed
        {
            return (new \Symfony\Component\Messenger\MessageBus())->dispatch($message);
        }
    }

    class RedirectController
    {
        public function __invoke(bool $permanent = false, bool $keepRequestMethod = false): Response
        {
            return new RedirectResponse('', $keepRequestMethod ? ($permanent ? 308 : 307) : ($permanent ? 301 : 302));
        }

        public function redirectAction(bool $permanent = false, bool $keepRequestMethod = false): Response
        {
            return $this($permanent, $keepRequestMethod);
        }

        public function urlRedirectAction(bool $permanent = false, bool $keepRequestMethod = false): Response
        {
            return $this($permanent, $keepRequestMethod);
        }
    }

    class TemplateController
    {
        public function __invoke(int $statusCode = 200): Response
        {
            return new Response(anyString(), $statusCode);
        }

        public function templateAction(int $statusCode = 200): Response
        {
            return $this($statusCode);
        }
    }
}

namespace Symfony\Component\HttpKernel\Controller {
    interface ValueResolverInterface {}

    interface ArgumentValueResolverInterface {}
}

namespace Symfony\Component\HttpKernel\ControllerMetadata {
    class ArgumentMetadata
    {
        const IS_INSTANCEOF = 2;

        public function __construct(private array $parameter) {}

        public function getName(): string
        {
            return $this->parameter['name'];
        }

        public function getType(): ?string
        {
            return $this->parameter['class'] ?? $this->parameter['type'];
        }

        public function isNullable(): bool
        {
            return $this->parameter['nullable'];
        }

        public function isVariadic(): bool
        {
            return false;
        }

        public function hasDefaultValue(): bool
        {
            return $this->parameter['optional'];
        }

        public function getDefaultValue(): mixed
        {
            return $this->parameter['default'];
        }

        public function getAttributes(?string $name = null, int $flags = 0): array
        {
            $found = [];
            foreach ($this->parameter['attributes'] as ['class' => $class, 'arguments' => $arguments]) {
                if ($name === null || $class === $name || is_a($class, $name, true) === true) {
                    $found[] = new $class(...$arguments);
                }
            }

            return $found;
        }

        public function getAttributesOfType(string $name, int $flags = 0): array
        {
            return $this->getAttributes($name);
        }
    }
}
