<?php

namespace yii\base;

use Yii;
use yii\validators\Validator;
use yii\web\{Link, Linkable};

use function OaGen\{anyBool, anyString, isConstant, isKnown, isOwnMethod, label, listOf, mapOf, optional, unknown};
use function OaGen\Support\{baseName, mapEach, mapKeys, surely};
use function OaGen\Yii\inputIn;

interface Arrayable {}

trait ArrayableTrait
{
    public function fields(): array
    {
        return mapEach(Yii::getObjectVars($this), fn (mixed $value, string $name): string => $name);
    }

    public function extraFields(): array
    {
        return [];
    }

    /** A model inside stays an object until it is written as JSON, which ends a circle of relations. */
    public function toArray(array $fields = [], array $expand = [], bool $recursive = true): array
    {
        $data = mapEach($this->resolveFields($fields, $expand), fn (mixed $field, mixed $name): mixed => match (true) {
            isConstant($field) && is_string($field) => $this->$field,
            !isKnown($field) || is_string($field) => unknown('the name of the field is computed at run time'),
            default => $field($this, $name),
        });
        if ($this instanceof Linkable) {
            $data['_links'] = Link::serialize($this->getLinks());
        }

        return $fields === [] ? label($data, static::class) : $data;
    }

    protected function resolveFields(array $fields, array $expand): array
    {
        $all = $fields === [] || surely(in_array('*', $fields, true));

        return $this->oaChosen($this->fields(), $all ? null : $fields)
            + ($expand === [] ? [] : $this->oaChosen($this->extraFields(), $expand));
    }

    private function oaChosen(mixed $fields, ?array $names): array
    {
        $fields = mapKeys($fields, fn (mixed $field, mixed $key): mixed => is_int($key) ? $field : $key);
        if ($names === null) {
            return $fields;
        }
        $roots = array_map(fn (string $name): string => explode('.', $name)[0], $names);

        return isConstant($roots) ? array_intersect_key($fields, array_flip($roots)) : optional($fields);
    }
}

class Model extends Component implements Arrayable, \ArrayAccess, \IteratorAggregate
{
    use ArrayableTrait;
    use OaTakesInput;

    const SCENARIO_DEFAULT = 'default';
    const EVENT_BEFORE_VALIDATE = 'beforeValidate';
    const EVENT_AFTER_VALIDATE = 'afterValidate';

    private $oaScenario = self::SCENARIO_DEFAULT;
    private $oaHasErrors = false;
    private $oaValidators = null;

    public static function instance(): static
    {
        return new static();
    }

    public function rules(): array
    {
        return [];
    }

    public function formName(): string
    {
        return baseName($this);
    }

    public function getScenario(): mixed
    {
        return $this->oaScenario;
    }

    public function setScenario(mixed $value): void
    {
        $this->oaScenario = $value;
    }

    public function scenarios(): array
    {
        $scenarios = [self::SCENARIO_DEFAULT => []];
        foreach ($this->getValidators() as $validator) {
            $scenarios += array_fill_keys([...$validator->on, ...$validator->except], []);
        }

        return mapEach($scenarios, fn (array $none, string $name): array => array_values($this->oaRuledIn($name)));
    }

    /** Each attribute that has a rule in the scenario, by its name. One that is not safe starts with `!`. */
    private function oaRuledIn(mixed $scenario): array
    {
        $names = [];
        foreach ($this->getValidators() as $validator) {
            foreach ($validator->isActive($scenario) ? $validator->attributes : [] as $name) {
                if (isConstant($name) && ($name[0] === '!' || !surely(isset($names[$name])))) {
                    $names[ltrim($name, '!')] = $name;
                }
            }
        }

        return $names;
    }

    protected function oaInScenario(): array
    {
        if (!isOwnMethod($this, 'scenarios')) {
            return $this->oaRuledIn($this->oaScenario);
        }

        return mapKeys($this->scenarios()[$this->oaScenario] ?? [], fn (string $name): string => ltrim($name, '!'));
    }

    public function safeAttributes(): array
    {
        return array_values(array_filter($this->oaInScenario(), fn (string $name): bool => $name[0] !== '!'));
    }

    public function activeAttributes(): array
    {
        return array_keys($this->oaInScenario());
    }

    public function isAttributeSafe(string $attribute): bool
    {
        return in_array($attribute, $this->safeAttributes(), true);
    }

    public function isAttributeRequired(string $attribute): bool {}

    public function getValidators(): array
    {
        if (!surely(is_array($this->oaValidators))) {
            $this->oaValidators = mapEach(
                $this->rules(),
                fn (mixed $rule): Validator => Validator::oaFrom($rule, $this)
            );
        }

        return $this->oaValidators;
    }

    protected function oaAddRule(array $rule): void
    {
        $this->oaValidators = [...$this->getValidators(), Validator::oaFrom($rule, $this)];
    }

    public function getActiveValidators(): array
    {
        return array_filter($this->getValidators(), fn (Validator $one): bool => $one->isActive($this->oaScenario));
    }

    public function attributes(): array
    {
        return array_keys(Yii::getObjectVars($this));
    }

    public function fields(): array
    {
        $names = isOwnMethod($this, 'attributes') ? array_flip($this->attributes()) : Yii::getObjectVars($this);

        return mapEach($names, fn (mixed $value, string $name): string => $name);
    }

