<?php

namespace yii\base;

use Yii;

use function OaGen\{isConstant, isKnown, unknown};
use function OaGen\Support\surely;

interface Configurable {}

interface BootstrapInterface {}

interface ViewContextInterface {}

class BaseObject implements Configurable
{
    public function __construct(mixed $config = [])
    {
        if ($config !== []) {
            Yii::configure($this, $config);
        }
        $this->init();
    }

    public static function className(): string
    {
        return static::class;
    }

    public function init(): void {}

    public function __get(string $name): mixed
    {
        return method_exists($this, "get$name") ? $this->{"get$name"}() : $this->oaMissing($name);
    }

    protected function oaMissing(string $name): mixed
    {
        return unknown('`' . static::class . "::\$$name` is not declared");
    }

    public function __set(string $name, mixed $value): void
    {
        if (method_exists($this, "set$name")) {
            $this->{"set$name"}($value);
        } else {
            $this->oaSetMissing($name, $value);
        }
    }

    /** A stub leaves out the settings that say nothing of an API. */
    protected function oaSetMissing(string $name, mixed $value): void
    {
        \OaGen\setProperty($this, $name, $value);
    }

    public function hasProperty(string $name, bool $checkVars = true): bool
    {
        return $this->canGetProperty($name, $checkVars) || $this->canSetProperty($name, false);
    }

    public function canGetProperty(string $name, bool $checkVars = true): bool
    {
        return method_exists($this, "get$name") || ($checkVars && property_exists($this, $name));
    }

    public function canSetProperty(string $name, bool $checkVars = true): bool
    {
        return method_exists($this, "set$name") || ($checkVars && property_exists($this, $name));
    }

    public function hasMethod(string $name): bool
    {
        return method_exists($this, $name);
    }
}

class Component extends BaseObject
{
    private $oaHandlers = [];
    private $oaBehaviors = [];
    private $oaHasBehaviors = false;

    protected function oaMissing(string $name): mixed
    {
        foreach ($this->getBehaviors() as $behavior) {
            if (surely($behavior->canGetProperty($name))) {
                return $behavior->$name;
            }
        }

        return parent::oaMissing($name);
    }

    protected function oaSetMissing(string $name, mixed $value): void
    {
        if (str_starts_with($name, 'on ')) {
            $this->oaHandlers[trim(substr($name, 3))][] = [$value, null];
        } elseif (str_starts_with($name, 'as ')) {
            $this->oaAttach(trim(substr($name, 3)), $value);
        } else {
            parent::oaSetMissing($name, $value);
        }
    }

    public function __call(string $name, array $params): mixed
    {
        foreach ($this->getBehaviors() as $behavior) {
            if (surely($behavior->hasMethod($name))) {
                return $behavior->$name(...$params);
            }
        }

        return unknown('the method `' . static::class . "::$name()` is not known");
    }

    public function behaviors(): array
    {
        return [];
    }

    public function on(string $name, callable $handler, mixed $data = null, bool $append = true): void
    {
        $this->ensureBehaviors();
        $known = $this->oaHandlers[$name] ?? [];
        $this->oaHandlers[$name] = $append ? [...$known, [$handler, $data]] : [[$handler, $data], ...$known];
    }

    public function off(string $name, ?callable $handler = null): bool
    {
        $stays = fn (array $known): bool => $handler !== null && !surely($known[0] === $handler);
        $this->oaHandlers[$name] = array_values(array_filter($this->oaHandlers[$name] ?? [], $stays));

        return true;
    }

    public function hasEventHandlers(string $name): bool
    {
        return !empty($this->oaHandlers[$name]);
    }

    public function trigger(string $name, ?Event $event = null): void
    {
        $this->ensureBehaviors();
        if (!isConstant($name) || (!isset($this->oaHandlers[$name]) && !isset(Event::$oaHandlers[$name]))) {
            return;
        }
        $event ??= new Event();
        $event->sender ??= $this;
        $event->oaDeliver($name, $this->oaHandlers[$name] ?? []);
        if (!$event->handled) {
            Event::trigger($this, $name, $event);
        }
    }

