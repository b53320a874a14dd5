<?php

declare(strict_types=1);

// The libraries are Debian's packages, on PHP's include path.
require_once 'Illuminate/autoload.php';
require_once 'Mockery/autoload.php';
require_once 'Nyholm/Psr7/autoload.php';
require_once 'Slim/autoload.php';

spl_autoload_register(static function (string $class): void {
    $folders = [
        'OaGen\\Testing\\Tests\\' => __DIR__,
        'OaGen\\Testing\\' => __DIR__ . '/../src',
        // Debian does not package these two interfaces as PHP files.
        'Psr\\Http\\Server\\' => __DIR__ . '/Psr15',
    ];
    foreach ($folders as $prefix => $folder) {
        $file = $folder . '/' . strtr(substr($class, strlen($prefix)), '\\', '/') . '.php';
        if (str_starts_with($class, $prefix) && is_file($file)) {
            require $file;

            return;
        }
    }
});
