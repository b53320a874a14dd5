<?php

namespace yii\validators;

use Closure;
use OaGen\Validation\Constraints;
use Yii;
use yii\base\{Component, Model};

use function OaGen\{anyBool, anyInt, anyString, inputPath, isConstant, isKnown, isOwnMethod};
use function OaGen\Eloquent\mayHold;
use function OaGen\Support\surely;

class Validator extends Component
{
    const OA_MAY_FAIL = true;

    /** The JSON type, or the string's format, that it asks for. */
    const OA_TYPE = null;

    public static $builtInValidators = [
        'boolean' => BooleanValidator::class, 'captcha' => StringValidator::class, 'compare' => CompareValidator::class,
        'date' => DateValidator::class, 'datetime' => DateValidator::class, 'time' => DateValidator::class,
        'default' => DefaultValueValidator::class, 'double' => NumberValidator::class, 'each' => EachValidator::class,
        'email' => EmailValidator::class, 'exist' => ExistValidator::class, 'file' => FileValidator::class,
        'filter' => FilterValidator::class, 'image' => ImageValidator::class, 'in' => RangeValidator::class,
        'integer' => ['class' => NumberValidator::class, 'integerOnly' => true], 'ip' => IpValidator::class,
        'match' => RegularExpressionValidator::class, 'number' => NumberValidator::class,
        'required' => RequiredValidator::class, 'safe' => SafeValidator::class, 'string' => StringValidator::class,
        'trim' => TrimValidator::class, 'unique' => UniqueValidator::class, 'url' => UrlValidator::class,
    ];

    public $attributes = [];
    public $message = null;
    public $on = [];
    public $except = [];
    public $skipOnError = true;
    public $skipOnEmpty = true;
    public $when = null;

    /** The validator that an element of `rules()` declares. */
    public static function oaFrom(mixed $rule, Model $model): Validator
    {
        if (!isKnown($rule)) {
            return new self(['attributes' => [\OaGen\anyString()]]);
        }
        if (!is_array($rule)) {
            return $rule instanceof self ? $rule : new self();
        }
        [$attributes, $type] = $rule;
        unset($rule[0], $rule[1]);

        return self::createValidator($type, $model, $attributes, $rule);
    }

    public static function createValidator(mixed $type, Model $model, mixed $attributes, array $params = []): Validator
    {
        $config = match (true) {
            isConstant($type) && is_string($type)
                && isset(self::$builtInValidators[$type]) => self::$builtInValidators[$type],
            isKnown($type) && $type instanceof Closure, isConstant($type) && method_exists($model, $type) => [
                'class' => InlineValidator::class,
                'method' => $type,
            ],
            isConstant($type) && surely(is_subclass_of($type, self::class)) => $type,
            default => self::class,
        };
        $validator = Yii::createObject((is_array($config) ? $config : ['class' => $config]) + $params);
        $validator->attributes = (array) $attributes;
        [$validator->on, $validator->except] = [(array) $validator->on, (array) $validator->except];

        return $validator;
    }

    public function isActive(mixed $scenario): bool
    {
        return !in_array($scenario, $this->except, true) && (empty($this->on) || in_array($scenario, $this->on, true));
    }

    public function getAttributeNames(): array
    {
        return array_map(fn (string $name): string => ltrim($name, '!'), $this->attributes);
    }

    public function oaConstrain(Constraints $rules): void
    {
        if (static::OA_TYPE !== null) {
            $isText = static::OA_TYPE === 'string' || (static::OA_TYPE === 'email' && $this->when !== null);
            $isText ? $rules->usually('string') : $rules->type(static::OA_TYPE);
        }
    }

    /** Whether it may let through what the attribute's column cannot hold, such as a list that is joined later. */
    public function oaMayReshape(): bool
    {
        return isOwnMethod($this, 'validateAttribute') || isOwnMethod($this, 'validateValue');
    }

    /** @param array<string, mixed> $values What the model's active attributes hold. */
    public function oaApply(Model $model, array $values): void
    {
        foreach ($this->getAttributeNames() as $name) {
            if (isConstant($name) && mayHold($values, $name)) {
                $this->oaApplyTo($model, $name, $values[$name]);
            }
        }
    }

    /** The project's own checks are followed for what they read, throw and keep. */
    protected function oaApplyTo(Model $model, string $name, mixed $value): void
    {
        if (isOwnMethod($this, 'validateAttribute') && anyBool()) {
            $this->validateAttribute($model, $name);
        }
    }

    public function validateAttribute(Model $model, string $attribute): void {}

    public function validate(mixed $value, mixed &$error = null): bool
    {
        $this->oaConstrain($rules = new Constraints());
        $rules->report($value);
        $error = anyString();

        return anyBool();
    }

    public function addError(Model $model, string $attribute, string $message): void
    {
        $model->addError($attribute, $message);
    }

    public function isEmpty(mixed $value): bool {}
}

class InlineValidator extends Validator
{
    public $method = null;
    public $params = null;

    public function oaMayReshape(): bool
    {
        return true;
    }

    protected function oaApplyTo(Model $model, string $name, mixed $value): void
    {
        if (anyBool()) {
            $method = is_string($this->method) ? [$model, $this->method] : $this->method;
            \OaGen\invoke($method, [$name, $this->params, $this, $value]);
        }
    }
}

class RequiredValidator extends Validator
{
    public $requiredValue = null;

