<?php

// Parses the files named. `php -l` would refuse a stub that declares what PHP has built in.

declare(strict_types=1);

$status = 0;
foreach (array_slice($argv, 1) as $path) {
    try {
        PhpToken::tokenize((string) file_get_contents($path), TOKEN_PARSE);
    } catch (CompileError $error) {
        fwrite(STDERR, "{$path}:{$error->getLine()}: {$error->getMessage()}\n");
        $status = 1;
    }
}
exit($status);
