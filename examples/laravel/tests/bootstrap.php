<?php

declare(strict_types=1);

// Debian's Laravel and this repository's testing package stand in for vendor/.
require __DIR__ . '/../../../packages/testing/tests/bootstrap.php';

spl_autoload_register(static function (string $class): void {
    $file = __DIR__ . '/../app/' . strtr(substr($class, strlen('App\\')), '\\', '/') . '.php';
    if (str_starts_with($class, 'App\\') && is_file($file)) {
        require $file;
    }
});
