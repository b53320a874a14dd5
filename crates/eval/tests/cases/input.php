<?php
echo [intval($_GET['page']), (float) $_GET['price'], trim($_GET['q'])]; // [int, float, string]
echo observed(); // {query.page: 'Int', query.price: 'Float', query.q: 'String'}
$body = json_decode(file_get_contents('php://input'), true);
echo [$body['user']['name'] ?? 'guest', count($body['tags'])]; // [unknown, int]
echo observed(); // {body.user: 'read', body.user.name: 'or 'guest'', body.tags: 'Array'}
echo array_map('intval', $body['ids']); // {...<int|string, int>}
echo observed(); // {body.ids: 'Array', body.ids.*: 'Int'}
echo filter_var($_POST['email'], FILTER_VALIDATE_EMAIL); // string<email>|false
echo filter_input(INPUT_GET, 'all', FILTER_VALIDATE_BOOLEAN); // bool|null
echo observed(); // {body.email: 'format email', query.all: 'Bool'}
echo in_array($_GET['sort'], ['asc', 'desc']); // bool
echo min($_GET['limit'], 100); // unknown
echo observed(); // {query.sort: 'among ['asc', 'desc']', query.limit: 'Int'}
echo DateTime::createFromFormat('Y-m-d', $_GET['day']); // DateTime|false
echo [strtotime($_GET['since']), json_decode($_GET['filter'])->name]; // [int|false, unknown]
echo observed(); // {query.day: 'format date', query.since: 'format ', query.filter: 'String'}
echo array_intersect_key($body, array_flip(['title'])); // {title?: unknown}
echo observed(); // {body.title: 'read'}
