<?php

class SplFileInfo implements Stringable
{
    private string $pathname;

    public function __construct(string $filename)
    {
        $this->pathname = $filename;
    }

    public function __toString(): string
    {
        return $this->pathname;
    }

    public function getPathname(): string
    {
        return $this->pathname;
    }

    public function getRealPath(): string
    {
        return realpath($this->pathname) ?: $this->pathname;
    }

    public function getPath(): string
    {
        return dirname($this->pathname);
    }

    public function getFilename(): string
    {
        return basename($this->pathname);
    }

    public function getBasename(string $suffix = ''): string
    {
        return basename($this->pathname, $suffix);
    }

    public function getExtension(): string
    {
        return pathinfo($this->pathname, PATHINFO_EXTENSION);
    }

    public function isFile(): bool
    {
        return is_file($this->pathname);
    }

    public function isDir(): bool
    {
        return is_dir($this->pathname);
    }

    public function isReadable(): bool
    {
        return is_readable($this->pathname);
    }

    public function isWritable(): bool {}

    public function isLink(): bool {}

    public function getSize(): int {}

    public function getMTime(): int {}

    public function getCTime(): int {}

    public function getType(): string {}

    public function openFile(string $mode = 'r'): SplFileObject {}
}

class SplFileObject extends SplFileInfo
{
    public function fgets(): string {}

    /** @return list<string>|false */
    public function fgetcsv(): array|false {}

    public function fputcsv(array $fields): int {}

    public function fwrite(string $data): int {}

    public function eof(): bool {}

    public function current(): mixed {}
}

class SplTempFileObject extends SplFileObject
{
    public function __construct() {}
}

/** It stands for a folder, and for each entry that going through one gives. */
class DirectoryIterator extends SplFileInfo implements Iterator
{
    public function isDot(): bool
    {
        return in_array($this->getFilename(), ['.', '..'], true);
    }

    public function getIterator(): iterable
    {
        $entries = [];
        foreach (array_diff(scandir($this->getPathname()), ['.', '..']) as $name) {
            $path = rtrim($this->getPathname(), '/') . '/' . $name;
            $entries[$path] = new self($path);
        }

        return $entries;
    }
}

class FilesystemIterator extends DirectoryIterator
{
    public const CURRENT_AS_FILEINFO = 0;
    public const KEY_AS_PATHNAME = 0;
    public const CURRENT_AS_PATHNAME = 32;
    public const SKIP_DOTS = 4096;
    public const UNIX_PATHS = 8192;
    public const FOLLOW_SYMLINKS = 16384;
}

class RecursiveDirectoryIterator extends FilesystemIterator {}

class RecursiveIteratorIterator extends ArrayIterator
{
    public const LEAVES_ONLY = 0;
    public const SELF_FIRST = 1;
    public const CHILD_FIRST = 2;

    public function __construct(iterable $iterator, int $mode = self::LEAVES_ONLY)
    {
        if (!$iterator instanceof DirectoryIterator) {
            parent::__construct(OaGen\unknown('it is not known what a recursive iterator gives'));

            return;
        }
        $found = [];
        for ($folders = [$iterator]; $folders;) {
            foreach (array_shift($folders) as $path => $entry) {
                if (OaGen\isConstant($path) && $entry->isDir()) {
                    $folders[] = $entry;
                    if ($mode === self::LEAVES_ONLY) {
                        continue;
                    }
                }
                $found[$path] = $entry;
            }
        }
        parent::__construct($found);
    }
}

class RegexIterator extends ArrayIterator
{
    public const MATCH = 0;
    public const GET_MATCH = 1;

    public function __construct(iterable $iterator, string $pattern, int $mode = self::MATCH)
    {
        parent::__construct();
        foreach ($iterator as $key => $value) {
            if (preg_match($pattern, (string) $value, $groups)) {
                $this[$key] = $mode === self::MATCH ? $value : $groups;
            }
        }
    }
}

class RecursiveRegexIterator extends RegexIterator {}
