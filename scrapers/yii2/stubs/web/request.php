<?php

namespace OaGen\Yii {
    use function OaGen\{input, inputPath, isKnown};

    /** The piece of input that the value is, even after some of its keys were set. Null if it is none. */
    function inputIn(mixed $value): mixed
    {
        $place = inputPath($value);
        if ($place === null && isKnown($value) && is_array($value)) {
            $place = inputPath($value['*'] ?? null);
            $place = $place !== null && end($place[1]) === '*' ? [$place[0], array_slice($place[1], 0, -1)] : null;
        }

        return $place === null
            ? null
            : array_reduce($place[1], fn (mixed $all, string $key): mixed => $all[$key], input($place[0]));
    }
}

namespace yii\web {
    use Yii;
    use yii\base\{BaseObject, Component, Model};

    use function OaGen\{anyBool, anyString, either, input, isConstant, listOf};
    use function OaGen\Http\{consume, field};
    use function OaGen\Support\surely;
    use function OaGen\Yii\doing;

    class Request extends Component implements \OaGen\Http\Incoming
    {
        public $enableCsrfValidation = true;
        public $enableCsrfCookie = true;
        public $enableCookieValidation = true;
        public $csrfParam = '_csrf';
        public $methodParam = '_method';
        public $parsers = [];
        private $oaMethod = null;
        private $oaPath = null;
        private $oaRouteParams = [];
        private $oaBaseUrl = '';
        private $oaBody = null;
        private $oaQuery = null;

        /** @param ?string $method Null while it is being found out which verbs the action is written for. */
        public function oaAddress(?string $method, string $path, array $routeParams): void
        {
            [$this->oaMethod, $this->oaPath, $this->oaRouteParams] = [$method, $path, $routeParams];
        }

        public function oaRouteParams(): array
        {
            return $this->oaRouteParams;
        }

        public function oaBaseUrl(): string
        {
            return isConstant($this->oaBaseUrl) ? rtrim($this->oaBaseUrl, '/') : '';
        }

        public function setBaseUrl(string $value): void
        {
            $this->oaBaseUrl = $value;
        }

        public function getMethod(): string
        {
            return $this->oaMethod ?? anyString();
        }

        private function oaIs(string $method): bool
        {
            doing($method);

            return $this->getMethod() === $method;
        }

        public function getIsGet(): bool
        {
            return $this->oaIs('GET');
        }

        public function getIsPost(): bool
        {
            return $this->oaIs('POST');
        }

        public function getIsPut(): bool
        {
            return $this->oaIs('PUT');
        }

        public function getIsPatch(): bool
        {
            return $this->oaIs('PATCH');
        }

        public function getIsDelete(): bool
        {
            return $this->oaIs('DELETE');
        }

        public function getIsHead(): bool
        {
            return $this->oaMethod === 'HEAD';
        }

        public function getIsOptions(): bool
        {
            return $this->oaMethod === 'OPTIONS';
        }

        public function getIsConsoleRequest(): bool
        {
            return false;
        }

        public function getQueryParams(): mixed
        {
            return $this->oaQuery ?? input('query');
        }

        public function setQueryParams(mixed $values): void
        {
            $this->oaQuery = $values;
        }

        public function get(?string $name = null, mixed $defaultValue = null): mixed
        {
            return $name === null ? $this->getQueryParams() : $this->getQueryParam($name, $defaultValue);
        }

        public function getQueryParam(string $name, mixed $defaultValue = null): mixed
        {
            if (isConstant($name) && array_key_exists($name, $this->oaRouteParams)) {
                return $this->oaRouteParams[$name];
            }

            return $this->getQueryParams()[$name] ?? $defaultValue;
        }

        public function getBodyParams(): mixed
        {
            if (in_array($this->oaMethod, ['GET', 'HEAD', 'OPTIONS'], true)) {
                return [];
            }
            if (!$this->oaParsesJson()) {
                consume('application/x-www-form-urlencoded');
            } elseif ($this->oaBody === null && $this->oaRefusesBadJson()) {
                \OaGen\mayThrow(new BadRequestHttpException(anyString()));
            }

            return $this->oaBody ?? input('body');
        }

        public function oaParsesJson(): bool
        {
            return !surely(!isset($this->parsers['application/json']) && !isset($this->parsers['*']));
        }

        private function oaRefusesBadJson(): bool
        {
            $parser = $this->parsers['application/json'] ?? null;

            return is_array($parser) ? $parser['throwException'] ?? true : true;
        }

        public function setBodyParams(mixed $values): void
        {
            $this->oaBody = $values;
        }

        public function post(?string $name = null, mixed $defaultValue = null): mixed
        {
            return $name === null ? $this->getBodyParams() : $this->getBodyParam($name, $defaultValue);
        }

        public function getBodyParam(string $name, mixed $defaultValue = null): mixed
        {
            return $this->getBodyParams()[$name] ?? $defaultValue;
        }

        public function getRawBody(): string
        {
            return json_encode(input('body'));
        }

        public function getHeaders(): HeaderCollection
        {
            return new HeaderCollection(input('header'));
        }

