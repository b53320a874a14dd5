<?php

namespace yii\web;

use Yii;
use yii\base\Component;

use function OaGen\{anyBool, assume, attempt, either, isConstant, unknown};

interface IdentityInterface {}

class User extends Component
{
    const EVENT_BEFORE_LOGIN = 'beforeLogin';
    const EVENT_AFTER_LOGIN = 'afterLogin';
    const EVENT_BEFORE_LOGOUT = 'beforeLogout';
    const EVENT_AFTER_LOGOUT = 'afterLogout';

    public $identityClass = null;
    public $enableAutoLogin = false;
    public $enableSession = true;
    public $loginUrl = ['site/login'];
    private $oaIsSignedIn = false;
    private $oaIdentity = null;

    /** From here on, the request has passed an authenticator. */
    public function oaSignIn(): void
    {
        $this->oaIsSignedIn = true;
    }

    public function oaAnyIdentity(): mixed
    {
        $isNamed = $this->identityClass !== null && isConstant($this->identityClass);

        return $isNamed
            ? assume(ltrim($this->identityClass, '\\'))
            : unknown('no config file names the `identityClass`');
    }

    public function getIdentity(bool $autoRenew = true): mixed
    {
        if (!\OaGen\Support\surely(is_object($this->oaIdentity))) {
            $this->oaIdentity = $this->oaAnyIdentity();
        }

        return $this->oaIsSignedIn === true ? $this->oaIdentity : either($this->oaIdentity, null);
    }

    public function setIdentity(mixed $identity): void
    {
        $this->oaIdentity = \OaGen\withoutNull($identity);
        $this->oaIsSignedIn = $this->oaIdentity !== null;
    }

    public function getIsGuest(): bool
    {
        return $this->oaIsSignedIn === true ? false : anyBool();
    }

    public function getId(): mixed
    {
        return $this->getIdentity()?->getId();
    }

    public function login(mixed $identity, int $duration = 0): bool
    {
        $this->setIdentity($identity ?: null);

        return true;
    }

    public function switchIdentity(mixed $identity, int $duration = 0): void
    {
        $this->setIdentity($identity);
    }

    /** The application's own lookup is followed for what it throws. */
    public function loginByAccessToken(mixed $token, mixed $type = null): mixed
    {
        if ($this->identityClass !== null) {
            attempt(fn (): mixed => $this->identityClass::findIdentityByAccessToken(\OaGen\anyString(), $type));
        }

        return either($this->getIdentity(), null);
    }

    public function loginRequired(): Response
    {
        // The `Accept` header decides, whatever format the response has.
        if ($this->loginUrl !== null && anyBool()) {
            return Yii::$app->getResponse()->redirect($this->loginUrl);
        }
        throw new ForbiddenHttpException(\OaGen\anyString());
    }

    public function logout(bool $destroySession = true): bool {}

    public function can(string $permissionName, array $params = []): bool {}

    public function getReturnUrl(mixed $defaultUrl = null): string {}

    public function setReturnUrl(mixed $url): void {}
}

class Session extends Component
{
    private $oaName = 'PHPSESSID';

    public function getName(): string
    {
        return $this->oaName;
    }

    public function setName(string $value): void
    {
        $this->oaName = $value;
    }

    public function get(string $key, mixed $defaultValue = null): mixed {}

    public function set(string $key, mixed $value): void {}

    public function has(string $key): bool {}

    public function getId(): string {}
}

class DbSession extends Session {}

class CacheSession extends Session {}
