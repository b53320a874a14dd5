<?php

namespace yii\filters;

use Yii;
use yii\base\{Action, ActionFilter, Behavior, BootstrapInterface, Component, Controller};
use yii\helpers\StringHelper;
use yii\web\{ForbiddenHttpException, Response, TooManyRequestsHttpException};

use function OaGen\{anyBool, anyInt, anyString, isConstant, mayThrow};
use function OaGen\Http\{authenticate, send};
use function OaGen\Support\surely;

/** A verb that it refuses gets no operation, so it has nothing to do in a request. */
class VerbFilter extends Behavior
{
    public $actions = [];

    public function oaVerbsOf(Action $action): ?array
    {
        $verbs = $this->actions[$action->id] ?? $this->actions['*'] ?? null;

        return $verbs === null ? null : array_map('strtoupper', (array) $verbs);
    }
}

/** Of several formats, JSON is the one that is documented. */
class ContentNegotiator extends ActionFilter implements BootstrapInterface
{
    public $formatParam = '_format';
    public $languageParam = '_lang';
    public $formats = null;
    public $languages = null;

    public function bootstrap(mixed $app): void
    {
        $this->negotiate();
    }

    public function beforeAction(Action $action): bool
    {
        $this->negotiate();

        return true;
    }

    public function negotiate(): void
    {
        if (!empty($this->formats)) {
            $hasJson = in_array(Response::FORMAT_JSON, $this->formats);
            Yii::$app->getResponse()->format = $hasJson ? Response::FORMAT_JSON : array_values($this->formats)[0];
        }
    }
}

class AccessControl extends ActionFilter
{
    public $user = 'user';
    public $denyCallback = null;
    public $ruleConfig = ['class' => AccessRule::class];
    public $rules = [];

    public function beforeAction(Action $action): bool
    {
        $user = Yii::$app->getUser();
        $rules = array_map(
            fn (mixed $rule): mixed => is_array($rule)
                ? Yii::createObject(array_merge($this->ruleConfig, $rule))
                : $rule,
            $this->rules,
        );
        if (!surely(!$user->getIsGuest()) && $this->oaNeedsUser($rules, $action)) {
            $this->oaRequireSession($user, $action);
        }
        foreach ($rules as $rule) {
            $allows = $rule->allows($action, $user, Yii::$app->getRequest());
            if (surely($allows === true)) {
                return true;
            }
            if ($allows === false) {
                $this->oaDeny($user, $rule, $action);
            }
            if ($allows === true) {
                return true;
            }
        }
        $this->oaDeny($user, null, $action);
    }

    private function oaNeedsUser(array $rules, Action $action): bool
    {
        return surely(array_filter($rules, fn (mixed $rule): bool => $rule->oaMayAdmitGuest($action)) === []);
    }

    private function oaRequireSession(mixed $user, Action $action): void
    {
        if (surely($user->enableSession)) {
            $name = Yii::$app->getSession()->getName();
            $name = isConstant($name) ? $name : 'PHPSESSID';
            authenticate(['sessionCookie' => ['type' => 'apiKey', 'in' => 'cookie', 'name' => $name]]);
        }
        \OaGen\attempt(fn (): mixed => $this->oaDeny($user, null, $action));
        $user->oaSignIn();
    }

    private function oaDeny(mixed $user, mixed $rule, Action $action): never
    {
        $callback = $rule?->denyCallback ?? $this->denyCallback;
        $callback === null ? $this->denyAccess($user) : $callback($rule, $action);
        Yii::$app->end();
    }

    protected function denyAccess(mixed $user): void
    {
        if (!$user->getIsGuest()) {
            throw new ForbiddenHttpException(anyString());
        }
        $user->loginRequired();
    }
}

class AccessRule extends Component
{
    public $allow = false;
    public $actions = null;
    public $controllers = null;
    public $roles = null;
    public $permissions = null;
    public $ips = null;
    public $verbs = null;
    public $matchCallback = null;
    public $denyCallback = null;

    public function allows(Action $action, mixed $user, mixed $request): ?bool
    {
        $matches = $this->matchAction($action) && $this->matchController($action->controller)
            && $this->matchVerb($request->getMethod()) && $this->matchRole($user)
            && (empty($this->ips) || anyBool()) && $this->matchCustom($action);

        return $matches ? (bool) $this->allow : null;
    }

    public function oaMayAdmitGuest(Action $action): bool
    {
        $isOpen = (empty($this->roles) && empty($this->permissions)) || in_array('?', $this->roles ?? []);

        return $this->allow && $isOpen && $this->matchAction($action) && $this->matchController($action->controller);
    }

    protected function matchAction(Action $action): bool
    {
        return empty($this->actions) || in_array($action->id, $this->actions, true);
    }

    protected function matchController(Controller $controller): bool
    {
        $names = fn (string $pattern): bool => StringHelper::matchWildcard($pattern, $controller->getUniqueId());

        return empty($this->controllers) || array_filter($this->controllers, $names) !== [];
    }

    protected function matchVerb(string $verb): bool
    {
        return empty($this->verbs) || in_array($verb, array_map('strtoupper', $this->verbs), true);
    }

    protected function matchRole(mixed $user): bool
    {
        $items = [...$this->roles ?? [], ...$this->permissions ?? []];
        if ($items === [] || (in_array('?', $items, true) && in_array('@', $items, true))) {
            return true;
        }
        foreach ($items as $item) {
            if ($item === '?' ? $user->getIsGuest() : ($item === '@' ? !$user->getIsGuest() : anyBool())) {
                return true;
            }
        }

        return false;
    }

    protected function matchCustom(Action $action): bool
    {
        return $this->matchCallback === null || ($this->matchCallback)($this, $action);
    }
}

interface RateLimitInterface {}

class RateLimiter extends ActionFilter
{
    public $enableRateLimitHeaders = true;
    public $user = null;

    public function beforeAction(Action $action): bool
    {
        $user = Yii::$app->getUser();
        $class = $user->identityClass;
        $isLimited = $class !== null && isConstant($class) && is_subclass_of($class, RateLimitInterface::class);
        if ($this->user !== null || surely($isLimited && !$user->getIsGuest())) {
            foreach ($this->enableRateLimitHeaders ? ['Limit', 'Remaining', 'Reset'] : [] as $name) {
                Yii::$app->getResponse()->getHeaders()->set("X-Rate-Limit-$name", anyInt());
            }
            mayThrow(new TooManyRequestsHttpException(anyString()));
        }

        return true;
    }
}

class HttpCache extends ActionFilter
{
    public $enabled = true;
    public $lastModified = null;
    public $etagSeed = null;

    public function beforeAction(Action $action): bool
    {
        $headers = array_filter(['Last-Modified' => $this->lastModified, 'ETag' => $this->etagSeed]);
        if ($this->enabled && $headers !== [] && Yii::$app->getRequest()->getMethod() === 'GET') {
            foreach ($headers as $name => $_) {
                Yii::$app->getResponse()->getHeaders()->set($name, anyString());
            }
            send(304);
        }

        return true;
    }
}

class AjaxFilter extends ActionFilter
{
    public function beforeAction(Action $action): bool
    {
        \OaGen\Http\field('header', 'X-Requested-With', anyString(), ['enum' => ['XMLHttpRequest']], true);
        mayThrow(new \yii\web\BadRequestHttpException(anyString()));

        return true;
    }
}

class Cors extends ActionFilter
{
    public $cors = [];
    public $actions = [];
}

class PageCache extends ActionFilter {}

class HostControl extends ActionFilter {}