    public function oaConstrain(Constraints $rules): void
    {
        $rules->isRequired = $rules->isRequired || $this->when === null;
    }
}

class SafeValidator extends Validator
{
    const OA_MAY_FAIL = false;
}

class TrimValidator extends SafeValidator {}

class FilterValidator extends SafeValidator
{
    public $filter = null;

    public function oaMayReshape(): bool
    {
        return !surely(is_string($this->filter));
    }
}

class DefaultValueValidator extends SafeValidator
{
    public $value = null;

    public function oaConstrain(Constraints $rules): void
    {
        if (!surely($this->value === null) && $this->when === null) {
            $rules->hasDefault = true;
            $rules->keyword('default', isConstant($this->value) ? $this->value : null);
        }
    }

    protected function oaApplyTo(Model $model, string $name, mixed $value): void
    {
        if (isKnown($value) && surely($value === null)) {
            $model->$name = $this->value instanceof Closure ? ($this->value)($model, $name) : $this->value;
        }
    }
}

class StringValidator extends Validator
{
    public $length = null;
    public $min = null;
    public $max = null;

    public function oaConstrain(Constraints $rules): void
    {
        $rules->usually('string');
        [$least, $most] = is_array($this->length) ? $this->length + [null, null] : [$this->length, $this->length];
        if ($this->when === null) {
            $rules->length($least ?? $this->min, $most ?? $this->max);
        }
    }
}

class NumberValidator extends Validator
{
    public $integerOnly = false;
    public $min = null;
    public $max = null;

    public function oaConstrain(Constraints $rules): void
    {
        $rules->type($this->integerOnly ? 'integer' : 'number');
        if ($this->when === null) {
            $rules->bound('minimum', $this->min);
            $rules->bound('maximum', $this->max);
        }
    }
}

class BooleanValidator extends Validator
{
    public $trueValue = '1';
    public $falseValue = '0';
    public $strict = false;

    public function oaConstrain(Constraints $rules): void
    {
        $values = [$this->trueValue, $this->falseValue];
        $takesBooleans = $this->strict ? $values === [true, false] : $this->trueValue && !$this->falseValue;
        $takesBooleans ? $rules->type('boolean') : $rules->choices($values);
    }
}

class EmailValidator extends Validator
{
    const OA_TYPE = 'email';
}

class UrlValidator extends Validator
{
    public $defaultScheme = null;

    public function oaConstrain(Constraints $rules): void
    {
        $rules->type($this->defaultScheme === null ? 'uri' : 'string');
    }
}

class IpValidator extends Validator
{
    const OA_TYPE = 'string';
}

class DateValidator extends Validator
{
    const TYPE_DATE = 'date';
    const TYPE_DATETIME = 'datetime';
    const TYPE_TIME = 'time';

    public $format = null;

    public function oaConstrain(Constraints $rules): void
    {
        $rules->type(match (isConstant($this->format) ? $this->format : null) {
            'php:U' => 'integer',
            'php:Y-m-d', 'yyyy-MM-dd' => 'date',
            'php:c', 'php:Y-m-d\TH:i:sP' => 'date-time',
            default => 'string',
        });
    }
}

class RangeValidator extends Validator
{
    public $range = null;
    public $not = false;
    public $allowArray = false;

    public function oaMayReshape(): bool
    {
        return $this->allowArray;
    }

    public function oaConstrain(Constraints $rules): void
    {
        if (!$this->not && !$this->allowArray && $this->when === null) {
            $rules->choices($this->range);
        }
    }
}

class RegularExpressionValidator extends Validator
{
    public $pattern = null;
    public $not = false;

    public function oaConstrain(Constraints $rules): void
    {
        $this->not || $this->when !== null ? $rules->usually('string') : $rules->pattern($this->pattern);
    }
}

class CompareValidator extends Validator
{
    const TYPE_STRING = 'string';
    const TYPE_NUMBER = 'number';
    const OA_BOUNDS = ['>' => 'exclusiveMinimum', '>=' => 'minimum', '<' => 'exclusiveMaximum', '<=' => 'maximum'];

    public $compareValue = null;
    public $operator = '==';

    public function oaConstrain(Constraints $rules): void
    {
        if (isset(self::OA_BOUNDS[$this->operator]) && $this->when === null) {
            $rules->bound(self::OA_BOUNDS[$this->operator], $this->compareValue);
        }
    }
}

class EachValidator extends Validator
{
    const OA_TYPE = 'array';

    public $rule = [];

    protected function oaApplyTo(Model $model, string $name, mixed $value): void
    {
        if (inputPath($value) !== null) {
            $params = $this->rule;
            unset($params[0]);
            self::createValidator($this->rule[0], $model, [], $params)->validate($value[anyInt()]);
        }
    }
}

class FileValidator extends Validator
{
    public $maxFiles = 1;
    public $minFiles = 0;

    public function oaConstrain(Constraints $rules): void
    {
        $rules->type($this->maxFiles == 1 && $this->minFiles <= 1 ? 'binary' : 'array');
        $rules->isRequired = $rules->isRequired || (!$this->skipOnEmpty && $this->when === null);
    }
}

class ImageValidator extends FileValidator {}

class UniqueValidator extends Validator {}

class ExistValidator extends Validator
{
    public $allowArray = false;

    public function oaMayReshape(): bool
    {
        return $this->allowArray;
    }
}
