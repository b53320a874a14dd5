<?php
function toil() { for ($turn = 0; $turn < 200; $turn++); }
class Units { public static $isMetric = true; public static $scale; }
class Scale { public $isExact = false; }
function weight() { toil(); return Units::$isMetric ? anInt() : aString(); }
$first = weight();
Units::$isMetric = false;
echo [$first, weight()]; // [int, string]
Units::$scale = new Scale();
function reading() { toil(); return Units::$scale->isExact ? aFloat() : anInt(); }
$first = reading();
Units::$scale->isExact = true;
echo [$first, reading()]; // [int, float]
function next_number() { static $last = null; toil(); return $last = $last === null ? anInt() : aString(); }
echo [next_number(), next_number()]; // [int, string]
