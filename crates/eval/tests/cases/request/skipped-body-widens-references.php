<?php
function tally(&$total, $depth) { if (aBool()) { tally($total, $depth + 1); } else { $total = 'done'; } }
$total = 0;
tally($total, anInt());
echo $total; // unknown
