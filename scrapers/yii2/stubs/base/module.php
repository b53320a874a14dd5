<?php

namespace yii\base;

use Yii;
use yii\di\ServiceLocator;
use yii\helpers\{ArrayHelper, Inflector};

use function OaGen\{attempt, isConstant, isKnown, unknown};
use function OaGen\Http\configOverrides;
use function OaGen\Support\surely;

/** What a module and a controller do around an action. */
trait OaSurroundsActions
{
    public function beforeAction(Action $action): mixed
    {
        $event = new ActionEvent($action);
        $this->trigger('beforeAction', $event);

        return $event->isValid;
    }

    public function afterAction(Action $action, mixed $result): mixed
    {
        $event = new ActionEvent($action);
        $event->result = $result;
        $this->trigger('afterAction', $event);

        return $event->result;
    }
}

class Module extends ServiceLocator
{
    use OaSurroundsActions;

    const EVENT_BEFORE_ACTION = 'beforeAction';
    const EVENT_AFTER_ACTION = 'afterAction';

    public $params = [];
    public $id = null;
    public $module = null;
    public $layout = null;
    public $controllerMap = [];
    public $controllerNamespace = null;
    public $defaultRoute = 'default';
    private $oaModules = [];
    private $oaBasePath = null;

    public function __construct(string $id, ?Module $parent = null, array $config = [])
    {
        [$this->id, $this->module] = [$id, $parent];
        parent::__construct($config);
    }

    public function init(): void
    {
        $this->controllerNamespace ??= substr(static::class, 0, (int) strrpos(static::class, '\\')) . '\controllers';
    }

    public static function getInstance(): mixed
    {
        return Yii::$app->loadedModules[static::class] ?? unknown('the module is not loaded');
    }

    public static function setInstance(?Module $instance): void
    {
        Yii::$app->loadedModules[static::class] = $instance;
    }

    public function getUniqueId(): string
    {
        return $this->module === null ? $this->id : ltrim($this->module->getUniqueId() . "/$this->id", '/');
    }

    public function getBasePath(): string
    {
        return $this->oaBasePath ?? dirname(\OaGen\reflect($this)['file']);
    }

    public function setBasePath(string $path): void
    {
        $this->oaBasePath = Yii::getAlias($path);
    }

    public function getViewPath(): string {}

    public function getControllerPath(): string {}

    public function getVersion(): string {}

    public function setAliases(array $aliases): void
    {
        foreach ($aliases as $name => $alias) {
            Yii::setAlias($name, $alias);
        }
    }

    public function has(string $id, bool $checkInstance = false): bool
    {
        return parent::has($id) || ($this->module !== null && $this->module->has($id));
    }

    public function get(string $id, bool $throwException = true): mixed
    {
        $isInherited = $this->module !== null && !parent::has($id);

        return $isInherited ? $this->module->get($id, $throwException) : parent::get($id, $throwException);
    }

    public function hasModule(string $id): bool
    {
        return str_contains($id, '/') ? $this->getModule($id) !== null : isset($this->oaModules[$id]);
    }

    public function getModule(string $id, bool $load = true): mixed
    {
        if (!isConstant($id)) {
            return unknown('the module is chosen at run time');
        }
        if (str_contains($id, '/')) {
            [$outer, $inner] = explode('/', $id, 2);

            return $this->getModule($outer)?->getModule($inner, $load);
        }
        if (surely(!isset($this->oaModules[$id]))) {
            return null;
        }
        if (surely(is_object($this->oaModules[$id][1]))) {
            return $this->oaModules[$id][1];
        }
        $config = $this->oaModules[$id][0];
        $module = isKnown($config) && $config instanceof self ? $config : Yii::createObject($config, [$id, $this]);
        $this->oaModules[$id] = [$config, $module];
        if (isKnown($module) && $module instanceof self) {
            $module::setInstance($module);
        }

        return $module;
    }

    public function setModule(string $id, mixed $module): void
    {
        if (isConstant($id)) {
            $this->oaModules[$id] = [$module, null];
        }
    }

    public function getModules(bool $loadedOnly = false): array
    {
        return array_map(fn (array $module): mixed => $module[1] ?? $module[0], $this->oaModules);
    }

    public function setModules(array $modules): void
    {
        foreach ($modules as $id => $module) {
            $this->setModule($id, $module);
        }
    }

    public function oaModuleIds(): array
    {
        return \OaGen\Support\mapEach($this->oaModules, fn (mixed $module, string $id): string => $id);
    }

    public function runAction(string $route, mixed $params = []): mixed
    {
        [$controller, $id] = (isConstant($route) ? $this->createController($route) : null) ?: [null, null];
        if ($controller === null) {
            return unknown('it is not known which action runs');
        }

        return $controller->runAction($id, $params);
    }