        public function getCookies(): CookieCollection
        {
            return new CookieCollection(input('cookie'));
        }

        public function getPathInfo(): string
        {
            return $this->oaPath ?? anyString();
        }

        public function getUrl(): string
        {
            return $this->oaBaseUrl() . '/' . $this->getPathInfo() . anyString();
        }

        public function getAuthCredentials(): array
        {
            \OaGen\Http\authenticate(['basicAuth' => ['type' => 'http', 'scheme' => 'basic']]);

            return [either(anyString(), null), either(anyString(), null)];
        }

        public function getAuthUser(): ?string
        {
            return $this->getAuthCredentials()[0];
        }

        public function getAuthPassword(): ?string
        {
            return $this->getAuthCredentials()[1];
        }

        public function getIsAjax(): bool {}

        public function getIsPjax(): bool {}

        public function getIsSecureConnection(): bool {}

        public function getBaseUrl(): string {}

        public function getAbsoluteUrl(): string {}

        public function getScriptUrl(): string {}

        public function getQueryString(): string {}

        public function getHostInfo(): string {}

        public function getHostName(): string {}

        public function getServerName(): string {}

        public function getPort(): int {}

        public function getContentType(): string {}

        public function getReferrer(): ?string {}

        public function getOrigin(): ?string {}

        public function getUserAgent(): ?string {}

        public function getUserIP(): string {}

        public function getRemoteIP(): string {}

        public function getCsrfToken(): string {}

        public function validateCsrfToken(): bool {}

        public function getPreferredLanguage(array $languages = []): string {}
    }

    interface RequestParserInterface {}

    class JsonParser implements RequestParserInterface {}

    class MultipartFormDataParser extends BaseObject implements RequestParserInterface {}

    class HeaderCollection implements \ArrayAccess, \IteratorAggregate
    {
        public function __construct(private mixed $values = []) {}

        public function get(string $name, mixed $default = null): mixed
        {
            return $this->values[$name] ?? $default;
        }

        public function set(string $name, mixed $value = ''): static
        {
            $this->values[$name] = $value;

            return $this;
        }

        public function add(string $name, mixed $value): static
        {
            return $this->set($name, $value);
        }

        public function setDefault(string $name, mixed $value): static
        {
            return $this->set($name, $this->get($name, $value));
        }

        public function has(string $name): bool
        {
            return isset($this->values[$name]);
        }

        public function remove(string $name): void
        {
            unset($this->values[$name]);
        }

        public function toArray(): mixed
        {
            return $this->values;
        }

        public function getIterator(): mixed
        {
            return $this->values;
        }

        public function offsetGet(mixed $name): mixed
        {
            return $this->get($name);
        }

        public function offsetSet(mixed $name, mixed $value): void
        {
            $this->set($name, $value);
        }

        public function offsetExists(mixed $name): bool
        {
            return $this->has($name);
        }
    }

    class Cookie extends BaseObject
    {
        public $name = null;
        public $value = '';
    }

    class CookieCollection extends HeaderCollection
    {
        public function get(string $name, mixed $default = null): mixed
        {
            return either(new Cookie(['name' => $name, 'value' => $this->getValue($name)]), null);
        }

        public function getValue(string $name, mixed $defaultValue = null): mixed
        {
            return parent::get($name, $defaultValue);
        }

        public function add(mixed $cookie, mixed $value = null): static
        {
            return $this;
        }
    }

    class UploadedFile
    {
        public string $name;
        public string $tempName;
        public string $type;
        public int $size;
        public int $error;

        public function __construct(private mixed $oaInput = null) {}

        public function oaInput(): mixed
        {
            return $this->oaInput;
        }

        public static function getInstance(Model $model, string $attribute): ?static
        {
            return static::getInstanceByName($model->formName() . "[$attribute]");
        }

        public static function getInstances(Model $model, string $attribute): array
        {
            return static::getInstancesByName($model->formName() . "[$attribute]");
        }

        public static function getInstanceByName(string $name): ?static
        {
            return either(new static(self::oaDeclare($name, anyString('binary'))), null);
        }

        public static function getInstancesByName(string $name): array
        {
            self::oaDeclare($name, listOf(anyString('binary')));

            return listOf(new static());
        }

        private static function oaDeclare(string $name, mixed $like): mixed
        {
            if (!isConstant($name)) {
                return null;
            }
            $path = preg_split('/[\[\]]+/', $name, -1, PREG_SPLIT_NO_EMPTY);
            field('file', $path, $like);
            if (!Yii::$app->getRequest()->oaParsesJson()) {
                consume('multipart/form-data');
            }

            return array_reduce($path, fn (mixed $all, string $key): mixed => $all[$key], input('file'));
        }

        public function __get(string $name): mixed
        {
            return $name === 'hasError' ? anyBool() : anyString();
        }

        public function saveAs(string $file, bool $deleteTempFile = true): bool {}

        public function getBaseName(): string {}

        public function getExtension(): string {}

        public function getHasError(): bool {}
    }
}
