<?php
class Cracked extends Exception {}
$firings = 0;
Studio\Retry::times(3, function (int $attempt) use (&$firings) {
    if ($attempt > 2) throw new Cracked();
    $firings = 1;
});
echo $firings; // 1|0
echo thrown(); // [Cracked]
