<?php

// friendsofsymfony/rest-bundle: its classes. `rest-listeners.php` has what it does around an action.

namespace FOS\RestBundle\Context {
    final class Context
    {
        public $oaGroups = null;
        public $oaSerializesNull = null;
        public $oaVersion = null;
        public $oaChecksDepth = false;
        public $oaStrategies = [];

        public function __construct(public array $oaAttributes = []) {}

        public function setGroups(?array $groups = null): self
        {
            $this->oaGroups = $groups;

            return $this;
        }

        public function addGroups(array $groups): self
        {
            return $this->setGroups(array_merge($this->oaGroups ?? [], $groups));
        }

        public function addGroup(string $group): self
        {
            return $this->addGroups([$group]);
        }

        public function getGroups(): ?array
        {
            return $this->oaGroups;
        }

        public function setAttribute(string $key, mixed $value): self
        {
            $this->oaAttributes[$key] = $value;

            return $this;
        }

        public function addExclusionStrategy(object $exclusionStrategy): void
        {
            $this->oaStrategies[] = $exclusionStrategy;
        }

        public function __call(string $method, array $arguments): self
        {
            match ($method) {
                'setSerializeNull' => $this->oaSerializesNull = $arguments[0],
                'setVersion' => $this->oaVersion = $arguments[0],
                'enableMaxDepth' => $this->oaChecksDepth = true,
                default => null,
            };

            return $this;
        }
    }
}

namespace FOS\RestBundle\View {
    use FOS\RestBundle\Context\Context;
    use OaGen\Symfony\Config;
    use OaGen\Symfony\RestView;
    use Symfony\Component\Form\Form;
    use Symfony\Component\HttpFoundation\Response;

    use function OaGen\Support\surely;
    use function OaGen\{anyString, eachCase, isKnown};

    final class View
    {
        private Context $context;
        private Response $response;

        public function __construct(private mixed $data = null, private ?int $statusCode = null, array $headers = [])
        {
            $this->context = new Context();
            $this->response = new Response('', 200, $headers);
        }

        public function __assume(): void
        {
            self::__construct(\OaGen\unknown('only the class of the view is known'), 200);
        }

        public static function create(mixed $data = null, ?int $statusCode = null, array $headers = []): self
        {
            return new self($data, $statusCode, $headers);
        }

        public static function createRedirect(string $url, int $statusCode = 302, array $headers = []): self
        {
            return (new self(null, $statusCode, $headers))->setLocation($url);
        }

        public static function createRouteRedirect(string $route, array $parameters = [], int $statusCode = 302): self
        {
            return self::createRedirect($route, $statusCode);
        }

        public function getData(): mixed
        {
            return $this->data;
        }

        public function setData(mixed $data): self
        {
            $this->data = $data;

            return $this;
        }

        public function getStatusCode(): ?int
        {
            return $this->statusCode;
        }

        public function setStatusCode(?int $code): self
        {
            $this->statusCode = $code ?? $this->statusCode;

            return $this;
        }

        public function getContext(): Context
        {
            return $this->context;
        }

        public function setContext(Context $context): self
        {
            $this->context = $context;

            return $this;
        }

        public function getResponse(): Response
        {
            return $this->response;
        }

        public function setHeader(string $name, mixed $value): self
        {
            $this->response->headers->set($name, $value);

            return $this;
        }

        public function setHeaders(array $headers): self
        {
            $this->response->headers->replace($headers);

            return $this;
        }

        public function setLocation(?string $location): self
        {
            return $this->setHeader('Location', anyString());
        }

        public function setRoute(?string $route): self
        {
            return $this->setLocation($route);
        }

        public function __call(string $method, array $arguments): self
        {
            return $this;
        }
    }

    interface ViewHandlerInterface
    {
        const OA_IMPLEMENTATION = ViewHandler::class;
    }

    interface ConfigurableViewHandlerInterface extends ViewHandlerInterface
    {
        const OA_IMPLEMENTATION = ViewHandler::class;
    }

    final class ViewHandler implements ConfigurableViewHandlerInterface
    {
        public function handle(View $view, mixed $request = null): Response
        {
            return eachCase($view->getData(), static function (mixed $data) use ($view): Response {
                $form = isKnown($data) && is_array($data) && \OaGen\isKnown($data['form'] ?? null)
                    ? $data['form'] ?? null
                    : $data;
                $status = $view->getStatusCode();
                if (surely($form instanceof Form)) {
                    [$data, $status] = [$form, RestView::code('fos_rest.view.failed_validation') ?? 400];
                }
                $isEmpty = surely($data === null) && !Config::get('fos_rest.view.serialize_null');
                $status ??= $isEmpty ? RestView::code('fos_rest.view.empty_content') ?? 204 : 200;
                $content = $isEmpty ? '' : RestView::serialize($data, $view->getContext());

                return new Response($content, $status, $view->getResponse()->headers->headers);
            });
        }

        public function createResponse(View $view, mixed $request, string $format): Response
        {
            return $this->handle($view);
        }
    }
}

namespace FOS\RestBundle\Controller {
    use FOS\RestBundle\View\View;
    use Symfony\Component\HttpFoundation\Response;

    trait ControllerTrait
    {
        protected function view(mixed $data = null, ?int $statusCode = null, array $headers = []): View
        {
            return new View($data, $statusCode, $headers);
        }

        protected function redirectView(string $url, int $statusCode = 302, array $headers = []): View
        {
            return View::createRedirect($url, $statusCode, $headers);
        }

        protected function routeRedirectView(string $route, array $parameters = [], int $statusCode = 201): View
        {
            return View::createRedirect($route, $statusCode);
        }

        protected function getViewHandler(): mixed
        {
            return \OaGen\Symfony\Container::get('fos_rest.view_handler');
        }

        protected function handleView(View $view): Response
        {
            return $this->getViewHandler()->handle($view);
        }
    }

    abstract class AbstractFOSRestController extends \Symfony\Bundle\FrameworkBundle\Controller\AbstractController
    {
        use ControllerTrait;
    }
}

namespace FOS\RestBundle\Controller\Annotations {
    class Route extends \Symfony\Component\Routing\Attribute\Route {}

    abstract class OaGenVerb extends Route
    {
        public function __construct(mixed ...$arguments)
        {
            parent::__construct(...$arguments);
            $this->oaSettings['methods'] = $this->oaSettings['methods'] ?: \OaGen\Support\baseName(static::class);
        }
    }

    class Get extends OaGenVerb {}
    class Head extends OaGenVerb {}
    class Post extends OaGenVerb {}
    class Put extends OaGenVerb {}
    class Patch extends OaGenVerb {}
    class Delete extends OaGenVerb {}
    class Options extends OaGenVerb {}
}

namespace FOS\RestBundle\Request {
    use OaGen\Symfony\RestParameters;

    interface ParamFetcherInterface
    {
        const OA_IMPLEMENTATION = ParamFetcher::class;
    }

    final class ParamFetcher implements ParamFetcherInterface
    {
        public function get(string $name, ?bool $strict = null): mixed
        {
            return RestParameters::fetch($name, $strict);
        }

        public function all(?bool $strict = null): array
        {
            $all = [];
            foreach (RestParameters::$declared as $name => $_) {
                $all[$name] = RestParameters::fetch($name, $strict);
            }

            return $all;
        }
    }
}

namespace FOS\RestBundle\Serializer\Normalizer {
    class FlattenExceptionHandler
    {
        public function serializeToJson(mixed ...$arguments): array
        {
            return \OaGen\Symfony\RestView::error();
        }
    }
}
