<?php

// A URL rule here only holds its settings. `OaGen\Yii\RouteTable` works out what it matches.

namespace yii\web {
    use Yii;
    use yii\base\{BaseObject, Component};

    use function OaGen\{emit, isConstant};

    class UrlManager extends Component
    {
        public $enablePrettyUrl = false;
        public $enableStrictParsing = false;
        public $rules = [];
        public $suffix = null;
        public $showScriptName = true;
        public $routeParam = 'r';
        public $ruleConfig = ['class' => UrlRule::class];

        public function addRules(mixed $rules, bool $append = true): void
        {
            emit('url-rules', Yii::$app, $rules, $append);
        }

        public function createUrl(mixed $params): string {}

        public function createAbsoluteUrl(mixed $params, mixed $scheme = null): string {}

        public function getBaseUrl(): string {}

        public function getHostInfo(): string {}
    }

    interface UrlRuleInterface {}

    class UrlRule extends BaseObject implements UrlRuleInterface
    {
        const PARSING_ONLY = 1;
        const CREATION_ONLY = 2;
        const OA_VERBS = '/^((?:(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS),?)+)(?:\s+(.*))?$/';

        public $name = null;
        public $pattern = null;
        public $host = null;
        public $route = null;
        public $defaults = [];
        public $suffix = null;
        public $verb = null;
        public $mode = null;
        public $oaIsImplied = false;

        /** The rule that an element of `rules` declares. */
        public static function oaFrom(mixed $key, mixed $rule, array $defaults): mixed
        {
            $rule = is_string($rule) ? self::oaSplit((string) $key) + ['route' => $rule] : $rule;

            return is_array($rule) ? Yii::createObject(array_merge($defaults, $rule)) : $rule;
        }

        /** Takes the verbs off the start of `PUT,PATCH posts/<id>`. */
        public static function oaSplit(string $pattern): array
        {
            $hasVerbs = isConstant($pattern) && preg_match(self::OA_VERBS, $pattern, $parts);

            return $hasVerbs ? ['verb' => explode(',', $parts[1]), 'pattern' => $parts[2] ?? ''] : compact('pattern');
        }
    }

    abstract class CompositeUrlRule extends BaseObject implements UrlRuleInterface
    {
        /** @return iterable<UrlRuleInterface> */
        public function oaRules(): iterable
        {
            return $this->createRules();
        }
    }

    class GroupUrlRule extends CompositeUrlRule
    {
        public $rules = [];
        public $prefix = null;
        public $routePrefix = null;
        public $ruleConfig = ['class' => UrlRule::class];

        protected function createRules(): array
        {
            $prefix = trim((string) $this->prefix, '/');
            $routePrefix = trim($this->routePrefix ?? $prefix, '/');

            $prefixed = function (mixed $rule, mixed $key) use ($prefix, $routePrefix): mixed {
                $rule = is_string($rule) ? UrlRule::oaSplit((string) $key) + ['route' => $rule] : $rule;
                if (is_array($rule) && isset($rule['pattern'], $rule['route'])) {
                    $rule['pattern'] = ltrim("$prefix/{$rule['pattern']}", '/');
                    $rule['route'] = "$routePrefix/{$rule['route']}";
                }

                return UrlRule::oaFrom($key, $rule, $this->ruleConfig);
            };

            return \OaGen\Support\mapEach($this->rules, $prefixed);
        }
    }

    class UrlNormalizer extends BaseObject {}
}

namespace yii\rest {
    use yii\helpers\Inflector;
    use yii\web\UrlRule as PlainRule;

    class UrlRule extends \yii\web\CompositeUrlRule
    {
        public $prefix = null;
        public $suffix = null;
        public $controller = null;
        public $only = [];
        public $except = [];
        public $extraPatterns = [];
        public $tokens = ['{id}' => '<id:\d[\d,]*>'];
        public $ruleConfig = ['class' => PlainRule::class];
        public $pluralize = true;
        public $patterns = [
            'PUT,PATCH {id}' => 'update', 'DELETE {id}' => 'delete', 'GET,HEAD {id}' => 'view', 'POST' => 'create',
            'GET,HEAD' => 'index', '{id}' => 'options', '' => 'options',
        ];

        public function oaRules(): iterable
        {
            return array_merge(...array_values($this->createRules()));
        }

        protected function createRules(): array
        {
            $isWanted = fn (string $action): bool => !in_array($action, $this->except)
                && (empty($this->only) || in_array($action, $this->only));
            $patterns = array_filter($this->extraPatterns + $this->patterns, $isWanted);
            $rules = [];
            foreach ((array) $this->controller as $name => $controller) {
                $name = is_int($name) ? ($this->pluralize ? Inflector::pluralize($controller) : $controller) : $name;
                $prefix = trim(trim((string) $this->prefix, '/') . "/$name", '/');
                foreach ($patterns as $pattern => $action) {
                    $rules[$name]["$name $pattern"] = $rule = $this->createRule(
                        $pattern,
                        $prefix,
                        "$controller/$action"
                    );
                    $rule->oaIsImplied = $action === 'options' || !isset($this->extraPatterns[$pattern]);
                }
            }

            return $rules;
        }

        protected function createRule(string $pattern, string $prefix, string $action): mixed
        {
            $rule = PlainRule::oaSplit($pattern) + ['route' => $action, 'suffix' => $this->suffix];
            $rule['pattern'] = rtrim("$prefix/" . strtr($rule['pattern'], $this->tokens), '/');

            return PlainRule::oaFrom(0, $rule, $this->ruleConfig);
        }
    }
}
