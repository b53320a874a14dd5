<?php

namespace Illuminate\Database\Eloquent\Concerns;

use function OaGen\{attempt, eachCase, isConstant, isOwnMethod, withoutNull};
use function OaGen\Eloquent\{names, traitHooks};
use function OaGen\Support\surely;

/** Listeners and observers run for what they throw and set. Those that they set off in turn are not followed. */
trait FiresEvents
{
    private const OA_EVENTS = [
        'saving', 'saved', 'creating', 'created', 'updating', 'updated', 'deleting', 'deleted', 'restoring', 'restored',
        'forceDeleting', 'forceDeleted',
    ];

    /** What providers registered, by class and event. */
    private static $oaListeners = [];

    /** What a model's `boot()` has registered so far, by event. Null outside it. */
    private static $oaOwnListeners = null;

    private static $oaIsMuted = false;

    public static $oaIsNotifying = false;

    /** The events for which its `boot()` registers listeners, as keys. A prototype cannot hold the closures. */
    protected $oaOwnEvents = [];

    public static function observe(mixed $classes): void
    {
        foreach (is_array($classes) ? $classes : [$classes] as $observer) {
            foreach (self::OA_EVENTS as $event) {
                if (isOwnMethod($observer, $event)) {
                    static::registerModelEvent($event, [$observer, $event]);
                }
            }
        }
    }

    public static function withoutEvents(callable $callback): mixed
    {
        [$wasMuted, self::$oaIsMuted] = [self::$oaIsMuted, true];
        $result = $callback();
        self::$oaIsMuted = $wasMuted;

        return $result;
    }

    public static function saving(mixed $callback): void
    {
        static::registerModelEvent('saving', $callback);
    }

    public static function saved(mixed $callback): void
    {
        static::registerModelEvent('saved', $callback);
    }

    public static function creating(mixed $callback): void
    {
        static::registerModelEvent('creating', $callback);
    }

    public static function created(mixed $callback): void
    {
        static::registerModelEvent('created', $callback);
    }

    public static function updating(mixed $callback): void
    {
        static::registerModelEvent('updating', $callback);
    }

    public static function updated(mixed $callback): void
    {
        static::registerModelEvent('updated', $callback);
    }

    public static function deleting(mixed $callback): void
    {
        static::registerModelEvent('deleting', $callback);
    }

    public static function deleted(mixed $callback): void
    {
        static::registerModelEvent('deleted', $callback);
    }

    public static function restoring(mixed $callback): void
    {
        static::registerModelEvent('restoring', $callback);
    }

    public static function restored(mixed $callback): void
    {
        static::registerModelEvent('restored', $callback);
    }

    public static function forceDeleting(mixed $callback): void
    {
        static::registerModelEvent('forceDeleting', $callback);
    }

    public static function forceDeleted(mixed $callback): void
    {
        static::registerModelEvent('forceDeleted', $callback);
    }

    public static function retrieved(): void {}

    public static function replicating(): void {}

    protected static function registerModelEvent(string $event, mixed $callback): void
    {
        if (!isConstant($event)) {
            return;
        }
        if (surely(self::$oaOwnListeners === null)) {
            self::$oaListeners[static::class][$event][] = $callback;
        } else {
            self::$oaOwnListeners[$event][] = $callback;
        }
    }

    protected function oaFire(string ...$events): void
    {
        if (surely(self::$oaIsMuted) || surely(self::$oaIsNotifying)) {
            return;
        }
        $listeners = withoutNull(self::$oaListeners[static::class] ?? null) ?? [];
        $own = array_intersect_key($this->oaOwnEvents, array_flip($events)) === [] ? [] : $this->oaBoot();
        if ($listeners === [] && $own === []) {
            return;
        }
        self::$oaIsNotifying = true;
        foreach ($events as $event) {
            foreach ([...$own[$event] ?? [], ...$listeners[$event] ?? []] as $listener) {
                attempt(fn (): mixed => eachCase($listener, $this->oaNotify(...)));
            }
        }
        self::$oaIsNotifying = false;
    }

    /** Runs what Eloquent runs once for the class, and gives the listeners that this registers, by event. */
    private function oaBoot(): array
    {
        self::$oaOwnListeners = [];
        foreach (['boot', ...traitHooks($this, 'Boot'), 'booted'] as $method) {
            if (isOwnMethod($this, $method)) {
                attempt(static fn (): mixed => static::$method());
            }
        }
        static::observe(names($this->oaClassAttribute('ObservedBy')));
        [$listeners, self::$oaOwnListeners] = [self::$oaOwnListeners, null];

        return $listeners;
    }

    private function oaNotify(mixed $listener): void
    {
        if (surely(is_string($listener))) {
            $listener = explode('@', $listener) + [1 => 'handle'];
        }
        if (surely(is_array($listener) && is_string($listener[0]))) {
            $listener[0] = \OaGen\lazy($listener[0]);
        }
        $listener($this);
    }
}
