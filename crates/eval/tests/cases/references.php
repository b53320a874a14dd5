<?php
$a = 1;
$b = &$a;
$b = 2;
echo $a; // 2
unset($b);
$b = 3;
echo $a; // 2
function set(array &$array, string $path, $value) {
    $node = &$array;
    foreach (explode('.', $path) as $key) {
        $node = &$node[$key];
    }
    $node = $value;
}
$tree = ['a' => ['x' => 0]];
set($tree, 'a.b.c', 1);
echo $tree; // {a: {x: 0, b: {c: 1}}}
function put(&$array, $keys, $value) {
    while (count($keys) > 1) {
        $array = &$array[array_shift($keys)];
    }
    $array[array_shift($keys)] = $value;
}
put($tree, ['d', 'e'], 2);
echo $tree; // {a: {x: 0, b: {c: 1}}, d: {e: 2}}
function fill(&$result) { $result = 'filled'; }
fill(result: $named);
echo $named; // 'filled'
$rows = [['id' => 1]];
foreach ($rows as &$row) {
    $row['seen'] = true;
}
echo $rows; // [{id: 1, seen: true}]
$count = 0;
$add = function () use (&$count) { $count++; };
$add();
$add();
echo $count; // 2
$state = 'plain';
if (aBool()) {
    (function () use (&$state) { $state = 'shared'; })();
}
echo $state; // 'shared'|'plain'
class Bag {
    public $items = [];
    function add($item) { $items = &$this->items; $items[] = $item; return $this; }
}
echo (new Bag())->add(1)->items; // [1]
function nextId() { static $id = 0; return ++$id; }
echo [nextId(), nextId()]; // [1, 2]
$prefix = 'v1';
function upgrade() { global $prefix, $fresh; $prefix .= '.1'; $fresh = true; }
function prefix() { global $prefix; return $prefix; }
upgrade();
echo [$prefix, $fresh, prefix()]; // ['v1.1', true, 'v1.1']
$prefix = 'v2';
echo prefix(); // 'v2'
function grow(&$list, $twice) {
    $list[] = 1;
    if ($twice) {
        $list = &$list[1];
        $list = 2;
    }
}
grow($grown, aBool());
echo $grown; // [1, 1?: 2]
preg_match(matches: $groups, subject: 'ab', pattern: '/b/');
echo $groups; // ['b']
class Registry {
    static $all = ['a' => 1];
    static function put($key) { $slot = &self::$all[$key]; $slot = 2; }
}
Registry::put('b');
echo Registry::$all; // {a: 1, b: 2}
function memo() { static $rows; return $rows ??= ['id' => anInt()]; }
if (aBool()) {
    memo();
}
echo memo(); // {id: int}
$flags = [0, 0, 0];
foreach ($flags as $index => &$flag) {
    $flag = 1;
    if ($index === 1) break;
}
echo $flags; // [1, 1, 0]
$either = aBool() ? [] : ['id' => 1];
foreach ($either as &$field) {
    $field = 'x';
}
echo $either; // []|{id: 'x'}
