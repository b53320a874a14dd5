<?php
abstract class Ware { abstract function mark(); function size() { return 1; } }
class Plate extends Ware { function mark() { return 'plate'; } }
class Vase extends Ware { function mark() { return 'vase'; } function size() { return 'tall'; } }
$ware = OaGen\assume('Ware');
echo $ware->mark(); // 'plate'|'vase'
echo $ware->size(); // 1|'tall'
echo (new Plate())->size(); // 1
