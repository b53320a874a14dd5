<?php

namespace Illuminate\Contracts\Auth {
    interface Authenticatable
    {
        public function getAuthIdentifierName(): string;

        public function getAuthIdentifier(): int|string;

        public function getAuthPassword(): string;

        public function getRememberToken(): ?string;

        public function setRememberToken(string $value): void;
    }

    interface CanResetPassword {}

    interface MustVerifyEmail {}

    interface PasswordBroker
    {
        const RESET_LINK_SENT = 'passwords.sent';
        const PASSWORD_RESET = 'passwords.reset';
        const INVALID_USER = 'passwords.user';
        const INVALID_TOKEN = 'passwords.token';
        const RESET_THROTTLED = 'passwords.throttled';
    }
}

namespace Illuminate\Auth {
    trait Authenticatable
    {
        public function getAuthIdentifierName(): string
        {
            return $this->getKeyName();
        }

        public function getAuthIdentifier(): mixed
        {
            return $this->{$this->getAuthIdentifierName()};
        }

        public function getAuthPassword(): string {}

        public function getRememberToken(): ?string {}

        public function setRememberToken(string $value): void {}
    }

    trait MustVerifyEmail
    {
        public function hasVerifiedEmail(): bool {}

        public function markEmailAsVerified(): bool {}

        public function sendEmailVerificationNotification(): void {}

        public function getEmailForVerification(): string {}
    }
}

namespace Illuminate\Auth\Passwords {
    use Closure;

    use function OaGen\anyBool;
    use function OaGen\anyString;
    use function OaGen\either;

    trait CanResetPassword
    {
        public function getEmailForPasswordReset(): string {}

        public function sendPasswordResetNotification(string $token): void {}
    }

    class PasswordBroker implements \Illuminate\Contracts\Auth\PasswordBroker
    {
        public function broker(?string $name = null): static
        {
            return $this;
        }

        public function sendResetLink(array $credentials, ?Closure $callback = null): string
        {
            return either(self::RESET_LINK_SENT, self::INVALID_USER, self::RESET_THROTTLED);
        }

        public function reset(array $credentials, Closure $callback): string
        {
            if (anyBool()) {
                return either(self::INVALID_USER, self::INVALID_TOKEN);
            }
            $callback(app('auth')->someUser(null), anyString());

            return self::PASSWORD_RESET;
        }

        public function getUser(array $credentials): mixed
        {
            return either(null, app('auth')->someUser(null));
        }

        public function createToken(mixed $user): string {}

        public function deleteToken(mixed $user): void {}

        public function tokenExists(mixed $user, string $token): bool {}
    }
}

namespace Illuminate\Foundation\Auth {
    use Illuminate\Contracts\Auth as Contracts;

    class User extends \Illuminate\Database\Eloquent\Model implements
        Contracts\Authenticatable,
        Contracts\Access\Authorizable,
        Contracts\CanResetPassword
    {
        use \Illuminate\Auth\Authenticatable;
        use \Illuminate\Auth\MustVerifyEmail;
        use \Illuminate\Auth\Passwords\CanResetPassword;
        use Access\Authorizable;
    }

    class EmailVerificationRequest extends \Illuminate\Foundation\Http\FormRequest
    {
        public function authorize(): bool {}

        public function fulfill(): void {}
    }
}