    public function getAttributes(?array $names = null, array $except = []): array
    {
        $names = array_diff_key(array_flip($names ?? $this->attributes()), array_flip($except));

        return mapEach($names, fn (int $index, string $name): mixed => $this->$name);
    }

    public function load(mixed $data, ?string $formName = null): bool
    {
        $scope = $formName ?? $this->formName();
        $input = inputIn($data);
        if ($input !== null && isConstant($scope)) {
            $this->oaNoteLoad($scope === '' ? null : $input[$scope]);
            $this->setAttributes($scope === '' ? $data : $input[$scope]);

            return anyBool();
        }
        $values = $scope === '' ? $data : $data[$scope] ?? [];
        $this->setAttributes($values);

        return !empty($values);
    }

    public static function loadMultiple(array $models, mixed $data, ?string $formName = null): bool
    {
        foreach ($models as $model) {
            $scope = $formName ?? $model->formName();
            $model->load(($scope === '' ? $data : $data[$scope])[\OaGen\anyInt()], '');
        }

        return anyBool();
    }

    public static function validateMultiple(array $models): bool
    {
        array_map(fn (Model $model): bool => $model->validate(), $models);

        return anyBool();
    }

    public function validate(mixed $attributeNames = null, bool $clearErrors = true): bool
    {
        $this->oaHasErrors = $clearErrors ? false : $this->oaHasErrors;
        if (!$this->beforeValidate()) {
            return false;
        }
        $mayFail = $this->oaApplyRules($attributeNames);
        $this->afterValidate();
        if ($this->oaHasErrors || ($mayFail && anyBool())) {
            $this->oaHasErrors = true;

            return false;
        }

        return true;
    }

    public function beforeValidate(): mixed
    {
        return $this->oaAsk(self::EVENT_BEFORE_VALIDATE);
    }

    public function afterValidate(): void
    {
        $this->trigger(self::EVENT_AFTER_VALIDATE);
    }

    /** Whether the handlers of the event let the model go on. */
    protected function oaAsk(string $name): mixed
    {
        $event = new ModelEvent();
        $this->trigger($name, $event);

        return $event->isValid;
    }

    public function hasErrors(?string $attribute = null): bool
    {
        if (!$this->oaHasErrors) {
            return false;
        }

        return $attribute === null || anyBool();
    }

    public function addError(string $attribute, string $error = ''): void
    {
        $this->oaHasErrors = true;
    }

    public function addErrors(array $items): void
    {
        $this->oaHasErrors = true;
    }

    public function clearErrors(?string $attribute = null): void
    {
        $this->oaHasErrors = $attribute === null ? false : $this->oaHasErrors && anyBool();
    }

    public function getErrors(?string $attribute = null): array
    {
        return $attribute === null ? mapOf(listOf(anyString())) : listOf(anyString());
    }

    /** @return array<string, string> */
    public function getFirstErrors(): array {}

    public function getFirstError(string $attribute): ?string {}

    /** @return list<string> */
    public function getErrorSummary(bool $showAllErrors): array {}

    public function attributeLabels(): array
    {
        return [];
    }

    public function attributeHints(): array
    {
        return [];
    }

    public function getAttributeLabel(string $attribute): string {}

    public function generateAttributeLabel(string $name): string {}

    public function getIterator(): array
    {
        return $this->getAttributes();
    }

    public function offsetGet(mixed $offset): mixed
    {
        return $this->$offset;
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        $this->$offset = $value;
    }

    public function offsetExists(mixed $offset): bool
    {
        return isset($this->$offset);
    }

    public function offsetUnset(mixed $offset): void
    {
        unset($this->$offset);
    }
}

class DynamicModel extends Model
{
    private $oaValues = [];

    public function __construct(mixed $attributes = [], array $config = [])
    {
        foreach (\OaGen\inputPath($attributes) === null ? $attributes : [] as $name => $value) {
            is_int($name) ? $this->defineAttribute($value) : $this->defineAttribute($name, $value);
        }
        parent::__construct($config);
    }

    public static function validateData(mixed $data, array $rules = []): static
    {
        $model = new static($data);
        array_map($model->oaAddRule(...), $rules);
        if (inputIn($data) !== null) {
            $model->oaValues += mapEach($model->oaInScenario(), fn (): mixed => null);
            $model->setAttributes($data);
        }
        $model->validate();

        return $model;
    }

    public function addRule(mixed $attributes, mixed $validator, array $options = []): static
    {
        $this->oaAddRule([$attributes, $validator] + $options);

        return $this;
    }

    public function defineAttribute(string $name, mixed $value = null): void
    {
        $this->oaValues[$name] = $value;
    }

    public function attributes(): array
    {
        return array_keys($this->oaValues);
    }

    public function fields(): array
    {
        return mapEach($this->oaValues, fn (mixed $value, string $name): string => $name);
    }

    public function __get(string $name): mixed
    {
        return array_key_exists($name, $this->oaValues) ? $this->oaValues[$name] : parent::__get($name);
    }

    protected function oaSetMissing(string $name, mixed $value): void
    {
        $this->oaValues[$name] = $value;
    }
}
