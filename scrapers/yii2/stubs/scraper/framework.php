<?php

namespace OaGen\Yii;

use Yii;
use yii\base\Arrayable;
use yii\web\IdentityInterface;

use function OaGen\withoutNull;
use function OaGen\Http\explainNoRoutes;

class Framework extends \OaGen\Http\Framework
{
    public static function boot(): void
    {
        // A document describes production, where errors hold no stack trace and Gii is off.
        define('YII_DEBUG', false);
        define('YII_ENV', getenv('YII_ENV') ?: 'prod');
        define('YII_ENV_PROD', YII_ENV === 'prod');
        define('YII_ENV_DEV', YII_ENV === 'dev');
        define('YII_ENV_TEST', YII_ENV === 'test');
        $sites = (new Startup())->sites();
        foreach ($sites as $site) {
            (new RouteTable($site, count($sites) > 1))->register();
        }
        foreach (array_slice($sites, 0, 1) as $first) {
            $first->enter();
        }
        if ($sites === []) {
            explainNoRoutes(
                'no front controller, config file or module of Yii is found',
                'name the front controller in oa-gen.yaml: `config: {yii2.front-controller: FILE}`',
            );
            Startup::startWith([]);
        }
    }

    public static function inject(string $class): mixed
    {
        return withoutNull(Yii::$container)?->has($class) === true ? Yii::$container->get($class) : null;
    }

    public static function implement(string $class): mixed
    {
        if ($class === IdentityInterface::class) {
            return withoutNull(Yii::$app)?->getUser()->oaAnyIdentity();
        }

        return self::inject($class);
    }

    public static function serialize(object $object): mixed
    {
        return match (true) {
            $object instanceof \JsonSerializable => null,
            $object instanceof Arrayable => $object->toArray(),
            default => null,
        };
    }

    public static function published(): array
    {
        return \OaGen\Database\publishedTables();
    }
}

/** One web application, with the global state that belongs to it. The advanced template has several. */
final class Site
{
    public $app;
    private $container;
    private $aliases;
    private $handlers;

    /** Takes the application that was started last. */
    public function __construct(public string $name)
    {
        [$this->app, $this->container, $this->aliases] = [Yii::$app, Yii::$container, Yii::$aliases];
        $this->handlers = \yii\base\Event::$oaHandlers;
    }

    public static function leave(): void
    {
        [Yii::$app, Yii::$container, Yii::$aliases] = [null, new \yii\di\Container(), []];
        \yii\base\Event::$oaHandlers = [];
    }

    public function enter(): void
    {
        [Yii::$app, Yii::$container, Yii::$aliases] = [$this->app, $this->container, $this->aliases];
        \yii\base\Event::$oaHandlers = $this->handlers;
    }
}
