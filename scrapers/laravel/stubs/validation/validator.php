<?php

namespace Illuminate\Contracts\Validation;

interface Validator
{
    const OA_IMPLEMENTATION = \Illuminate\Validation\Validator::class;
}

interface Factory
{
    const OA_IMPLEMENTATION = \Illuminate\Validation\Factory::class;
}

interface ValidatesWhenResolved {}

interface Rule {}

interface ImplicitRule extends Rule {}

interface InvokableRule {}

interface ValidationRule {}

interface DataAwareRule {}

interface ValidatorAwareRule {}

namespace Illuminate\Validation;

use Illuminate\Contracts\Validation as Contract;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Support\MessageBag;
use Illuminate\Support\ValidatedInput;

use function OaGen\anyString;
use function OaGen\Laravel\applyRules;
use function OaGen\listOf;
use function OaGen\Support\surely;

class Factory implements Contract\Factory
{
    public function make(array $data, array $rules, array $messages = [], array $attributes = []): Validator
    {
        return new Validator(null, $data, $rules);
    }

    public function validate(array $data, array $rules, array $messages = [], array $attributes = []): array
    {
        return $this->make($data, $rules)->validate();
    }

    public function __call(string $name, array $arguments): void {}
}

class Validator implements Contract\Validator
{
    public $oaValidated = [];
    protected $data = [];
    protected $rules = [];
    private bool $canFail = true;

    /** Code that has asked for the verdict takes the data only where it passed. */
    private $oaWasAsked = false;

    public function __construct(mixed $translator, array $data, array $rules, mixed ...$messages)
    {
        $this->data = $data;
        $this->canFail = false;
        $this->addRules($rules);
    }

    public function __assume(): void
    {
        $this->data = $this->oaValidated = \OaGen\input('input');
    }

    public function addRules(array $rules): void
    {
        $this->rules += $rules;
        $this->canFail = $this->canFail || $rules !== [];
        $this->oaValidated += applyRules($this->data, $rules, !surely(Model::$oaIsNotifying));
    }

    public function setRules(array $rules): static
    {
        $this->addRules($rules);

        return $this;
    }

    public function sometimes(string|array $attribute, mixed $rules, callable $callback): static
    {
        $this->addRules(\OaGen\optional(array_fill_keys((array) $attribute, $rules)));

        return $this;
    }

    /** These checks compare fields with one another and with the database, and tell nothing of their shape. */
    public function after(mixed $callback): static
    {
        $this->canFail = true;

        return $this;
    }

    public function fails(): bool
    {
        $this->oaWasAsked = true;

        return $this->canFail && \OaGen\anyBool();
    }

    public function passes(): bool
    {
        return !$this->fails();
    }

    public function validate(): array
    {
        if ($this->canFail) {
            \OaGen\mayThrow(new ValidationException($this));
        }

        return $this->oaValidated;
    }

    public function validateWithBag(string $errorBag): array
    {
        return $this->validate();
    }

    public function validated(): array
    {
        return $this->oaWasAsked ? $this->oaValidated : $this->validate();
    }

    public function valid(): array
    {
        return \OaGen\optional($this->oaValidated);
    }

    public function safe(?array $keys = null): mixed
    {
        $safe = new ValidatedInput($this->validated());

        return $keys === null ? $safe : $safe->only($keys);
    }

    public function getData(): array
    {
        return $this->data;
    }

    public function attributes(): array
    {
        return $this->data;
    }

    public function getRules(): array
    {
        return $this->rules;
    }

    public function errors(): MessageBag
    {
        return \OaGen\assume(MessageBag::class);
    }

    public function messages(): MessageBag
    {
        return $this->errors();
    }

    public function getMessageBag(): MessageBag
    {
        return $this->errors();
    }

    /** @return array<string, array<string, list<string>>> */
    public function failed(): array {}

    public function __call(string $name, array $arguments): static
    {
        return $this;
    }
}

class ValidationException extends \Exception
{
    public $validator;
    public $response = null;
    public $status = 422;
    public $errorBag = 'default';
    public $redirectTo = null;

    public function __construct(Contract\Validator $validator, mixed $response = null, string $errorBag = 'default')
    {
        $this->message = anyString();
        $this->validator = $validator;
        $this->response = $response;
    }

    public static function withMessages(array $messages): static
    {
        return new static(\OaGen\assume(Validator::class));
    }

    /** There is at least one, so JSON never writes `[]`. */
    public function errors(): array
    {
        return \OaGen\data((object) \OaGen\mapOf(listOf(anyString())));
    }

    public function status(int $status): static
    {
        $this->status = $status;

        return $this;
    }

    public function errorBag(string $errorBag): static
    {
        return $this;
    }

    public function redirectTo(string $url): static
    {
        return $this;
    }

    public function getResponse(): mixed
    {
        return $this->response;
    }
}

class UnauthorizedException extends \RuntimeException {}

namespace Illuminate\Foundation\Validation;

use Illuminate\Http\Request;
use Illuminate\Validation\Factory;

trait ValidatesRequests
{
    public function validate(Request $request, array $rules, array $messages = [], array $attributes = []): array
    {
        return validator($request->all(), $rules)->validate();
    }

    public function validateWithBag(string $errorBag, Request $request, array $rules, mixed ...$messages): array
    {
        return $this->validate($request, $rules);
    }

    public function validateWith(mixed $validator, ?Request $request = null): array
    {
        return is_array($validator) ? $this->validate($request ?? request(), $validator) : $validator->validate();
    }

    protected function getValidationFactory(): Factory
    {
        return new Factory();
    }
}

namespace Illuminate\Support;

class ValidatedInput implements \ArrayAccess, \IteratorAggregate, \Illuminate\Contracts\Support\Arrayable
{
    use \OaGen\Laravel\ReadsData;

    public function __construct(protected $input) {}

    public function all(): array
    {
        return $this->input;
    }

    public function toArray(): array
    {
        return $this->input;
    }

    public function getIterator(): array
    {
        return $this->input;
    }

    public function only(mixed $keys): array
    {
        return Arr::only($this->input, is_array($keys) ? $keys : func_get_args());
    }

    public function merge(array $items): static
    {
        return new static(array_merge($this->input, $items));
    }

    public function input(?string $key = null, mixed $default = null): mixed
    {
        return $key === null ? $this->input : Arr::get($this->input, $key) ?? $default;
    }

    public function offsetExists(mixed $key): bool
    {
        return $this->has($key);
    }

    public function offsetGet(mixed $key): mixed
    {
        return $this->input($key);
    }

    public function __get(string $key): mixed
    {
        return $this->input($key);
    }

    protected function oaRead(?string $key, mixed $default = null): mixed
    {
        return $this->input($key, $default);
    }
}

namespace OaGen\Laravel;

/**
 * Declares the input that the rules describe, and gives what passes them.
 *
 * @param bool $mayStandForInput Whether a key that holds no input may still be the request's field of that name.
 */
function applyRules(mixed $data, array $rules, bool $mayStandForInput = true): array {}

/** Any value of the column that `exists:` names. The table may have its connection, or be a model's class. */
function columnLike(string $table, string $column): mixed
{
    $name = str_contains($table, '\\')
        ? \OaGen\Eloquent\blank($table)->getTable()
        : array_slice(explode('.', $table), -1)[0];

    return \OaGen\Database\column($name, $column)['value'] ?? null;
}
