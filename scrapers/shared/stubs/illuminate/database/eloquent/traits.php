<?php

namespace Illuminate\Database\Eloquent {
    interface Scope {}

    class SoftDeletingScope implements Scope {}

    class ModelNotFoundException extends \Illuminate\Database\RecordsNotFoundException
    {
        protected $model = null;

        public function setModel(string $model, mixed $ids = []): static
        {
            $this->model = $model;
            $this->message = \OaGen\anyString();

            return $this;
        }

        public function getModel(): string
        {
            return $this->model ?? \OaGen\anyString();
        }

        public function getIds(): array {}
    }

    class MassAssignmentException extends \RuntimeException {}

    class RelationNotFoundException extends \RuntimeException {}

    trait SoftDeletes
    {
        public function initializeSoftDeletes(): void
        {
            $this->casts += [$this->getDeletedAtColumn() => 'datetime'];
        }

        public function getDeletedAtColumn(): string
        {
            return defined(static::class . '::DELETED_AT') ? static::DELETED_AT : 'deleted_at';
        }

        public function trashed(): bool {}

        public function restore(): bool
        {
            $this->oaFire('restoring', 'restored');

            return \OaGen\anyBool();
        }

        public function restoreQuietly(): bool {}

        public function isForceDeleting(): bool {}
    }

    trait Prunable {}

    trait MassPrunable {}

    trait BroadcastsEvents {}

    trait HasBuilder {}

    trait HasCollection {}
}

namespace Illuminate\Database\Eloquent\Concerns {
    trait HasUniqueStringIds
    {
        public function uniqueIds(): array
        {
            return [$this->getKeyName()];
        }

        public function newUniqueId(): string {}

        public function getKeyType(): string
        {
            return in_array($this->getKeyName(), $this->uniqueIds(), true) ? 'string' : $this->keyType;
        }

        public function getIncrementing(): bool
        {
            return !in_array($this->getKeyName(), $this->uniqueIds(), true) && $this->incrementing;
        }
    }

    trait HasUuids
    {
        use HasUniqueStringIds;
    }

    trait HasVersion4Uuids
    {
        use HasUuids;
    }

    trait HasVersion7Uuids
    {
        use HasUuids;
    }

    trait HasUlids
    {
        use HasUniqueStringIds;
    }

    trait HasTimestamps {}

    trait HasEvents {}
}

namespace Illuminate\Database\Eloquent\Factories {
    use function OaGen\Eloquent\blank;

    trait HasFactory
    {
        public static function factory(): Factory
        {
            return new Factory(blank(static::class));
        }
    }

    /** Its definition is not read: it gives any model of its class. */
    class Factory
    {
        public function __construct(private mixed $oaModel = null) {}

        public function create(): mixed
        {
            return $this->oaModel?->newQuery()->oaOne() ?? \OaGen\unknown('the model of the factory is not known');
        }

        public function make(): mixed
        {
            return $this->create();
        }

        public function __call(string $method, array $parameters): static
        {
            return $this;
        }

        public static function __callStatic(string $method, array $parameters): static
        {
            return new static();
        }
    }
}
