<?php
echo [file_exists('version.json'), file_exists('maintenance.flag'), is_dir('cache')]; // [true, bool, bool]
echo is_dir('version.json'); // false
echo realpath('maintenance.flag'); // '/project/maintenance.flag'|false
echo glob('exports/*.csv'); // [...string]
echo glob('config/*.php'); // ['config/app.php']
