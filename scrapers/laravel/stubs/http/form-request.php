<?php

namespace Illuminate\Foundation\Http;

use Illuminate\Auth\Access\AuthorizationException;
use Illuminate\Auth\Access\Response;
use Illuminate\Contracts\Validation\ValidatesWhenResolved;
use Illuminate\Http\Request;
use Illuminate\Support\Arr;
use Illuminate\Validation\Factory;
use Illuminate\Validation\ValidationException;
use Illuminate\Validation\Validator;

use function OaGen\eachOutcome;
use function OaGen\invoke;
use function OaGen\Support\surely;

class FormRequest extends Request implements ValidatesWhenResolved
{
    protected $container;
    protected $validator = null;

    /** What the container makes of this class. */
    public static function resolveFor(Request $current): static
    {
        $request = \OaGen\isOwnMethod(static::class, '__construct') ? \OaGen\lazy(static::class) : null;
        $request = static::createFrom($current, $request);
        $request->container = app();
        $request->validateResolved();

        return $request;
    }

    public function validateResolved(): void
    {
        $this->prepareForValidation();
        if (!$this->passesAuthorization()) {
            $this->failedAuthorization();
        }
        $validator = $this->getValidatorInstance();
        if ($validator->fails()) {
            $this->failedValidation($validator);
        }
        $this->passedValidation();
    }

    protected function getValidatorInstance(): Validator
    {
        if ($this->validator !== null) {
            return $this->validator;
        }
        $this->validator = method_exists($this, 'validator')
            ? invoke([$this, 'validator'], ['factory' => new Factory()])
            : $this->createDefaultValidator(new Factory());
        if (method_exists($this, 'withValidator')) {
            $this->withValidator($this->validator);
        }
        if (method_exists($this, 'after')) {
            $this->validator->after([]);
        }
        if ($this->validator->getRules() !== []) {
            \OaGen\Http\nameBody(static::class);
        }

        return $this->validator;
    }

    protected function createDefaultValidator(Factory $factory): Validator
    {
        return $factory->make($this->validationData(), $this->validationRules());
    }

    protected function validationRules(): array
    {
        return method_exists($this, 'rules') ? invoke([$this, 'rules']) : [];
    }

    public function validationData(): array
    {
        return $this->all();
    }

    protected function passesAuthorization(): mixed
    {
        if (!method_exists($this, 'authorize')) {
            return true;
        }

        return eachOutcome(fn (): mixed => invoke([$this, 'authorize']), static function (mixed $verdict): mixed {
            Response::oaEnforce($verdict);

            return surely($verdict instanceof Response) ? true : $verdict;
        });
    }

    protected function failedAuthorization(): void
    {
        throw new AuthorizationException();
    }

    protected function failedValidation(Validator $validator): void
    {
        throw new ValidationException($validator);
    }

    public function validated(?string $key = null, mixed $default = null): mixed
    {
        $validated = $this->validator === null ? $this->all() : $this->validator->oaValidated;

        return $key === null ? $validated : Arr::get($validated, $key) ?? value($default);
    }

    public function safe(?array $keys = null): mixed
    {
        $safe = new \Illuminate\Support\ValidatedInput(self::validated());

        return $keys === null ? $safe : $safe->only($keys);
    }

    public function messages(): array
    {
        return [];
    }

    public function attributes(): array
    {
        return [];
    }

    public function setValidator(Validator $validator): static
    {
        $this->validator = $validator;

        return $this;
    }

    public function setContainer(mixed $container): static
    {
        return $this;
    }

    public function setRedirector(mixed $redirector): static
    {
        return $this;
    }

    protected function getRedirectUrl(): string {}

    protected function prepareForValidation(): void {}

    protected function passedValidation(): void {}
}
