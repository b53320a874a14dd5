<?php
class Kiln {}
echo [function_exists('strlen'), function_exists('gmp_add')]; // [true, bool]
echo [class_exists('Kiln'), class_exists('Imagick'), interface_exists('Kiln')]; // [true, bool, false]
echo [method_exists('Imagick', 'crop'), method_exists('Kiln', 'crop')]; // [bool, false]
echo [defined('PHP_EOL'), defined('ON_STAGE')]; // [true, bool]
echo isset($_ENV['REGION']); // bool
