<?php

// Rule objects. Each stands for the rules in its `$oaRules`: strings, or `[name, arguments]` under the key `rule`.

namespace OaGen\Laravel;

use Illuminate\Contracts\Support\Arrayable;
use Illuminate\Support\Traits\Conditionable;

class RuleObject
{
    use Conditionable;

    /** By method, in lower case, the rule that it adds. Other methods add nothing. */
    const OA_METHODS = [];

    public $oaRules = [];

    public static function of(mixed ...$rules): static
    {
        $object = \OaGen\allocate(static::class);
        $object->oaRules = [...$object->oaRules, ...$rules];

        return $object;
    }

    public function __call(string $method, array $arguments): static
    {
        $rule = static::OA_METHODS[strtolower($method)] ?? null;

        return $rule === null ? $this : $this->oaAdd($rule, array_values($arguments));
    }

    public static function __callStatic(string $method, array $arguments): static
    {
        return static::of()->__call($method, $arguments);
    }

    public function __toString(): string
    {
        return ruleText($this);
    }

    protected function oaAdd(string $name, mixed $arguments): static
    {
        $this->oaRules[] = ['rule' => $name, 'arguments' => $arguments];

        return $this;
    }

    protected static function oaList(array $arguments): mixed
    {
        $first = $arguments[0] ?? [];

        return match (true) {
            !\OaGen\isKnown($first), is_array($first) => $first,
            $first instanceof Arrayable => $first->toArray(),
            default => $arguments,
        };
    }
}

/** The object as the string that `|` can join to other rules. */
function ruleText(RuleObject $rule): string {}

namespace Illuminate\Validation;

use OaGen\Laravel\RuleObject;

use function OaGen\anyBool;

class Rule
{
    use \Illuminate\Support\Traits\Macroable {
        __callStatic as callMacro;
    }

    const OA_CLASSES = [
        'in' => Rules\In::class,
        'notIn' => Rules\NotIn::class,
        'enum' => Rules\Enum::class,
        'exists' => Rules\Exists::class,
        'array' => Rules\ArrayRule::class,
        'date' => Rules\Date::class,
        'dateTime' => Rules\Date::class,
        'email' => Rules\Email::class,
        'file' => Rules\File::class,
        'imageFile' => Rules\ImageFile::class,
        'dimensions' => Rules\Dimensions::class,
        'string' => Rules\StringRule::class,
        'numeric' => Rules\Numeric::class,
        'requiredIf' => Rules\RequiredIf::class,
    ];

    public static function when(mixed $condition, mixed $rules, mixed $defaultRules = []): mixed
    {
        $fluent = new \Illuminate\Support\Fluent(\OaGen\input('input'));

        return ($condition instanceof \Closure ? anyBool() : $condition)
            ? value($rules, $fluent)
            : value($defaultRules, $fluent);
    }

    public static function unless(mixed $condition, mixed $rules, mixed $defaultRules = []): mixed
    {
        return static::when($condition, $defaultRules, $rules);
    }

    public static function anyOf(array $rules): mixed
    {
        return \OaGen\anyValue($rules);
    }

    public static function forEach(callable $callback): mixed
    {
        return $callback(\OaGen\unknown('it is an element of the input'), \OaGen\anyString());
    }

    public static function __callStatic(string $method, array $arguments): mixed
    {
        if (static::hasMacro($method)) {
            return static::callMacro($method, $arguments);
        }
        $class = self::OA_CLASSES[$method] ?? RuleObject::class;

        return new $class(...$arguments);
    }
}

namespace Illuminate\Validation\Rules;

use OaGen\Laravel\RuleObject;

class In extends RuleObject
{
    public function __construct(mixed ...$values)
    {
        $this->oaAdd('in', self::oaList(array_values($values)));
    }
}

class Enum extends RuleObject
{
    private string $type;

    public function __construct(string $type)
    {
        $this->type = $type;
        $this->oaAdd('enum', [$type]);
    }

    public function only(mixed $values): static
    {
        $this->oaRules = [];

        return $this->oaAdd('in', self::oaList([$values]));
    }

    public function except(mixed $values): static
    {
        $left = self::oaList([$values]);

        return $this->only(array_filter($this->type::cases(), fn (object $it): bool => !in_array($it, $left, true)));
    }
}

class Exists extends RuleObject
{
    public function __construct(string $table, string $column = 'NULL')
    {
        $this->oaAdd('exists', [$table, $column]);
    }
}

class RequiredIf extends RuleObject
{
    public function __construct(mixed $condition)
    {
        $this->oaRules = !$condition instanceof \Closure && $condition ? ['required'] : [];
    }
}

class ArrayRule extends RuleObject
{
    public function __construct(mixed ...$keys)
    {
        $this->oaAdd('array', self::oaList(array_values($keys)));
    }
}

class Password extends RuleObject
{
    const OA_METHODS = ['min' => 'min', 'max' => 'max', 'required' => 'required', 'sometimes' => 'sometimes'];

    public $oaRules = ['password_text'];

    public function __construct(int $min)
    {
        $this->oaAdd('min', [$min]);
    }
}

class Date extends RuleObject
{
    const OA_METHODS = ['format' => 'date_format'];

    public $oaRules = ['date'];
}

class Email extends RuleObject
{
    public $oaRules = ['email'];
}

class StringRule extends RuleObject
{
    const OA_METHODS = ['min' => 'min', 'max' => 'max', 'between' => 'between', 'exactly' => 'size'];

    public $oaRules = ['string'];
}

class Numeric extends RuleObject
{
    const OA_METHODS = StringRule::OA_METHODS + ['integer' => 'integer', 'multipleof' => 'multiple_of'];

    public $oaRules = ['numeric'];
}

class File extends RuleObject
{
    const OA_METHODS = ['max' => 'max'];

    public $oaRules = ['file'];

    public static function types(string|array $mimetypes): static
    {
        return static::of()->oaAdd('mimes', (array) $mimetypes);
    }
}

class ImageFile extends File {}

class Dimensions extends File {}

class NotIn extends RuleObject
{
    public function __construct(mixed ...$values)
    {
        $this->oaAdd('not_in', self::oaList(array_values($values)));
    }
}

class Unique extends RuleObject {}

class ExcludeIf extends RuleObject {}

class ProhibitedIf extends RuleObject {}
