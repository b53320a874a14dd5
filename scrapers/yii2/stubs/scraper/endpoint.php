<?php

namespace OaGen\Yii;

use Throwable;
use Yii;
use yii\base\{Application, ExitException, Model};
use yii\db\BaseActiveRecord;
use yii\web\{HttpException, Response};

use function OaGen\{eachCase, input, isKnown, isOwnMethod, withoutNull};
use function OaGen\Http\{authenticate, credentialsReadBy};
use function OaGen\Support\surely;

class Endpoint extends \OaGen\Http\Endpoint
{
    /** The action whose result has yet to pass `afterAction()`. */
    private $running = null;

    private $isOpen = false;

    public function __construct(private Site $site, private array $row, string $base)
    {
        $action = $row['action'];
        $this->path = "$base/{$row['path']}";
        $this->shorterPaths = array_map(fn (string $path): string => "$base/$path", $row['shorterPaths']);
        [$this->patterns, $this->domain, $this->handler] = [$row['patterns'], $row['domain'], $action['handler']];
        if ($action['handler'][0] !== $action['controller']) {
            $this->name = basename(dirname($action['route'])) . '.' . basename($action['route']);
            // An action's own audience must not be lost to its controller's.
            $hasAudience = docTag($action['handler'][0], 'OA-Partial-Tags') !== null;
            $this->controller = $hasAudience ? null : $action['controller'];
        }
    }

    public function prepare(): bool
    {
        $this->methods = array_values(array_intersect($this->row['verbs'] ?? $this->usualVerbs(), $this->row['open']));
        $isUnderApi = preg_match('~/(api|v\d+)/~', $this->path) === 1;
        $this->isApi = ($this->row['action']['isApi'] || $isUnderApi) && $this->methods !== ['OPTIONS'];

        return $this->methods !== [];
    }

    /** Where every verb is let through, those that the action's code is written for. */
    private function usualVerbs(): array
    {
        $does = doings(fn (): mixed => $this->respond(null));
        $asked = array_values(array_intersect(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'], array_keys($does)));
        $hasBody = isset($does['body']) || isset($does['file']);
        $takesBody = $hasBody && array_intersect($asked, ['PUT', 'PATCH']) === [];

        return array_unique([
            ...(!$hasBody || isset($does['view']) || isset($does['list']) ? ['GET'] : []),
            ...($takesBody || (!$hasBody && isset($does['write'])) ? ['POST'] : []),
            ...$asked,
            ...(isset($does['OPTIONS']) ? ['OPTIONS'] : []),
        ]);
    }

    public function respond(?string $method): mixed
    {
        Layers::$skipsBlocking = $this->skipsBlockingLayers;
        [$controller, $id] = $this->open($method);
        $parameters = Yii::$app->getRequest()->getQueryParams();
        if (isOwnMethod($controller, 'runAction')) {
            return $controller->runAction($id, $parameters);
        }
        $action = withoutNull($controller->createAction($id));
        if (!$controller->oaAdmit($action)) {
            return null;
        }
        $this->running = $action;

        return $action->runWithParams($parameters);
    }

    /** @return array{\yii\web\Controller, string} */
    private function open(?string $method): array
    {
        $this->site->enter();
        $this->isOpen = true;
        $parameters = $this->row['defaults'];
        foreach ($this->patterns as $name => $_) {
            $hasDefault = array_key_exists($name, $parameters);
            $parameters[$name] = $hasDefault ? input('path')[$name] ?? $parameters[$name] : input('matched')[$name];
        }
        $path = preg_replace('/\{[^}]*\}/', '1', $this->row['path']);
        Yii::$app->getRequest()->oaAddress($method, $path, $parameters);
        Yii::$app->requestedRoute = $this->row['action']['route'];
        [$found, $schemes] = credentialsReadBy(function (): mixed {
            Yii::$app->trigger(Application::EVENT_BEFORE_REQUEST);

            return withoutNull(Yii::$app->createController($this->row['action']['route']) ?: null);
        });
        if ($schemes !== []) {
            authenticate($schemes);
        }
        Yii::$app->controller = $found[0];

        return $found;
    }

    /** What a docblock says of an action starts from before the request. */
    private function catchUp(): void
    {
        if ($this->isOpen === false) {
            [$controller, $id] = $this->open($this->methods[0]);
            $this->running = withoutNull($controller->createAction($id));
            $controller->oaAdmit($this->running);
        }
    }

    public function reply(mixed $result): void
    {
        $this->catchUp();
        if (
            !isKnown($result)
            || !$result instanceof Model
            || surely($result->hasErrors())
            || surely(!$result->hasErrors())
        ) {
            $this->finish($result);

            return;
        }
        // A status that is set after `save()` succeeds belongs to the model without errors.
        $response = Yii::$app->getResponse();
        $set = withoutNull(
            eachCase($response->getStatusCode(), fn (mixed $code): mixed => $code > 200 && $code < 300 ? $code : null)
        );
        branch(function () use ($result, $response, $set): void {
            $result->clearErrors();
            if ($result instanceof BaseActiveRecord) {
                $result->oaSucceed();
            }
            $response->setStatusCode($set ?? 200);
            $this->finish($result);
        });
        $result->addError('');
        $this->finish($result);
    }

    private function finish(mixed $result): void
    {
        $action = withoutNull($this->running);
        $result = $action === null ? $result : $action->controller->oaConclude($action, $result);
        eachCase($result, fn (mixed $one): mixed => branch(function () use ($one): void {
            $isResponse = isKnown($one) && $one instanceof Response;
            $response = $isResponse ? $one : Yii::$app->getResponse();
            if (!$isResponse && (!isKnown($one) || $one !== null)) {
                $response->data = $one;
            }
            Yii::$app->trigger(Application::EVENT_AFTER_REQUEST);
            $response->send();
        }));
    }

    public function rescue(Throwable $exception): void
    {
        $this->catchUp();
        if (!surely($exception instanceof ExitException)) {
            // Any code may fail, so a server error is listed only where the application throws one on purpose.
            Response::$oaListsServerErrors = surely($exception instanceof HttpException);
            Yii::$app->getErrorHandler()->handleException($exception);
        }
    }

    public function exited(mixed $argument): void
    {
        if (!surely(Yii::$app->getResponse()->isSent)) {
            parent::exited($argument);
        }
    }
}
