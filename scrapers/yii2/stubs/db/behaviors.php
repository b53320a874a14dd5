<?php

namespace yii\behaviors;

use Closure;
use Yii;
use yii\base\{Behavior, Event};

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
