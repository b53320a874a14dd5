<?php
function pair($first, $second = 'default', ...$others) { return [$first, $second, $others]; }
echo pair(1); // [1, 'default', []]
echo pair(second: 2, first: 1); // [1, 2, []]
echo pair(...[1, 2, 3]); // [1, 2, [3]]
echo call_user_func_array('pair', [1, 'second' => 2]); // [1, 2, []]
echo call_user_func(strtoupper(...), 'a'); // 'A'
function all() { return [func_num_args(), func_get_args(), func_get_arg(1)]; }
echo all('a', 'b'); // [2, ['a', 'b'], 'b']
function typed(int $id): ?string { return unknown(); }
echo typed('1'); // string|null
/** @return list<array{id: int, tag?: string}> */
function documented(): array { return unknown(); }
echo documented(); // [...{id: int, tag?: string}]
function factorial($n) { return $n < 2 ? 1 : $n * factorial($n - 1); }
echo factorial(5); // 120
function numbers() { yield 1; yield from [2, 3]; }
echo iterator_to_array(numbers(), false); // [1, 2, 3]
$factor = 2;
$scale = fn ($number) => $number * $factor;
$factor = 3;
echo $scale(5); // 10
echo [function_exists('pair'), function_exists('strlen'), function_exists('absent')]; // [true, true, false]
echo [is_callable($scale), is_callable('absent'), is_callable(aString())]; // [true, false, bool]
echo absent(); // unknown
define('LIMIT', 5);
echo [LIMIT, defined('LIMIT'), defined('ABSENT'), constant('PHP_INT_SIZE')]; // [5, true, false, 8]
echo version_compare(PHP_VERSION, '7.4', '>='); // true
echo getenv('HOME'); // string|false
