<?php
class Pot { public ?int $height = null; }
$pot = new Pot();
unknown()->info('made', ['pot' => $pot]);
echo $pot->height; // null
echo unfollowed(); // []
