<?php

namespace Illuminate\Database\Eloquent\Concerns;

use Illuminate\Support\Carbon;

use function OaGen\{anyBool, optional};
use function OaGen\Eloquent\{mayHold, names, store};

trait Persists
{
    /** A listener may refuse, and any package or provider may have added one. */
    public function save(array $options = []): bool
    {
        if ($this->exists) {
            $this->oaFire('saving', 'updating', 'updated', 'saved');

            return anyBool();
        }
        $this->oaFire('saving', 'creating');
        foreach (names($this->getKeyName(), $this->getDates()) as $filled) {
            if (mayHold($this->oaRow, $filled)) {
                store($this, $filled, null);
            }
        }
        $this->oaUnread = optional($this->oaRow);
        $this->exists = $this->wasRecentlyCreated = true;
        $this->oaFire('created', 'saved');

        return anyBool();
    }

    public function saveQuietly(array $options = []): bool
    {
        return static::withoutEvents(fn (): bool => $this->save($options));
    }

    public function saveOrFail(array $options = []): bool
    {
        return $this->save($options);
    }

    public function push(): bool
    {
        return $this->save();
    }

    public function update(mixed $attributes = [], array $options = []): bool
    {
        return $this->fill($attributes)->save($options);
    }

    public function updateQuietly(mixed $attributes = [], array $options = []): bool
    {
        return $this->fill($attributes)->saveQuietly($options);
    }

    public function updateOrFail(mixed $attributes = [], array $options = []): bool
    {
        return $this->update($attributes, $options);
    }

    public function increment(): int {}

    public function decrement(): int {}

    public function touch(): bool {}

    public function touchQuietly(): bool {}

    public function delete(): bool
    {
        $this->oaFire('deleting', 'deleted');

        return anyBool();
    }

    public function deleteQuietly(): bool {}

    public function deleteOrFail(): bool
    {
        return $this->delete();
    }

    public function forceDelete(): bool
    {
        $this->oaFire('forceDeleting', 'deleting', 'deleted', 'forceDeleted');

        return anyBool();
    }

    public static function destroy(mixed $ids): int
    {
        if (\OaGen\Support\surely(is_array($ids))) {
            static::query()->findMany($ids);
        }
        if (anyBool()) {
            static::query()->oaOne()->delete();
        }

        return \OaGen\anyInt();
    }

    public function refresh(): static
    {
        $this->attributes = $this->oaRow;
        $this->oaUnread = [];
        $this->oaIsNew = $this->oaIsAssumed = false;
        $this->oaEager = [...$this->oaDefaultLoads, ...$this->oaEager];

        return $this;
    }

    /** Null only if the row has just been deleted, which code does not expect. */
    public function fresh(mixed ...$with): static
    {
        return $this->newQuery()->with($with)->oaOne();
    }

    public function replicate(?array $except = null): static
    {
        $copy = clone $this;
        $copy->exists = $copy->wasRecentlyCreated = false;

        return $copy;
    }

    public function replicateQuietly(?array $except = null): static
    {
        return $this->replicate($except);
    }

    public function usesTimestamps(): bool
    {
        return $this->timestamps;
    }

    public function getCreatedAtColumn(): ?string
    {
        return static::CREATED_AT;
    }

    public function getUpdatedAtColumn(): ?string
    {
        return static::UPDATED_AT;
    }

    public function freshTimestamp(): Carbon {}

    public function freshTimestampString(): string {}
}
