<?php
echo [date('c'), date('Y-m-d'), gmdate('Y-m-d\TH:i:s.v\Z')]; // [string<date-time>, string<date>, string<date-time>]
echo [date('Y-m-d H:i:s'), date(DATE_ISO8601), date('Y-m-d\TH:i:sZ'), date('Y-m-dTH:i:sP')]; // [string, string, string, string]
echo (new DateTimeImmutable())->modify('+1 day')->format(DateTimeInterface::ATOM); // string<date-time>
echo json_encode(new DateTime()); // json<{date: string, timezone_type: int, timezone: string}>
echo date_create()->diff(new DateTime())->days; // int
echo [round(aFloat(), 2), abs(anInt()), microtime(true), random_int(1, 6)]; // [float, int, float, int]
echo json_decode('{"a": {"b": 1}}')->a->b; // 1
echo json_decode(aString(), true); // unknown
echo require __DIR__ . '/config/app.php'; // {name: 'shop', folder: 'config'}
echo json_decode(file_get_contents('version.json'), true); // {version: '1.2.0'}
echo [is_file('routes/api.php'), is_dir(__DIR__ . '/routes'), file_exists('absent')]; // [true, true, false]
echo [file_exists('/elsewhere'), file_get_contents('/elsewhere')]; // [bool, string]
echo realpath(__DIR__ . '/config/../routes/'); // '/project/routes'
echo scandir('routes'); // ['.', '..', 'api.php', 'v1']
echo glob(__DIR__ . '/routes/*/*.php'); // ['/project/routes/v1/orders.php']
echo glob('{routes,config}/a*.php', GLOB_BRACE); // ['routes/api.php', 'config/app.php']
echo glob('routes/*', GLOB_ONLYDIR); // ['routes/v1']
foreach (new RecursiveIteratorIterator(new RecursiveDirectoryIterator(__DIR__ . '/routes')) as $file) {
    require $file->getPathname();
}
echo $loaded; // ['api', 'orders']
$bag = new ArrayObject(['a' => 1]);
$bag['b'] = 2;
echo [count($bag), iterator_to_array($bag), json_encode($bag)]; // [2, {a: 1, b: 2}, json<{a: 1, b: 2}>]
echo (array) $bag; // {a: 1, b: 2}
$queue = new SplQueue();
$queue->enqueue('job');
echo [$queue->dequeue(), $queue->isEmpty()]; // ['job', true]
class Row { public int $id; }
echo (new PDO(''))->query('')->fetchAll(PDO::FETCH_ASSOC); // [...{...<string, unknown>}]
echo (new PDO(''))->prepare('')->fetchObject(Row::class)->id; // int
