<?php

namespace {
    const YII_ENABLE_ERROR_HANDLER = true;

    class Yii extends \yii\BaseYii {}
}

namespace yii {
    use function OaGen\{anyString, isConstant, isKnown, unknown};

    class BaseYii
    {
        public static $app = null;
        public static $container = null;
        public static $aliases = [];
        public static $classMap = [];

        public static function getVersion(): string {}

        public static function setAlias(string $alias, ?string $path): void
        {
            if (isConstant($alias)) {
                self::$aliases['@' . ltrim($alias, '@')] = rtrim(self::getAlias($path), '/');
            }
        }

        public static function getAlias(?string $alias, bool $throwException = true): string
        {
            if (!isConstant($alias) || !str_starts_with($alias ?? '', '@')) {
                return (string) $alias;
            }
            $root = explode('/', $alias)[0];

            return self::$aliases[$alias] ?? (self::$aliases[$root] ?? anyString()) . substr($alias, strlen($root));
        }

        public static function createObject(mixed $type, array $params = []): mixed
        {
            if (!isKnown($type)) {
                return unknown('the class is computed at run time');
            }
            if (is_string($type)) {
                return self::$container->get($type, $params);
            }
            if (!is_array($type) || isset($type[0], $type[1])) {
                return self::$container->invoke($type, $params);
            }
            $class = $type['__class'] ?? $type['class'] ?? unknown('the configuration names no class');
            unset($type['__class'], $type['class']);

            return self::$container->get($class, $params, $type);
        }

        public static function configure(object $object, mixed $properties): object
        {
            foreach ($properties as $name => $value) {
                if (isConstant($name)) {
                    $object->$name = $value;
                }
            }

            return $object;
        }

        public static function getObjectVars(object $object): array
        {
            return get_object_vars($object);
        }

        public static function t(
            string $category,
            string $message,
            array $params = [],
            ?string $language = null
        ): string {}

        public static function debug(mixed $message, string $category = 'application'): void {}

        public static function trace(mixed $message, string $category = 'application'): void {}

        public static function info(mixed $message, string $category = 'application'): void {}

        public static function warning(mixed $message, string $category = 'application'): void {}

        public static function error(mixed $message, string $category = 'application'): void {}

        public static function beginProfile(string $token, string $category = 'application'): void {}

        public static function endProfile(string $token, string $category = 'application'): void {}
    }
}
