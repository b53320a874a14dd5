<?php

namespace OaGen\Yii;

use Yii;
use yii\base\{Action, InlineAction, Module};
use yii\filters\VerbFilter;
use yii\helpers\Inflector;
use yii\web\{Controller, Response};

use function OaGen\{attempt, isConstant, isKnown, parameters, reflect, withoutNull};
use function OaGen\Support\surely;

/** The actions of the current application. Each is looked at aside, since a module's `init()` is for its requests only. */
final class Actions
{
    private $described = [];
    private $all = null;

    /** @return array<string, bool> By route, whether it is the default action of its controller. */
    public function all(): array
    {
        return $this->all ??= $this->inModule('', array_keys(classesIn('Controller.php')));
    }

    /** What `facts()` gives, or what is missing: the `module`, the `controller` or the `action`. */
    public function describe(string $route): array|string
    {
        $found = $this->described[$route] ?? null;
        if (!surely($found !== null)) {
            $found = aside(fn (): mixed => $this->resolve($route)) ?? 'controller';
        }

        return $this->described[$route] = $found;
    }

    public function isUninstalledModule(string $id): bool
    {
        return surely(aside(fn (): bool => Yii::$app->hasModule($id) !== false && $this->module($id) === null));
    }

    /** As `all()`, for a module under `vendor/`, whose controllers count only where a rule names it. */
    public function ofInstalledModule(string $id): array
    {
        $classes = aside(function () use ($id): array {
            $module = $this->module($id);
            $file = $module === null ? '' : (new \ReflectionClass($module))->getFileName();
            $files = str_contains($file, '/vendor/') ? glob(dirname($file) . '/controllers/*Controller.php') : [];
            $classOf = fn (string $path): string => "$module->controllerNamespace\\" . basename($path, '.php');

            return array_map($classOf, $files);
        });

        return isConstant($classes) && $classes ? $this->inModule($id, $classes) : [];
    }

    private function module(string $id): ?Module
    {
        $module = $id === '' ? Yii::$app : withoutNull(Yii::$app->getModule($id));

        return isKnown($module) && $module instanceof Module ? $module : null;
    }

    private function inModule(string $id, array $classes): array
    {
        [$controllers, $modules] = aside(function () use ($id, $classes): array {
            $module = $this->module($id);

            return $module === null ? [[], []] : [$this->controllersOf($module, $classes), $module->oaModuleIds()];
        }) ?? [[], []];
        $routes = [];
        foreach ($controllers as $controller => $_) {
            if (isConstant($controller)) {
                $routes += aside(fn (): array => $this->inController(ltrim("$id/$controller", '/'))) ?? [];
            }
        }
        foreach ($modules as $inner) {
            if (isConstant($inner)) {
                $routes += $this->inModule(ltrim("$id/$inner", '/'), $classes);
            }
        }

        return $routes;
    }

    private function controllersOf(Module $module, array $classes): array
    {
        $ids = array_map(fn (): bool => true, $module->controllerMap);
        $namespace = trim($module->controllerNamespace, '\\') . '\\';
        foreach (isConstant($namespace) ? $classes : [] as $class) {
            if (str_starts_with($class, $namespace)) {
                $folders = explode('\\', substr($class, strlen($namespace), -strlen('Controller')));
                $name = Inflector::camel2id(array_pop($folders), '-', true);
                $ids[implode('/', [...$folders, $name])] = true;
            }
        }

        return $ids;
    }

    private function inController(string $route): array
    {
        $controller = $this->controller($route)[0] ?? null;
        if ($controller === null) {
            return [];
        }
        $routes = [];
        foreach ($controller->actions() as $id => $_) {
            if (isConstant($id)) {
                $routes["$route/$id"] = $id === $controller->defaultAction;
            }
        }
        foreach (reflect($controller)['methods'] as $method => $_) {
            if (preg_match('/^action([A-Z\d]\w*)$/', $method, $parts)) {
                $id = Inflector::camel2id($parts[1], '-', true);
                $routes["$route/$id"] = $id === $controller->defaultAction;
            }
        }

        return $routes;
    }

    private function controller(string $route): ?array
    {
        $found = withoutNull(Yii::$app->createController($route) ?: null);

        return $found !== null && isKnown($found[0]) && $found[0] instanceof Controller ? $found : null;
    }

    private function resolve(string $route): array|string
    {
        $first = explode('/', $route)[0];
        if (Yii::$app->hasModule($first) !== false && $this->module($first) === null) {
            return 'module';
        }
        [$controller, $id] = $this->controller($route) ?? [null, null];
        if ($controller === null) {
            return 'controller';
        }
        Yii::$app->controller = $controller;
        $action = withoutNull($controller->createAction($id));
        if ($action === null) {
            return 'action';
        }

        return isKnown($action) && $action instanceof Action ? $this->facts($controller, $action) : 'module';
    }

    private function facts(Controller $controller, Action $action): array
    {
        $handler = $action instanceof InlineAction
            ? [get_class($controller), $action->actionMethod]
            : [get_class($action), 'run'];
        $module = $controller->module;

        return [
            'route' => $action->getUniqueId(),
            'handler' => $handler,
            'controller' => get_class($controller),
            'parameters' => array_column(parameters($handler), 'name'),
            'module' => $module->getUniqueId(),
            'moduleClass' => get_class($module),
            'verbs' => $this->allowedVerbs($controller, $action),
            'isApi' => $controller instanceof \yii\rest\Controller || $this->answersInJson($controller, $action),
        ];
    }

    private function allowedVerbs(Controller $controller, Action $action): ?array
    {
        $allowed = null;
        foreach ([...$controller->getModules(), $controller] as $owner) {
            foreach (attempt(fn (): array => $owner->getBehaviors()) ?? [] as $filter) {
                $verbs = isKnown($filter) && $filter instanceof VerbFilter ? $filter->oaVerbsOf($action) : null;
                if ($verbs !== null && isConstant($verbs)) {
                    $allowed = array_values(array_intersect($verbs, $allowed ?? $verbs));
                }
            }
        }

        return isConstant($allowed) ? $allowed : null;
    }

    private function answersInJson(Controller $controller, Action $action): bool
    {
        attempt(fn (): mixed => $controller->oaAdmit($action));

        return surely(Yii::$app->getResponse()->format === Response::FORMAT_JSON);
    }
}
