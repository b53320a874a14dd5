<?php

namespace OaGen\Yii;

use Yii;
use yii\base\Application;
use yii\web\{CompositeUrlRule, UrlManager, UrlRule};

use function OaGen\{attempt, isConstant, isKnown};
use function OaGen\Http\{describeModule, register, settledPath, warn};
use function OaGen\Support\surely;

/**
 * The URLs of one application. Lists are keyed by text, since a rule that is added under a condition would otherwise
 * blend with the one after it.
 */
final class RouteTable
{
    const VERBS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

    /** The usual ids of modules that serve developers and widgets. */
    const TOOLS = ['debug', 'gii', 'gridview', 'datecontrol', 'dynagrid', 'treemanager', 'redactor'];

    private $actions;
    private $rows = [];
    private $lost;

    /** The routes that a rule leads to. */
    private $reached = [];

    /** The verbs that earlier rules take, by their regex. */
    private $taken = [];

    public function __construct(private Site $site, private bool $hasSiblings)
    {
        $this->actions = new Actions();
        $this->lost = new LostRoutes();
    }

    public function register(): void
    {
        $this->site->enter();
        $added = emitted('url-rules');
        [$rows, $problems, $isPretty] = aside(fn (): array => $this->collect($added)) ?? [[], [], true];
        if (surely(!$isPretty) && $rows !== []) {
            $parameter = Yii::$app->getUrlManager()->routeParam;
            warn(
                'unresolved-route',
                "pretty URLs are off, so the path `/a/b` stands for `index.php?$parameter=a/b`",
                'turn on `enablePrettyUrl`: OpenAPI cannot tell operations apart by their query',
            );
        }
        $hasModules = array_filter($rows, fn (array $row): bool => $row['action']['module'] !== '') !== [];
        $base = Yii::$app->getRequest()->oaBaseUrl();
        if ($problems !== []) {
            LostRoutes::report($problems, $rows, $base);
        }
        foreach ($rows as $row) {
            $id = $row['action']['module'];
            $name = trim(($this->hasSiblings ? $this->site->name : '') . '-' . strtr($id, '/', '-'), '-');
            $endpoint = new Endpoint($this->site, $row, $base);
            $endpoint->module = $name === '' ? ($hasModules === false ? null : 'app') : $name;
            at($row['place'], fn (): mixed => register($endpoint));
            if ($id !== '') {
                $this->describe($name, $row['action'], "$base/{$row['path']}");
            }
        }
    }

    private function describe(string $name, array $action, string $path): void
    {
        $segment = '/' . $this->prefixOf($action) . '/';
        $start = strpos("$path/", $segment);
        $prefix = $start === false ? '' : substr($path, 0, $start + strlen($segment) - 1);
        $docs = docTag($action['moduleClass'], 'docs');
        $url = $docs === null ? null : preg_split('/\s/', $docs)[0];
        describeModule($name, $prefix, docTag($action['moduleClass'], 'description'), $url);
    }

    /** A module's `@alias` stands in its URLs instead of its id. */
    private function prefixOf(array $action): string
    {
        $alias = $action['module'] === '' ? null : docTag($action['moduleClass'], 'alias');

        return $alias === null ? $action['module'] : trim(preg_split('/\s/', $alias)[0], '/');
    }

    private function collect(array $added): array
    {
        attempt(fn (): mixed => Yii::$app->trigger(Application::EVENT_BEFORE_REQUEST));
        $manager = Yii::$app->getUrlManager();
        $isPretty = $manager->enablePrettyUrl != false;
        if ($isPretty !== false) {
            $sets = [$manager->rules];
            foreach ([...$added, ...emitted('url-rules')] as [$app, $rules, $appends]) {
                if (surely($app === Yii::$app)) {
                    $sets = $appends === false ? [$rules, ...$sets] : [...$sets, $rules];
                }
            }
            array_map(fn (mixed $rules): mixed => $this->addRules($manager, $rules), $sets);
        }
        if (surely(!$isPretty) || !surely($manager->enableStrictParsing)) {
            $this->addConventionalPaths(surely($isPretty) ? (string) $manager->suffix : '');
        }

        return [$this->rows, $this->lost->problems, $isPretty];
    }

    private function addRules(UrlManager $manager, mixed $rules): void
    {
        if (!isKnown($rules)) {
            $this->lost->unknown('some URL rules are left out: they are only known at run time', null);

            return;
        }
        foreach ($rules as $key => $config) {
            $rule = isKnown($config)
                ? attempt(fn (): mixed => UrlRule::oaFrom($key, $config, $manager->ruleConfig))
                : null;
            $this->addRule($rule, (string) $manager->suffix, placeOfKey($rules, $key));
        }
    }

