<?php
function sign($number) {
    if ($number > 0) {
        return 'plus';
    } elseif ($number < 0) {
        return 'minus';
    }
}
echo sign(1); // 'plus'
echo sign(anInt()); // 'plus'|'minus'|null
$value = either(null, aString(), [1]);
if (is_array($value)) {
    echo $value; // [1]
} elseif ($value !== null) {
    echo $value; // string
}
if (false) {
    echo 1; // never
}
switch (either(1, 2, 3)) {
    case 1:
    case 2: $word = 'few'; break;
    case 4: $word = 'four'; break;
    default: $word = 'many';
}
echo $word; // 'few'|'many'
echo match (true) { anInt() > 1 => 'a', true => 'b', default => 'c' }; // 'a'|'b'
foreach (['a' => 1, 'b' => 2, 'c' => 3] as $key => $number) {
    if ($number === 2) continue;
    echo $key; // 'a' ; 'c'
}
[$rows, $total, $byName, $text] = [[], 0, [], ''];
foreach (listOf(['id' => anInt()]) as $index => $row) {
    $rows[] = $row + ['seen' => true];
    $byName[aString()][] = $row['id'];
    $total++;
    $text .= 'x';
}
echo $rows; // [...{id: int, seen: true}]
echo $byName; // []|{...<string, [int, ...int]>}
echo $total; // int
echo $text; // string
for ($i = 0, $squares = []; $i < 3; $i++) {
    $squares[] = $i ** 2;
}
echo $squares; // [0, 1, 4]
for ($i = 0, $items = []; $i < anInt(); $i++) {
    $items[$i] = 'a';
}
echo $items; // [...'a']
foreach ([1, 2] as $outer) {
    do {
        break 2;
    } while (true);
}
echo $outer; // 1
$found = null;
while (aBool()) {
    if (aBool()) { $found = 'yes'; break; }
}
echo $found; // null|'yes'
function check($fails) {
    return $fails ? throw new DomainException('no') : 'ok';
}
echo check(aBool()); // 'ok'
echo thrown(); // [DomainException]
try {
    $result = check(true);
} catch (LogicException) {
    $result = 'caught';
} finally {
    $closed = true;
}
echo [$result, $closed, thrown()]; // ['caught', true, []]
function cleaned($log) {
    try {
        return 'done';
    } finally {
        $log->closed = true;
    }
}
echo [cleaned($log = new stdClass()), $log->closed]; // ['done', true]
echo match (true) { preg_match('/a/', 'a') => 'one is not true', default => 'strict' }; // 'strict'
try {
    $stage = 'saving';
    check(true);
} catch (DomainException) {
    echo $stage; // 'saving'
}
