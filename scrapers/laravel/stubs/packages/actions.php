<?php

// lorisleiva/laravel-actions.

namespace Lorisleiva\Actions;

use Illuminate\Foundation\Http\FormRequest;
use Illuminate\Validation\{Factory, Validator};

use function OaGen\invoke;

class Action
{
    use Concerns\AsAction;
}

/** A form request whose rules and checks are the methods of an action. */
class ActionRequest extends FormRequest
{
    private $action = null;

    public function validateResolved(): void {}

    public function setAction(object $action): static
    {
        $this->action = $action;

        return $this;
    }

    public function validate(mixed ...$rules): array
    {
        if ($rules !== []) {
            return parent::validate(...$rules);
        }
        parent::validateResolved();

        return $this->validated();
    }

    public function validationData(): array
    {
        return $this->ask('getValidationData', $this->all());
    }

    protected function prepareForValidation(): void
    {
        $this->ask('prepareForValidation', null);
    }

    protected function passesAuthorization(): mixed
    {
        $verdict = $this->ask('authorize', true);

        return is_object($verdict) ? \OaGen\anyBool() : $verdict;
    }

    protected function failedAuthorization(): void
    {
        $this->ask('getAuthorizationFailure', null);
        parent::failedAuthorization();
    }

    protected function failedValidation(Validator $validator): void
    {
        $this->ask('getValidationFailure', null, ['validator' => $validator]);
        parent::failedValidation($validator);
    }

    protected function getValidatorInstance(): Validator
    {
        $this->validator = $this->ask('getValidator', null, ['factory' => new Factory()])
            ?? (new Factory())->make($this->validationData(), $this->ask('rules', []));
        $this->ask('withValidator', null, ['validator' => $this->validator]);

        return method_exists($this->action, 'afterValidator') ? $this->validator->after([]) : $this->validator;
    }

    private function ask(string $method, mixed $default, array $given = []): mixed
    {
        return method_exists($this->action, $method) ? invoke([$this->action, $method], $given) : $default;
    }
}

namespace Lorisleiva\Actions\Concerns;

use Illuminate\Support\{Arr, Fluent};
use Lorisleiva\Actions\ActionRequest;

use function OaGen\invoke;

trait AsAction
{
    use AsController;
    use AsJob;
    use AsObject;
}

trait AsObject
{
    public static function make(): mixed
    {
        return app(static::class);
    }

    public static function run(mixed ...$arguments): mixed
    {
        return static::make()->handle(...$arguments);
    }

    public static function runIf(bool $boolean, mixed ...$arguments): mixed
    {
        return $boolean ? static::run(...$arguments) : new Fluent();
    }

    public static function runUnless(bool $boolean, mixed ...$arguments): mixed
    {
        return static::runIf(!$boolean, ...$arguments);
    }
}

trait AsController
{
    public function __invoke(mixed ...$arguments): mixed
    {
        return $this->handle(...$arguments);
    }

    /** The router calls this in place of the method. */
    public function oaCallAction(string $method, array $arguments): mixed
    {
        $request = app()->instance(ActionRequest::class, ActionRequest::createFrom(request())->setAction($this));
        if (
            in_array($method, ['asController', 'handle', '__invoke'], true)
            && !method_exists($this, 'fillFromRequest')
        ) {
            $request->validate();
        }
        if (!method_exists($this, 'jsonResponse')) {
            return invoke([$this, $method], $arguments);
        }

        return $this->jsonResponse(invoke([$this, $method], $arguments), $request);
    }
}

trait AsJob
{
    public static function dispatch(mixed ...$arguments): Fluent
    {
        return new Fluent();
    }

    public static function dispatchIf(mixed ...$arguments): Fluent
    {
        return new Fluent();
    }

    public static function dispatchUnless(mixed ...$arguments): Fluent
    {
        return new Fluent();
    }

    public static function dispatchAfterResponse(mixed ...$arguments): Fluent
    {
        return new Fluent();
    }

    public static function makeJob(mixed ...$arguments): Fluent
    {
        return new Fluent();
    }

    public static function withChain(mixed ...$arguments): Fluent
    {
        return new Fluent();
    }

    public static function dispatchSync(mixed ...$arguments): mixed
    {
        return app(static::class)->handle(...$arguments);
    }

    public static function dispatchNow(mixed ...$arguments): mixed
    {
        return app(static::class)->handle(...$arguments);
    }
}

trait AsListener {}

trait AsCommand {}

trait AsFake {}

trait WithAttributes
{
    protected $attributes = [];

    public function setRawAttributes(array $attributes): static
    {
        $this->attributes = $attributes;

        return $this;
    }

    public function fill(array $attributes): static
    {
        return $this->setRawAttributes(array_merge($this->attributes, $attributes));
    }

    public function fillFromRequest(mixed $request): static
    {
        return $this->fill($request->all());
    }

    public function all(): array
    {
        return $this->attributes;
    }

    public function only(mixed ...$keys): array
    {
        return Arr::only($this->attributes, Arr::flatten($keys));
    }

    public function except(mixed ...$keys): array
    {
        return Arr::except($this->attributes, Arr::flatten($keys));
    }

    public function has(string $key): bool
    {
        return Arr::has($this->attributes, $key);
    }

    public function __isset(string $key): bool
    {
        return Arr::has($this->attributes, $key);
    }

    public function get(string $key, mixed $default = null): mixed
    {
        return Arr::get($this->attributes, $key, $default);
    }

    public function set(string $key, mixed $value): static
    {
        Arr::set($this->attributes, $key, $value);

        return $this;
    }

    public function __get(string $key): mixed
    {
        return $this->get($key);
    }

    public function __set(string $key, mixed $value): void
    {
        $this->set($key, $value);
    }

    public function validateAttributes(): array
    {
        if (method_exists($this, 'authorize') && !invoke([$this, 'authorize'])) {
            throw new \Illuminate\Auth\Access\AuthorizationException();
        }

        return validator($this->attributes, method_exists($this, 'rules') ? invoke([$this, 'rules']) : [])->validate();
    }
}
