<?php

declare(strict_types=1);

use Shed\Loans;
use Shed\Members;
use Shed\Problem;
use Shed\Tools;
use Slim\App;
use Slim\Container;
use Slim\Http\Request;
use Slim\Http\Response;

$app = new App([
    'db' => function (): PDO {
        $db = new PDO('sqlite::memory:');
        $db->setAttribute(PDO::ATTR_DEFAULT_FETCH_MODE, PDO::FETCH_ASSOC);
        $db->exec(file_get_contents(__DIR__ . '/../database/schema.sql'));

        return $db;
    },
    'tools' => fn (Container $container): Tools => new Tools($container['db']),
    'loans' => fn (Container $container): Loans => new Loans($container['db'], $container['tools']),
    'members' => fn (Container $container): Members => new Members($container['db']),
    'errorHandler' => fn (): Closure => function (Request $request, Response $response, Exception $error): Response {
        return $error instanceof Problem
            ? $response->withJson(['problem' => $error->getMessage()], $error->getCode())
            : $response->withStatus(500);
    },
]);

$app->get('/tools', 'tools:index');
$app->get('/tools/{id:[0-9]+}', 'tools:show');
$app->group('/loans', function (App $app): void {
    $app->post('', 'loans:borrow');
    $app->delete('/{id:[0-9]+}', 'loans:giveBack');
})->add('members');

return $app;
