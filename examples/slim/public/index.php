<?php

declare(strict_types=1);

require __DIR__ . '/../vendor/autoload.php';

(require __DIR__ . '/../config/app.php')->run();
