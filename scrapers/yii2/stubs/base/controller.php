<?php

namespace yii\base;

use OaGen\Yii\Layers;
use Yii;
use yii\helpers\{Inflector, StringHelper};

use function OaGen\{anyString, eachOutcome, isConstant, reflect, unknown, withoutNull};
use function OaGen\Http\{authenticate, credentialsReadBy};
use function OaGen\Support\surely;
use function OaGen\Yii\doing;

class Controller extends Component implements ViewContextInterface
{
    use OaSurroundsActions;

    const EVENT_BEFORE_ACTION = 'beforeAction';
    const EVENT_AFTER_ACTION = 'afterAction';

    public $id = null;
    public $module = null;
    public $defaultAction = 'index';
    public $layout = null;
    public $action = null;
    public $request = null;
    public $response = null;

    public function __construct(string $id, Module $module, array $config = [])
    {
        [$this->id, $this->module] = [$id, $module];
        [$this->request, $this->response] = [Yii::$app->getRequest(), Yii::$app->getResponse()];
        parent::__construct($config);
    }

    public function actions(): array
    {
        return [];
    }

    public function createAction(string $id): mixed
    {
        $id = $id === '' ? $this->defaultAction : $id;
        $actions = $this->actions();
        if (\OaGen\Eloquent\mayHold($actions, $id)) {
            return Yii::createObject($actions[$id], [$id, $this]);
        }
        $method = 'action' . Inflector::id2camel($id);
        $modifiers = strtolower($id) === $id ? reflect($this)['methods'][$method]['modifiers'] ?? 0 : 0;

        return $modifiers & \ReflectionMethod::IS_PUBLIC ? new InlineAction($id, $this, $method) : null;
    }

    public function runAction(string $id, mixed $params = []): mixed
    {
        $action = isConstant($id) ? withoutNull($this->createAction($id)) : null;
        if ($action === null) {
            return unknown('it is not known which action runs');
        }
        if (!$this->oaAdmit($action)) {
            return null;
        }

        return eachOutcome(
            fn (): mixed => $action->runWithParams($params),
            fn (mixed $result): mixed => $this->oaConclude($action, $result),
        );
    }

    /** Passes the filters of each module and of the controller. */
    public function oaAdmit(Action $action): mixed
    {
        $this->action = $action;
        Yii::$app->requestedAction ??= $action;
        [$isAdmitted, $schemes] = credentialsReadBy(function () use ($action): mixed {
            foreach ($this->getModules() as $module) {
                if (!Layers::pass(fn (): mixed => $module->beforeAction($action))) {
                    return false;
                }
            }

            return Layers::pass(fn (): mixed => $this->beforeAction($action));
        });
        if ($schemes !== []) {
            authenticate($schemes);
        }

        // A filter that may refuse says why in the response, or throws. Without either there is nothing to list.
        return surely($this->response->statusCode === 200) ? !surely(!$isAdmitted) : $this->oaRefuse($isAdmitted);
    }

    private function oaRefuse(mixed $isAdmitted): mixed
    {
        if (surely($isAdmitted) || surely(!$isAdmitted)) {
            return $isAdmitted;
        }
        $refuse = fn (mixed $status): mixed => \OaGen\Yii\branch(function () use ($status): void {
            if ($status !== 200) {
                $this->response->setStatusCode($status);
                $this->response->data = withoutNull($this->response->data);
                $this->response->send();
            }
        });
        \OaGen\eachCase($this->response->statusCode, $refuse);
        [$this->response->statusCode, $this->response->data] = [200, null];

        return true;
    }

    public function oaConclude(Action $action, mixed $result): mixed
    {
        $result = $this->afterAction($action, $result);
        foreach (array_reverse($this->getModules()) as $module) {
            $result = $module->afterAction($action, $result);
        }

        return $result;
    }

    public function run(string $route, mixed $params = []): mixed
    {
        return match (strpos($route, '/')) {
            false => $this->runAction($route, $params),
            0 => Yii::$app->runAction(ltrim($route, '/'), $params),
            default => $this->module->runAction($route, $params),
        };
    }

    public function bindActionParams(Action $action, mixed $params): array
    {
        return [];
    }

    public function getModules(): array
    {
        $modules = [];
        for ($module = $this->module; $module !== null; $module = $module->module) {
            $modules = [$module, ...$modules];
        }

        return $modules;
    }

    public function getUniqueId(): string
    {
        return ltrim($this->module->getUniqueId() . "/$this->id", '/');
    }

    public function getRoute(): string
    {
        return $this->action?->getUniqueId() ?? $this->getUniqueId();
    }

    public function getView(): mixed
    {
        return Yii::$app->get('view');
    }

    public function render(string $view, array $params = []): string
    {
        doing('view');

        return anyString();
    }

    public function renderPartial(string $view, array $params = []): string {}

    public function renderContent(string $content): string {}

    public function renderFile(string $file, array $params = []): string {}
}

class Action extends Component
{
    public $id = null;
    public $controller = null;

    public function __construct(string $id, Controller $controller, array $config = [])
    {
        [$this->id, $this->controller] = [$id, $controller];
        parent::__construct($config);
    }

    public function getUniqueId(): string
    {
        return $this->controller->getUniqueId() . "/$this->id";
    }

    public function runWithParams(mixed $params): mixed
    {
        $arguments = $this->controller->bindActionParams($this, $params);
        if (surely(!Layers::pass($this->beforeRun(...)))) {
            return null;
        }

        return $this->run(...$arguments);
    }

    protected function beforeRun(): bool
    {
        return true;
    }

    protected function afterRun(): void {}
}

class InlineAction extends Action
{
    public function __construct(public $id, public $controller, public $actionMethod) {}

    public function runWithParams(mixed $params): mixed
    {
        $arguments = $this->controller->bindActionParams($this, $params);

        return $this->controller->{$this->actionMethod}(...$arguments);
    }
}

class ActionFilter extends Behavior
{
    public $only = [];
    public $except = [];

    public function events(): array
    {
        return [Controller::EVENT_BEFORE_ACTION => 'beforeFilter'];
    }

    public function beforeFilter(ActionEvent $event): void
    {
        if (!$this->isActive($event->action)) {
            return;
        }
        if (\OaGen\isOwnMethod($this, 'afterAction')) {
            $this->owner->on(Controller::EVENT_AFTER_ACTION, [$this, 'afterFilter'], null, false);
        }
        $isValid = $this->beforeAction($event->action);
        $event->isValid = $event->isValid && $isValid;
        $event->handled = surely(!$isValid);
    }

    public function afterFilter(ActionEvent $event): void
    {
        $event->result = $this->afterAction($event->action, $event->result);
    }

    public function beforeAction(Action $action): mixed
    {
        return true;
    }

    public function afterAction(Action $action, mixed $result): mixed
    {
        return $result;
    }

    protected function getActionId(Action $action): string
    {
        $isOfModule = $this->owner instanceof Module;

        return $isOfModule
            ? ltrim(substr($action->getUniqueId(), strlen($this->owner->getUniqueId())), '/')
            : $action->id;
    }

    protected function isActive(Action $action): bool
    {
        return !$this->oaNames($this->except, $action) && (empty($this->only) || $this->oaNames($this->only, $action));
    }

    protected function oaNames(mixed $patterns, Action $action): bool
    {
        foreach ($patterns as $pattern) {
            if (StringHelper::matchWildcard($pattern, $this->getActionId($action))) {
                return true;
            }
        }

        return false;
    }
}
