<?php

declare(strict_types=1);

require __DIR__ . '/../../../packages/testing/tests/bootstrap.php';