    public function createController(string $route): array|false
    {
        [$id, $rest] = explode('/', trim($route === '' ? $this->defaultRoute : $route, '/'), 2) + ['', ''];
        if (!surely(!isset($this->controllerMap[$id])) && isKnown($this->controllerMap[$id])) {
            return [Yii::createObject($this->controllerMap[$id], [$id, $this]), $rest];
        }
        $module = $this->getModule($id);
        if ($module !== null) {
            return isKnown($module) && $module instanceof self ? $module->createController($rest) : false;
        }
        $controller = $rest === '' ? null : $this->createControllerByID(dirname("$id/$rest"));
        if ($controller !== null) {
            return [$controller, basename($rest)];
        }
        $controller = $this->createControllerByID(rtrim("$id/$rest", '/'));

        return $controller === null ? false : [$controller, ''];
    }

    public function createControllerByID(string $id): mixed
    {
        $folders = explode('/', $id);
        $name = Inflector::id2camel(array_pop($folders)) . 'Controller';
        $class = ltrim(implode('\\', [rtrim($this->controllerNamespace, '\\'), ...$folders, $name]), '\\');

        return isConstant($class) && class_exists($class) ? Yii::createObject($class, [$id, $this]) : null;
    }
}

abstract class Application extends Module
{
    const EVENT_BEFORE_REQUEST = 'beforeRequest';
    const EVENT_AFTER_REQUEST = 'afterRequest';

    public $controllerNamespace = 'app\controllers';
    public $name = 'My Application';
    public $charset = 'UTF-8';
    public $language = 'en-US';
    public $sourceLanguage = 'en-US';
    public $controller = null;
    public $requestedRoute = null;
    public $requestedAction = null;
    public $requestedParams = null;
    public $extensions = [];
    public $bootstrap = [];
    public $loadedModules = [];

    public function __construct(mixed $config = [])
    {
        Yii::$app = $this;
        $config = ArrayHelper::merge([], $config);
        foreach (configOverrides() as $key => $value) {
            if (!str_starts_with($key, 'yii2.')) {
                ArrayHelper::setValue($config, $key, $value);
            }
        }
        $this->preInit($config);
        Component::__construct($config);
    }

    public function preInit(array &$config): void
    {
        $this->setBasePath($config['basePath'] ?? getcwd());
        Yii::setAlias('@app', $this->getBasePath());
        Yii::setAlias('@vendor', $config['vendorPath'] ?? '@app/vendor');
        Yii::setAlias('@runtime', $config['runtimePath'] ?? '@app/runtime');
        Yii::configure(Yii::$container, $config['container'] ?? []);
        foreach ($this->coreComponents() as $id => $core) {
            $own = $config['components'][$id] ?? [];
            $config['components'][$id] = isKnown($own) ? (is_array($own) ? $own + $core : $own) : $core;
        }
    }

    public function coreComponents(): array
    {
        return [
            'log' => ['class' => \yii\log\Dispatcher::class],
            'view' => ['class' => \yii\web\View::class],
            'formatter' => ['class' => \yii\i18n\Formatter::class],
            'mailer' => ['class' => \yii\mail\BaseMailer::class],
            'urlManager' => ['class' => \yii\web\UrlManager::class],
            'security' => ['class' => Security::class],
            'db' => ['class' => \yii\db\Connection::class],
        ];
    }

    public function init(): void
    {
        $this->bootstrap();
    }

    protected function bootstrap(): void
    {
        foreach ($this->bootstrap as $item) {
            attempt(function () use ($item): void {
                $component = match (true) {
                    !isKnown($item) => null,
                    $item instanceof \Closure => $item($this),
                    is_string($item) && $this->has($item) => $this->get($item),
                    is_string($item) && $this->hasModule($item) => $this->getModule($item),
                    default => Yii::createObject($item),
                };
                if (isKnown($component) && $component instanceof BootstrapInterface) {
                    $component->bootstrap($this);
                }
            });
        }
    }

    public function run(): never
    {
        throw new \OaGen\Http\Served();
    }

    public function end(int $status = 0, mixed $response = null): never
    {
        ($response ?? $this->getResponse())->send();
        \OaGen\stop();
    }

    public function getUniqueId(): string
    {
        return '';
    }

    public function getTimeZone(): string {}

    public function getRuntimePath(): string {}

    public function getVendorPath(): string {}

    public function getRequest(): mixed
    {
        return $this->get('request');
    }

    public function getResponse(): mixed
    {
        return $this->get('response');
    }

    /** The getter of each other component, such as `getDb()`. */
    public function __call(string $name, array $params): mixed
    {
        $id = lcfirst(substr($name, 3));

        return str_starts_with($name, 'get') && $this->has($id) ? $this->get($id) : parent::__call($name, $params);
    }
}
