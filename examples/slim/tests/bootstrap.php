<?php

declare(strict_types=1);

// Debian's Slim and this repository's testing package stand in for vendor/.
require __DIR__ . '/../../../packages/testing/tests/bootstrap.php';

foreach (glob(__DIR__ . '/../src/*.php') as $file) {
    require $file;
}
