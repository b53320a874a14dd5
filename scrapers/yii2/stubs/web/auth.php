<?php

namespace yii\filters\auth;

use Yii;
use yii\base\{Action, ActionFilter};
use yii\web\UnauthorizedHttpException;

use function OaGen\{anyString, attempt, either, isConstant, isKnown};
use function OaGen\Http\{authenticate, credentialsReadBy};
use function OaGen\Support\surely;

interface AuthInterface {}

abstract class AuthMethod extends ActionFilter implements AuthInterface
{
    public $user = null;
    public $request = null;
    public $response = null;
    public $optional = [];

    public function beforeAction(Action $action): bool
    {
        [$user, $response] = [$this->user ?? Yii::$app->getUser(), Yii::$app->getResponse()];
        $isOptional = surely($this->isOptional($action));
        $check = function () use ($user, $response, $isOptional): void {
            try {
                $this->authenticate($user, Yii::$app->getRequest(), $response);
            } catch (UnauthorizedHttpException $refusal) {
                if (!$isOptional) {
                    throw $refusal;
                }
            }
        };
        authenticate(credentialsReadBy(fn (): mixed => \OaGen\Yii\branch($check), true)[1], $isOptional);
        if (!$isOptional) {
            \OaGen\Yii\branch(function () use ($response): void {
                $this->challenge($response);
                $this->handleFailure($response);
                Yii::$app->end();
            });
            $user->oaSignIn();
        }

        return true;
    }

    public function challenge(mixed $response): void {}

    public function handleFailure(mixed $response): void
    {
        throw new UnauthorizedHttpException(anyString());
    }

    protected function isOptional(Action $action): bool
    {
        return $this->oaNames($this->optional, $action);
    }

    protected function oaLogin(mixed $user, string $name, array $scheme): mixed
    {
        authenticate([$name => $scheme]);

        return $user->loginByAccessToken(anyString(), static::class);
    }

    protected function oaLoginByKey(mixed $user, string $place, mixed $key): mixed
    {
        $name = isConstant($key) ? lcfirst(\yii\helpers\Inflector::camelize(strtolower("$key $place"))) : 'apiKey';

        return $this->oaLogin($user, $name, ['type' => 'apiKey', 'in' => $place, 'name' => $key]);
    }
}

class CompositeAuth extends AuthMethod
{
    public $authMethods = [];

    public function beforeAction(Action $action): bool
    {
        return surely(empty($this->authMethods)) || parent::beforeAction($action);
    }

    public function authenticate(mixed $user, mixed $request, mixed $response): mixed
    {
        foreach ($this->authMethods as $method) {
            $method = isKnown($method) && is_object($method) ? $method : Yii::createObject($method);
            if (!$method instanceof ActionFilter || $method->isActive(Yii::$app->requestedAction)) {
                attempt(fn (): mixed => $method->authenticate($user, $request, $response));
            }
        }

        return either($user->getIdentity(), null);
    }
}

class HttpHeaderAuth extends AuthMethod
{
    public $header = 'X-Api-Key';
    public $pattern = null;

    public function authenticate(mixed $user, mixed $request, mixed $response): mixed
    {
        if (
            surely(strtolower($this->header) === 'authorization' && stripos($this->pattern ?? '', 'bearer') !== false)
        ) {
            return $this->oaLogin($user, 'bearerAuth', ['type' => 'http', 'scheme' => 'bearer']);
        }

        return $this->oaLoginByKey($user, 'header', $this->header);
    }
}

class HttpBearerAuth extends HttpHeaderAuth
{
    public $header = 'Authorization';
    public $pattern = '/^Bearer\s+(.*?)$/';
    public $realm = 'api';
}

class HttpBasicAuth extends AuthMethod
{
    public $realm = 'api';
    public $auth = null;

    public function authenticate(mixed $user, mixed $request, mixed $response): mixed
    {
        [$name, $password] = $request->getAuthCredentials();

        return $this->auth === null ? $user->loginByAccessToken($name, static::class) : ($this->auth)($name, $password);
    }
}

class QueryParamAuth extends AuthMethod
{
    public $tokenParam = 'access-token';

    public function authenticate(mixed $user, mixed $request, mixed $response): mixed
    {
        return $this->oaLoginByKey($user, 'query', $this->tokenParam);
    }
}
