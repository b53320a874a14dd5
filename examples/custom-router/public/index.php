<?php

declare(strict_types=1);

spl_autoload_register(static function (string $class): void {
    require __DIR__ . '/../src/' . strtr(substr($class, strlen('Office\\')), '\\', '/') . '.php';
});

$router = new Office\Http\Router();
require __DIR__ . '/../config/routes.php';

$reply = $router->dispatch($_SERVER['REQUEST_METHOD'], parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH));
http_response_code($reply->status);
header('Content-Type: application/json');
echo json_encode($reply->data);
