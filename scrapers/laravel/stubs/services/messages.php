<?php

// Logs, mail, notifications, translations and commands.

namespace OaGen\Laravel {
    /** A service whose calls are chained and bear on no response. */
    class SilentService
    {
        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }
}

namespace Illuminate\Log {
    class LogManager extends \OaGen\Laravel\SilentService implements \Psr\Log\LoggerInterface {}

    class Logger extends LogManager {}
}

namespace Illuminate\Log\Context {
    class Repository extends \Illuminate\Session\Store
    {
        public function get(mixed $key, mixed $default = null): mixed
        {
            return \OaGen\unknown('it comes from the context');
        }
    }
}

namespace Illuminate\Contracts\Mail {
    interface Mailer {}
}

namespace Illuminate\Mail {
    class Mailer extends \OaGen\Laravel\SilentService implements \Illuminate\Contracts\Mail\Mailer
    {
        /** @return list<string> */
        public function failures(): array {}
    }

    class Mailable extends \OaGen\Laravel\SilentService
    {
        public function render(): string {}
    }
}

namespace Illuminate\Notifications {
    use Illuminate\Database\Eloquent\Model;

    class ChannelManager extends \OaGen\Laravel\SilentService {}

    class Notification
    {
        public function locale(string $locale): static {}
    }

    trait RoutesNotifications
    {
        public function notify(mixed $instance): void {}

        public function notifyNow(mixed $instance, ?array $channels = null): void {}
    }

    trait HasDatabaseNotifications
    {
        public function notifications(): mixed
        {
            return $this->morphMany(DatabaseNotification::class, 'notifiable');
        }

        public function readNotifications(): mixed
        {
            return $this->notifications();
        }

        public function unreadNotifications(): mixed
        {
            return $this->notifications();
        }
    }

    trait Notifiable
    {
        use HasDatabaseNotifications;
        use RoutesNotifications;
    }

    class DatabaseNotification extends Model
    {
        public $incrementing = false;

        protected $table = 'notifications';
        protected $keyType = 'string';
        protected $casts = ['data' => 'array', 'read_at' => 'datetime'];

        public function markAsRead(): void {}

        public function markAsUnread(): void {}

        public function read(): bool {}

        public function unread(): bool {}
    }
}

namespace Illuminate\Contracts\Translation {
    interface Translator {}

    interface HasLocalePreference {}
}

namespace Illuminate\Translation {
    class Translator extends \OaGen\Laravel\SilentService implements \Illuminate\Contracts\Translation\Translator
    {
        public function get(string $key, array $replace = [], ?string $locale = null): string {}

        public function trans(string $key, array $replace = [], ?string $locale = null): string {}

        public function choice(string $key, mixed $number, array $replace = [], ?string $locale = null): string {}

        public function has(string $key, ?string $locale = null): bool {}

        public function hasForLocale(string $key, ?string $locale = null): bool {}

        public function locale(): string {}

        public function getLocale(): string {}

        public function getFallback(): string {}
    }
}

namespace Illuminate\Contracts\Console {
    interface Kernel {}
}

namespace Illuminate\Foundation\Console {
    class Kernel extends \OaGen\Laravel\SilentService implements \Illuminate\Contracts\Console\Kernel
    {
        public function call(string $command, array $parameters = []): int {}

        public function output(): string {}
    }
}
