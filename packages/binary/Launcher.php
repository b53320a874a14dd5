<?php

declare(strict_types=1);

namespace OaGen;

/** Starts the binary for this machine, from among those in `libexec/`. */
final class Launcher
{
    private const COULD_NOT_RUN = 1;

    /**
     * @param list<string> $arguments
     * @return int The exit code.
     */
    public static function run(array $arguments): int
    {
        $binary = self::binary();
        if ($binary === null) {
            $paths = glob(__DIR__ . '/libexec/*');
            $carried = implode(', ', array_map('basename', $paths === false ? [] : $paths));

            return self::fail(
                'this package has no binary for ' . self::platforms()[0] . ", only for {$carried}",
                'build one with `cargo install`, or run scripts/release.sh on this kind of machine',
            );
        }
        // Without the unzip program, Composer loses the permissions of what it unpacks.
        if (PHP_OS_FAMILY !== 'Windows' && !is_executable($binary) && !(is_writable($binary) && chmod($binary, 0755))) {
            return self::fail("{$binary} may not be run", 'allow it with `chmod +x`');
        }
        // In place of this process, it gets signals itself.
        if (function_exists('pcntl_exec')) {
            pcntl_exec($binary, $arguments);
        }
        $pipes = [];
        $process = function_exists('proc_open')
            ? proc_open([$binary, ...$arguments], [STDIN, STDOUT, STDERR], $pipes)
            : false;

        return $process === false ? self::fail("PHP cannot start {$binary}", 'run it directly') : proc_close($process);
    }

    private static function binary(): ?string
    {
        foreach (self::platforms() as $platform) {
            $path = __DIR__ . "/libexec/{$platform}/oa-gen" . (PHP_OS_FAMILY === 'Windows' ? '.exe' : '');
            if (is_file($path)) {
                return $path;
            }
        }

        return null;
    }

    /** @return array{string, string} This machine's, then one that it may be able to emulate. */
    private static function platforms(): array
    {
        $system = PHP_OS_FAMILY === 'Darwin' ? 'macos' : strtolower(PHP_OS_FAMILY);
        $processor = strtr(strtolower(php_uname('m')), ['amd64' => 'x86_64', 'arm64' => 'aarch64']);

        return ["{$system}-{$processor}", $system . '-' . ($system === 'linux' ? $processor : 'x86_64')];
    }

    private static function fail(string $problem, string $remedy): int
    {
        fwrite(STDERR, "error: {$problem}\n  = help: {$remedy}\n");

        return self::COULD_NOT_RUN;
    }
}
