<?php

namespace OaGen\Yii;

use Yii;
use yii\helpers\ArrayHelper;
use yii\web\Application;

use function OaGen\{isConstant, isKnown, withoutNull};
use function OaGen\Http\{configOverrides, runUntilServed, stopsAt, warn, warnOfStop};
use function OaGen\Support\surely;

/** Finds the project's web applications, and starts each. */
final class Startup
{
    const FRONT_CONTROLLERS = [
        'web/index.php', 'public/index.php', 'www/index.php', 'public_html/index.php', 'index.php', 'web/api.php',
        'web/api/index.php', 'api.php', 'api/index.php', '*/web/index.php', '*/public/index.php', '*/*/web/index.php',
    ];

    const NO_APPLICATIONS = ['common', 'console', 'environments', 'node_modules', 'tests', 'vendor'];

    private $sites = [];
    private $root;

    /** @return list<Site> */
    public function sites(): array
    {
        $this->root = getcwd();
        $chosen = configOverrides()['yii2.front-controller'] ?? null;
        foreach ($chosen === null ? $this->matching(self::FRONT_CONTROLLERS) : (array) $chosen as $file) {
            if (!is_file($file)) {
                warn('unresolved-route', "the front controller `$file` is not found", 'mend `yii2.front-controller`');
            }
            $this->start($file, function () use ($file): void {
                if (runUntilServed($file) && Yii::$app === null) {
                    warnOfStop(isApi: str_contains($file, 'api'));
                }
            });
        }
        if ($chosen === null) {
            $this->startWithoutFrontController();
        }
        $apis = array_filter($this->sites, fn (Site $site): bool => str_contains($site->name, 'api'));

        return array_values($apis + $this->sites);
    }

    public static function startWith(array $config): void
    {
        Site::leave();
        new Application($config + ['id' => 'app', 'basePath' => getcwd()]);
    }

    private function startWithoutFrontController(): void
    {
        // In the advanced template, `init` writes the front controllers, and they are not committed.
        foreach ($this->matching(['*/config/main.php']) as $file) {
            $folder = dirname($file, 2);
            if (!is_file("$folder/web/index.php")) {
                $this->start($file, fn (): mixed => new Application($this->advancedConfig($folder)));
            }
        }
        foreach (['config/web.php', 'config/api.php', 'config/main.php'] as $file) {
            if ($this->sites === [] && is_file($file)) {
                $this->start($file, fn (): mixed => new Application($this->load($file)));
            }
        }
        if ($this->sites === []) {
            $this->start('', fn (): mixed => (new LoneModule($this->root))->start());
        }
    }

    private function matching(array $patterns): array
    {
        $files = [];
        foreach ($patterns as $pattern) {
            foreach (glob("$this->root/$pattern") as $path) {
                $file = substr($path, strlen($this->root) + 1);
                if (array_intersect(explode('/', $file), self::NO_APPLICATIONS) === []) {
                    $files[] = $file;
                }
            }
        }

        return $files;
    }

    private function start(string $file, callable $run): void
    {
        Site::leave();
        if (stopsAt($run)) {
            warnOfStop(isApi: str_contains($file, 'api'));
        }
        Yii::$app = withoutNull(Yii::$app);
        if (Yii::$app === null || !Yii::$app instanceof Application) {
            return;
        }
        $words = preg_split('~/|\.php$~', $file, -1, PREG_SPLIT_NO_EMPTY);
        $words = array_diff($words, ['web', 'public', 'www', 'public_html', 'index', 'config', 'main']);
        $identity = Yii::$app->id . ' ' . Yii::$app->controllerNamespace;
        $this->sites[isConstant($identity) ? $identity : $file] ??= new Site(implode('-', $words) ?: 'app');
    }

    private function advancedConfig(string $folder): array
    {
        $config = [];
        foreach (['common', $folder] as $part) {
            Yii::setAlias("@$part", "$this->root/$part");
            $this->load("$part/config/bootstrap.php");
        }
        foreach (['common', $folder] as $part) {
            $local = "$part/config/main-local.php";
            $local = is_file($local) ? $local : "environments/prod/$local";
            $config = ArrayHelper::merge($config, $this->load("$part/config/main.php"), $this->load($local));
        }

        return $config;
    }

    private function load(string $file): mixed
    {
        return is_file($file) ? require "$this->root/$file" : [];
    }
}

/** A package that is only a module. It is started inside an application that has nothing else. */
final class LoneModule
{
    public function __construct(private string $root) {}

    public function start(): void
    {
        // HumHub's modules name themselves and their event handlers in this file.
        $own = is_file('config.php') ? require "$this->root/config.php" : [];
        $own = isKnown($own) && is_array($own) ? $own : [];
        $class = $own['class'] ?? $this->moduleClass();
        if ($class === null) {
            return;
        }
        $id = $own['id'] ?? $this->idOf($class);
        $bootstrap = json_decode(file_get_contents('composer.json'), true)['extra']['bootstrap'] ?? null;
        $isBootstrap = is_subclass_of($class, \yii\base\BootstrapInterface::class) && $bootstrap !== $class;
        Startup::startWith([
            'controllerNamespace' => 'app\none',
            'modules' => [$id => $class],
            'bootstrap' => [...(isConstant($bootstrap) ? (array) $bootstrap : []), ...($isBootstrap ? [$id] : [])],
            'components' => [
                'request' => ['parsers' => ['application/json' => \yii\web\JsonParser::class]],
                'urlManager' => ['enablePrettyUrl' => true, 'rules' => $own['urlManagerRules'] ?? []],
            ],
        ]);
        foreach ($own['events'] ?? [] as $event) {
            [$sender, $name, $handler] = array_values($event);
            if (surely(is_a($sender, \yii\base\Application::class, true))) {
                Yii::$app->on($name, $handler);
            }
        }
    }

    /** The one nearest to the root. */
    private function moduleClass(): ?string
    {
        [$found, $least] = [null, PHP_INT_MAX];
        foreach (classesIn('Module.php') as $class => $file) {
            if (surely(is_subclass_of($class, \yii\base\Module::class)) && substr_count($file, '/') < $least) {
                [$found, $least] = [$class, substr_count($file, '/')];
            }
        }

        return $found;
    }

    private function idOf(string $class): string
    {
        $words = explode('\\', substr($class, 0, -strlen('Module')));

        return \yii\helpers\Inflector::camel2id(array_pop($words) ?: array_pop($words) ?? 'module');
    }
}
