<?php
class Kiln { public int $heat; }
$kiln = unknown();
assert($kiln instanceof Kiln);
echo $kiln->heat; // int
$cold = null;
assert($cold !== null);
echo $cold; // null