    private function addRule(mixed $rule, string $suffix, ?array $place, bool $isRest = false): void
    {
        $isPlain = isKnown($rule) && $rule instanceof UrlRule && isConstant($rule->route)
            && (isConstant($rule->pattern) || surely(str_contains($rule->pattern, '/')));
        if ($isPlain && !isConstant($rule->pattern)) {
            $rule->pattern = settledPath($rule->pattern);
        }
        $about = $isPlain ? ['path' => $rule->pattern, 'route' => $rule->route] + compact('place', 'isRest') : [];
        if (isKnown($rule) && $rule instanceof CompositeUrlRule) {
            foreach ($rule->oaRules() as $inner) {
                $this->addRule($inner, $suffix, $place, $rule instanceof \yii\rest\UrlRule);
            }
        } elseif (!$isPlain) {
            $this->lost->unknown('a URL rule is left out: what it matches is only known at run time', $place);
        } elseif (!isConstant($rule->pattern)) {
            $this->lost->unknownPath($about);
        } elseif ($rule->mode !== UrlRule::CREATION_ONLY) {
            $pattern = new Pattern($rule, $rule->suffix ?? $suffix);
            $verbs = isConstant($rule->verb) && $rule->verb ? array_map('strtoupper', (array) $rule->verb) : null;
            if (str_contains($pattern->route, '<')) {
                $this->addFamily($pattern, $verbs, $about);
            } else {
                $this->addSingle($pattern, $verbs, $rule->oaIsImplied, $about);
            }
            $regex = $pattern->regex();
            $this->taken[$regex] = array_unique([...$this->taken[$regex] ?? [], ...$verbs ?? self::VERBS]);
        }
    }

    /** @param bool $isImplied Whether a REST rule has it by default, whatever the controller has. */
    private function addSingle(Pattern $pattern, ?array $verbs, bool $isImplied, array $rule): void
    {
        $action = $this->actions->describe($pattern->route);
        if (is_array($action)) {
            $isPreflight = $verbs === null && str_ends_with($pattern->route, '/options');
            $this->add($pattern->filled([]), $isPreflight ? ['OPTIONS'] : $verbs, $action, $rule['place']);
        } elseif ($action === 'module') {
            $this->lost->inPackage($isImplied ? ['route' => dirname($pattern->route)] + $rule : $rule);
        } elseif ($action === 'controller' || ($action === 'action' && !$isImplied)) {
            $missing = $action === 'action' ? $pattern->route : dirname($pattern->route);
            $this->lost->missing($action, $missing, $rule);
        }
    }

    /** A rule such as `<controller>/<id>` stands for each action that takes the variables at its end. */
    private function addFamily(Pattern $pattern, ?array $verbs, array $rule): void
    {
        $owner = explode('/', $pattern->route)[0];
        if ($this->actions->isUninstalledModule($owner)) {
            $this->lost->inPackage($rule);
        }
        foreach ($this->actions->all() + $this->actions->ofInstalledModule($owner) as $route => $isDefault) {
            $values = $pattern->valuesFor($route) ?? ($isDefault ? $pattern->valuesFor(dirname($route)) : null);
            $action = $values === null ? null : $this->actions->describe($route);
            if (is_array($action)) {
                $url = $pattern->filled($values);
                if (array_diff($pattern->trailingVariables(), $action['parameters']) === []) {
                    $this->add($url, $verbs, $action, $rule['place']);
                }
            }
        }
    }

    private function addConventionalPaths(string $suffix): void
    {
        foreach (Yii::$app->oaModuleIds() as $id) {
            if (isConstant($id) && !in_array($id, self::TOOLS, true) && $this->actions->isUninstalledModule($id)) {
                $this->lost->packageModule($id);
            }
        }
        foreach ($this->actions->all() as $route => $_) {
            $action = surely(!isset($this->reached[$route])) ? $this->actions->describe($route) : null;
            if (is_array($action)) {
                $path = ltrim($this->prefixOf($action) . substr($route, strlen($action['module'])), '/') . $suffix;
                $url = ['path' => $path, 'shorterPaths' => [], 'patterns' => [], 'defaults' => [], 'domain' => null];
                $this->add($url, null, $action, null);
            }
        }
    }

    private function add(array $url, ?array $verbs, array $action, ?array $place): void
    {
        $open = $this->openVerbs($url);
        $named = $verbs === null ? $action['verbs'] : array_intersect($verbs, $action['verbs'] ?? $verbs);
        if (array_intersect($named ?? self::VERBS, $open) === []) {
            return;
        }
        $this->reached[$action['route']] = true;
        $place ??= placeOfMethod($action['controller'], $action['handler'][1]);
        $key = implode(',', $named ?? []) . " {$url['domain']}/{$url['path']}";
        $this->rows[$key] ??= $url + ['verbs' => $named, 'open' => $open, 'action' => $action, 'place' => $place];
    }

    /** The verbs with which a request for the path gets past the earlier rules. */
    private function openVerbs(array $url): array
    {
        $open = self::VERBS;
        foreach ($url['patterns'] === [] && $url['domain'] === null ? $this->taken : [] as $regex => $verbs) {
            if (surely(preg_match($regex, $url['path'])) && isConstant($verbs)) {
                $open = array_diff($open, $verbs);
            }
        }

        return isConstant($open) ? $open : self::VERBS;
    }
}
