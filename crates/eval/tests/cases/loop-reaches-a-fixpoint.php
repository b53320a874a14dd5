<?php
$first = $second = $third = null;
foreach (listOf(anInt()) as $number) {
    [$third, $second, $first] = [$second, $first, 'seen'];
}
echo $third; // null|'seen'
$a = $b = $c = $d = $e = $f = $g = null;
while (aBool()) {
    [$g, $f, $e, $d, $c, $b, $a] = [$f, $e, $d, $c, $b, $a, 1];
}
echo $g; // unknown
