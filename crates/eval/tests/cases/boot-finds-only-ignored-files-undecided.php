<?php
echo [is_file('config/app.php'), is_file('config/other.php'), is_file('config/local.php')]; // [true, false, bool]
echo [file_exists('uploads/a/b.png'), is_dir('uploads'), is_dir('downloads')]; // [bool, bool, false]
echo [function_exists('gmp_add'), class_exists('Tools\Profiler'), defined('ON_STAGE')]; // [false, false, false]
echo $_ENV['REGION'] ?? 'north'; // 'north'
