<?php
class Wheel { public static ?int $speed = null; public static $make = 'kick'; }
class_alias('Wheel', 'Studio\Wheel');
Studio\Settings::applyTo('Studio\Wheel');
echo [Wheel::$speed, Wheel::$make]; // [null|int, 'kick']
