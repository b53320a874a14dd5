<?php

namespace yii\base {
    use Throwable;

    abstract class ErrorHandler extends Component
    {
        public $exception = null;

        public function handleException(Throwable $exception): void
        {
            $this->exception = $exception;
            $this->renderException($exception);
        }

        public function register(): void {}

        public function logException(Throwable $exception): void {}

        public static function convertExceptionToString(Throwable $exception): string {}
    }

    class Security extends Component
    {
        public function validatePassword(string $password, string $hash): bool {}

        public function compareString(string $expected, string $actual): bool {}

        public function validateData(string $data, string $key): string|false {}

        /** The rest make keys, hashes and ciphers. */
        public function __call(string $name, array $params): string {}
    }
}

namespace yii\log {
    class Dispatcher extends \yii\base\Component {}
}

namespace yii\i18n {
    class Formatter extends \yii\base\Component
    {
        /** `asDate()`, `asCurrency()` and the like. */
        public function __call(string $name, array $params): string {}
    }
}

namespace yii\caching {
    interface CacheInterface {}

    class Cache extends \yii\base\Component implements CacheInterface
    {
        public function getOrSet(mixed $key, callable $callable): mixed
        {
            return $callable($this);
        }

        public function get(mixed $key): mixed {}

        public function __call(string $name, array $params): bool {}
    }

    class ApcCache extends Cache {}
    class ArrayCache extends Cache {}
    class DbCache extends Cache {}
    class DummyCache extends Cache {}
    class FileCache extends Cache {}
    class MemCache extends Cache {}
}

namespace yii\redis {
    class Cache extends \yii\caching\Cache {}
    class Session extends \yii\web\Session {}
}

namespace yii\mail {
    class BaseMailer extends \yii\base\Component
    {
        public function compose(mixed $view = null, array $params = []): BaseMessage
        {
            return new BaseMessage();
        }

        public function send(mixed $message): bool {}
    }

    class BaseMessage
    {
        public function send(): bool {}

        public function __call(string $name, array $params): static
        {
            return $this;
        }
    }
}

namespace yii\swiftmailer {
    class Mailer extends \yii\mail\BaseMailer {}
}

namespace yii\symfonymailer {
    class Mailer extends \yii\mail\BaseMailer {}
}

namespace yii\rbac {
    class Item
    {
        const TYPE_ROLE = 1;
        const TYPE_PERMISSION = 2;

        public int $type;
        public string $name;
        public ?string $description;
        public ?string $ruleName;
        public mixed $data;
        public ?int $createdAt;
        public ?int $updatedAt;
    }

    class Role extends Item {}

    class Permission extends Item {}

    class Assignment
    {
        public string $userId;
        public string $roleName;
        public ?int $createdAt;
    }

    interface ManagerInterface {}

    abstract class BaseManager extends \yii\base\Component implements ManagerInterface
    {
        public $defaultRoles = [];

        public function createRole(string $name): Role {}

        public function createPermission(string $name): Permission {}

        public function getRole(string $name): ?Role {}

        public function getPermission(string $name): ?Permission {}

        public function getAssignment(string $roleName, mixed $userId): ?Assignment {}

        public function assign(Item $role, mixed $userId): Assignment {}

        /** @return array<string, Role> */
        public function getRoles(): array {}

        /** @return array<string, Role> */
        public function getRolesByUser(mixed $userId): array {}

        /** @return array<string, Role> */
        public function getChildRoles(string $roleName): array {}

        /** @return array<string, Permission> */
        public function getPermissions(): array {}

        /** @return array<string, Permission> */
        public function getPermissionsByRole(string $roleName): array {}

        /** @return array<string, Permission> */
        public function getPermissionsByUser(mixed $userId): array {}

        /** @return array<string, Item> */
        public function getChildren(string $name): array {}

        /** @return array<string, Assignment> */
        public function getAssignments(mixed $userId): array {}

        /** @return list<string> */
        public function getUserIdsByRole(string $roleName): array {}

        /** The rest change or check an item. */
        public function __call(string $name, array $params): bool {}
    }

    class DbManager extends BaseManager {}

    class PhpManager extends BaseManager {}
}
