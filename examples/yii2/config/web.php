<?php

return [
    'id' => 'allotments',
    'basePath' => dirname(__DIR__),
    'modules' => [
        'v1' => app\modules\v1\Module::class,
        'office' => app\modules\office\Module::class,
    ],
    'components' => [
        'db' => ['class' => yii\db\Connection::class, 'dsn' => 'pgsql:dbname=allotments'],
        'user' => ['identityClass' => app\models\Tenant::class, 'enableSession' => false],
        'request' => [
            'enableCookieValidation' => false,
            'parsers' => ['application/json' => yii\web\JsonParser::class],
        ],
        'response' => ['format' => yii\web\Response::FORMAT_JSON],
        'urlManager' => [
            'enablePrettyUrl' => true,
            'enableStrictParsing' => true,
            'showScriptName' => false,
            'rules' => [
                [
                    'class' => yii\rest\UrlRule::class,
                    'controller' => 'v1/plot',
                    'except' => ['delete'],
                    'extraPatterns' => ['POST {id}/claim' => 'claim'],
                ],
                'GET office/rents/<year:\d{4}>' => 'office/rent/total',
            ],
        ],
    ],
];