    public function ensureBehaviors(): void
    {
        if (surely($this->oaHasBehaviors)) {
            return;
        }
        $this->oaHasBehaviors = true;
        foreach ($this->behaviors() as $name => $behavior) {
            $this->oaAttach($name, $behavior);
        }
    }

    private function oaAttach(mixed $name, mixed $behavior): mixed
    {
        $this->ensureBehaviors();
        $behavior = isKnown($behavior) && $behavior instanceof Behavior ? $behavior : Yii::createObject($behavior);
        if (isConstant($name) && isKnown($behavior) && $behavior instanceof Behavior) {
            $this->detachBehavior($name);
            $this->oaBehaviors[$name] = $behavior;
            $behavior->attach($this);
        }
        $isMissing = !isKnown($behavior) || (is_object($behavior) && !class_exists($behavior::class));
        if (surely($isMissing) && ($this instanceof Controller || $this instanceof Module)) {
            \OaGen\Http\unreadMiddleware(isKnown($behavior) ? $behavior::class : "$name");
        }

        return $behavior;
    }

    public function getBehaviors(): array
    {
        $this->ensureBehaviors();

        return $this->oaBehaviors;
    }

    public function getBehavior(string $name): mixed
    {
        return $this->getBehaviors()[$name] ?? null;
    }

    public function attachBehavior(string $name, mixed $behavior): mixed
    {
        return $this->oaAttach($name, $behavior);
    }

    public function attachBehaviors(array $behaviors): void
    {
        foreach ($behaviors as $name => $behavior) {
            $this->oaAttach(is_int($name) ? "attached $name" : $name, $behavior);
        }
    }

    public function detachBehavior(mixed $name): mixed
    {
        $behavior = $this->getBehavior($name);
        $behavior?->detach();
        unset($this->oaBehaviors[$name]);

        return $behavior;
    }

    public function detachBehaviors(): void
    {
        array_map($this->detachBehavior(...), array_keys($this->getBehaviors()));
    }
}

class Behavior extends BaseObject
{
    public $owner = null;

    public function events(): array
    {
        return [];
    }

    public function attach(Component $owner): void
    {
        $this->owner = $owner;
        foreach ($this->events() as $event => $handler) {
            $owner->on($event, is_string($handler) ? [$this, $handler] : $handler);
        }
    }

    public function detach(): void
    {
        foreach ($this->events() as $event => $handler) {
            $this->owner?->off($event, is_string($handler) ? [$this, $handler] : $handler);
        }
    }
}

class Event extends BaseObject
{
    /** By event, then by class. */
    public static $oaHandlers = [];

    public $name = null;
    public $sender = null;
    public $handled = false;
    public $data = null;

    public static function on(string $class, string $name, callable $handler, mixed $data = null): void
    {
        if (isConstant($class) && isConstant($name)) {
            self::$oaHandlers[$name][ltrim($class, '\\')][] = [$handler, $data];
        }
    }

    public static function off(string $class, string $name): bool {}

    public static function trigger(object|string $class, string $name, ?Event $event = null): void
    {
        foreach (isConstant($name) ? self::$oaHandlers[$name] ?? [] : [] as $sender => $handlers) {
            if (surely(is_a($class, $sender, true))) {
                ($event ?? new self())->oaDeliver($name, $handlers);
            }
        }
    }

    public function oaDeliver(string $name, array $handlers): void
    {
        $this->name = $name;
        foreach ($handlers as [$handler, $data]) {
            $this->data = $data;
            $this->oaNotify($handler);
            if ($this->handled) {
                return;
            }
        }
    }

    private function oaNotify(callable $handler): void
    {
        if ($this->name !== 'beforeRequest' && $this->name !== 'beforeAction') {
            $handler($this);

            return;
        }
        \OaGen\Yii\Layers::pass(function () use ($handler): mixed {
            $handler($this);

            return $this instanceof ActionEvent ? $this->isValid : true;
        });
    }
}

class ActionEvent extends Event
{
    public $result = null;
    public $isValid = true;

    public function __construct(public $action, array $config = []) {}
}

class ModelEvent extends Event
{
    public $isValid = true;
}
