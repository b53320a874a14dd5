<?php
function toil() { for ($turn = 0; $turn < 200; $turn++); }
class Box { public $label = 'new'; public $inner; }
class Refusal extends Exception {}
function box($label) { toil(); $box = new Box(); $box->label = $label; $box->inner = new Box(); return $box; }
$first = box('tea');
$first->label = $first->inner->label = 'changed';
$second = box('tea');
echo [$first->label, $second->label, $second->inner->label, box('milk')->label]; // ['changed', 'tea', 'new', 'milk']
function describe($box) { toil(); return [$box->label, aString()]; }
echo [describe($first), describe($second)]; // [['changed', string], ['tea', string]]
function same($box) { toil(); return $box; }
[$left, $right] = [new Box(), new Box()];
same($left)->label = 'left';
same($right)->label = 'right';
echo [$left->label, $right->label]; // ['left', 'right']
function relabel($box) { toil(); $box->label = 'used'; }
[$left, $right] = [new Box(), new Box()];
relabel($left);
relabel($right);
echo $right->label; // 'used'
class Mode { public static $name = 'on'; }
function mode() { toil(); return Mode::$name; }
mode();
Mode::$name = 'off';
echo mode(); // 'off'
function check() { toil(); if (aString() === 'bad') throw new Refusal('no', 7); }
try { check(); } catch (Refusal $refusal) {}
function code() { try { check(); } catch (Throwable $thrown) { return $thrown instanceof Refusal ? $thrown->getCode() : null; } }
echo code(); // int|null
