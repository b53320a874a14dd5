<?php

namespace yii\web;

use Throwable;
use Yii;
use yii\base\{Action, InlineAction, UserException};

use function OaGen\{anyBool, anyFloat, anyInt, anyString, data, generalize, inputPath, isKnown, label, listOf};
use function OaGen\{mayThrow, parameters, unknown};
use function OaGen\Http\field;
use function OaGen\Support\surely;
use function OaGen\Yii\aside;

class Application extends \yii\base\Application
{
    public $defaultRoute = 'site';
    public $catchAll = null;

    public function coreComponents(): array
    {
        return parent::coreComponents() + [
            'request' => ['class' => Request::class],
            'response' => ['class' => Response::class],
            'session' => ['class' => Session::class],
            'user' => ['class' => User::class],
            'errorHandler' => ['class' => ErrorHandler::class],
        ];
    }

    protected function bootstrap(): void
    {
        // These hold the state of a request, so each must be one object on every path.
        foreach (['request', 'response', 'user', 'errorHandler', 'urlManager'] as $id) {
            $component = \OaGen\attempt(fn (): mixed => $this->get($id));
            if (!isKnown($component) || !$component instanceof \yii\base\Component) {
                $own = $this->getComponents()[$id];
                $this->set($id, $this->coreComponents()[$id] + (isKnown($own) && is_array($own) ? $own : []));
                $this->get($id);
            }
        }
        parent::bootstrap();
    }

    public function getHomeUrl(): string {}
}

class Controller extends \yii\base\Controller
{
    public $enableCsrfValidation = true;
    public $actionParams = [];

    public function beforeAction(Action $action): mixed
    {
        $isAdmitted = parent::beforeAction($action);
        $request = Yii::$app->getRequest();
        $isSafe = in_array($request->getMethod(), ['GET', 'HEAD', 'OPTIONS'], true);
        if ($this->enableCsrfValidation && $request->enableCsrfValidation && !$isSafe) {
            mayThrow(new BadRequestHttpException(anyString()));
        }

        return $isAdmitted;
    }

    public function bindActionParams(Action $action, mixed $params): array
    {
        $matched = Yii::$app->getRequest()->oaRouteParams();
        $arguments = [];
        $method = $action instanceof InlineAction ? [$this, $action->actionMethod] : [$action, 'run'];
        foreach (parameters($method) as $wanted) {
            $name = $wanted['name'];
            $arguments[] = $this->actionParams[$name] = match (true) {
                array_key_exists($name, $matched) => $matched[$name],
                $wanted['class'] !== null => $this->oaService($name, $wanted['class']),
                default => $this->oaArgument($wanted, $params),
            };
        }

        return $arguments;
    }

    private function oaService(string $name, string $class): mixed
    {
        $component = surely($this->module->has($name)) ? $this->module->get($name) : null;

        return surely($component instanceof $class) ? $component : Yii::$container->oaService($class);
    }

    private function oaArgument(array $wanted, mixed $params): mixed
    {
        $given = (\OaGen\Yii\inputIn($params) ?? $params)[$wanted['name']] ?? $wanted['default'];
        $place = inputPath($given);
        if ($place === null) {
            return $given;
        }
        $like = match ($wanted['type']) {
            'int' => anyInt(),
            'float' => anyFloat(),
            'bool' => anyBool(),
            'string' => anyString(),
            'array' => listOf(unknown('the parameter is a bare `array`')),
            default => null,
        };
        field($place[0], $place[1], $like, [], !$wanted['optional']);
        if (!$wanted['optional'] || in_array($wanted['type'], ['int', 'float', 'bool'], true)) {
            mayThrow(new BadRequestHttpException(anyString()));
        }

        return $given;
    }

    public function asJson(mixed $data): Response
    {
        return $this->oaAnswer(Response::FORMAT_JSON, $data);
    }

    public function asXml(mixed $data): Response
    {
        return $this->oaAnswer(Response::FORMAT_XML, $data);
    }

    private function oaAnswer(string $format, mixed $data): Response
    {
        $response = Yii::$app->getResponse();
        [$response->format, $response->data] = [$format, $data];

        return $response;
    }

    public function redirect(mixed $url, int $statusCode = 302): Response
    {
        return Yii::$app->getResponse()->redirect($url, $statusCode);
    }

    public function goHome(): Response
    {
        return $this->redirect('');
    }

    public function goBack(mixed $defaultUrl = null): Response
    {
        return $this->redirect('');
    }

    public function refresh(string $anchor = ''): Response
    {
        return $this->redirect('');
    }

    public function renderAjax(string $view, array $params = []): string
    {
        return $this->render($view, $params);
    }
}

class ErrorHandler extends \yii\base\ErrorHandler
{
    public $errorAction = null;

    protected function renderException(Throwable $exception): void
    {
        $response = Yii::$app->getResponse();
        [$response->isSent, $response->stream, $response->content] = [false, null, null];
        $response->setStatusCodeByException($exception);
        if (!surely($response->format === Response::FORMAT_HTML || $response->format === Response::FORMAT_RAW)) {
            $response->data = $this->convertExceptionToArray($exception);
        } else {
            [$response->format, $response->data, $response->statusCode] = $this->oaErrorPage($response);
        }
        $response->send();
    }

    /** What the error action reads of the request says nothing of the operation that failed. */
    private function oaErrorPage(Response $response): array
    {
        $page = $this->errorAction === null ? null : aside(function () use ($response): array {
            $result = Yii::$app->runAction($this->errorAction);
            $data = isKnown($result) && $result instanceof Response ? $result->data : $result;

            return [$response->format, data($data), $response->statusCode];
        });

        return $page ?? [$response->format, anyString(), $response->statusCode];
    }

    protected function convertExceptionToArray(Throwable $exception): array
    {
        if (!$exception instanceof UserException) {
            $exception = new HttpException(500);
        }
        $error = [
            'name' => anyString(),
            'message' => generalize($exception->getMessage()),
            'code' => $exception->getCode(),
        ];
        if ($exception instanceof HttpException) {
            $error['status'] = $exception->statusCode;
        }

        return label($error, 'ErrorMessage');
    }
}

class ErrorAction extends Action
{
    public function run(): string {}
}

class ViewAction extends Action
{
    public function run(): string {}
}

class View extends \yii\base\Component
{
    public $params = [];

    public function render(string $view, array $params = []): string {}

    public function renderFile(string $viewFile, array $params = []): string {}
}
