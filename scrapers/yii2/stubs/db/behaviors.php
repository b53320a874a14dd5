<?php

namespace yii\behaviors;

use Closure;
use Yii;
use yii\base\{Behavior, Event};
use yii\validators\{BooleanValidator, NumberValidator, StringValidator};

use function OaGen\{anyString, isKnown};

class AttributeBehavior extends Behavior
{
    public $attributes = [];
    public $value = null;

    public function events(): array
    {
        return array_map(fn (): string => 'evaluateAttributes', $this->attributes);
    }

    public function evaluateAttributes(Event $event): void
    {
        $value = $this->getValue($event);
        foreach (array_filter((array) $this->attributes[$event->name], 'is_string') as $attribute) {
            $this->owner->$attribute = $value;
        }
    }

    protected function getValue(Event $event): mixed
    {
        $isCallable = isKnown($this->value) && ($this->value instanceof Closure || is_array($this->value));

        return $isCallable ? ($this->value)($event) : $this->value ?? $this->oaUsualValue();
    }

    protected function oaUsualValue(): mixed
    {
        return null;
    }

    protected function oaOnSaving(mixed $created, mixed $updated): void
    {
        $this->attributes = $this->attributes ?: ['beforeInsert' => [$created, $updated], 'beforeUpdate' => $updated];
    }
}

class TimestampBehavior extends AttributeBehavior
{
    public $createdAtAttribute = 'created_at';
    public $updatedAtAttribute = 'updated_at';

    public function init(): void
    {
        $this->oaOnSaving($this->createdAtAttribute, $this->updatedAtAttribute);
    }

    protected function oaUsualValue(): int
    {
        return time();
    }

    public function touch(string $attribute): void
    {
        $this->owner->$attribute = $this->getValue(new Event());
    }
}

class BlameableBehavior extends AttributeBehavior
{
    public $createdByAttribute = 'created_by';
    public $updatedByAttribute = 'updated_by';

    public function init(): void
    {
        $this->oaOnSaving($this->createdByAttribute, $this->updatedByAttribute);
    }

    protected function oaUsualValue(): mixed
    {
        return Yii::$app->getUser()->getId();
    }
}

class SluggableBehavior extends AttributeBehavior
{
    public $slugAttribute = 'slug';

    public function init(): void
    {
        $this->attributes = $this->attributes ?: ['beforeValidate' => $this->slugAttribute];
    }

    protected function getValue(Event $event): string
    {
        return anyString();
    }
}

class AttributeTypecastBehavior extends Behavior
{
    const TYPE_INTEGER = 'integer';
    const TYPE_FLOAT = 'float';
    const TYPE_BOOLEAN = 'boolean';
    const TYPE_STRING = 'string';

    public $attributeTypes = null;
    public $skipOnNull = true;
    public $typecastAfterValidate = true;
    public $typecastBeforeSave = false;
    public $typecastAfterSave = false;
    public $typecastAfterFind = false;

    public function events(): array
    {
        $isCast = [
            'afterValidate' => $this->typecastAfterValidate,
            'beforeInsert' => $this->typecastBeforeSave,
            'beforeUpdate' => $this->typecastBeforeSave,
            'afterInsert' => $this->typecastAfterSave,
            'afterUpdate' => $this->typecastAfterSave,
            'afterFind' => $this->typecastAfterFind,
        ];

        return array_map(fn (): Closure => fn () => $this->typecastAttributes(), array_filter($isCast));
    }

    public function typecastAttributes(?array $attributeNames = null): void
    {
        $types = $this->attributeTypes ?? $this->detectAttributeTypes();
        foreach (array_intersect_key($types, array_flip($attributeNames ?? array_keys($types))) as $name => $type) {
            $cast = fn (mixed $one): mixed
                => $one === null && $this->skipOnNull ? null : $this->typecastValue($one, $type);
            $value = $this->owner->$name;
            // The behaviour leaves alone an attribute that was never set, so that it does not become a field.
            if (!\OaGen\Support\surely($value === null && $this->skipOnNull)) {
                $this->owner->$name = \OaGen\eachCase($value, $cast);
            }
        }
    }

    protected function typecastValue(mixed $value, mixed $type): mixed
    {
        return match ($type) {
            self::TYPE_INTEGER => (int) $value,
            self::TYPE_FLOAT => (float) $value,
            self::TYPE_BOOLEAN => (bool) $value,
            self::TYPE_STRING => (string) $value,
            default => $type($value),
        };
    }

    protected function detectAttributeTypes(): array
    {
        $types = [];
        foreach ($this->owner->getValidators() as $validator) {
            $type = match (true) {
                $validator instanceof BooleanValidator => self::TYPE_BOOLEAN,
                $validator instanceof NumberValidator && $validator->integerOnly => self::TYPE_INTEGER,
                $validator instanceof NumberValidator => self::TYPE_FLOAT,
                $validator instanceof StringValidator => self::TYPE_STRING,
                default => null,
            };
            $types += $type === null ? [] : array_fill_keys($validator->getAttributeNames(), $type);
        }

        return $types;
    }
}
