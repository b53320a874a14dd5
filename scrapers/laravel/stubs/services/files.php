<?php

namespace Illuminate\Contracts\Filesystem {
    interface Factory {}

    interface Filesystem {}

    interface Cloud extends Filesystem {}

    class FileNotFoundException extends \Exception {}
}

namespace Illuminate\Filesystem {
    use Illuminate\Contracts\Filesystem\Cloud;
    use Illuminate\Contracts\Filesystem\Factory;
    use OaGen\Laravel\FoundFile;

    use function OaGen\anyBool;
    use function OaGen\anyString;
    use function OaGen\isConstant;
    use function OaGen\Laravel\phpFilesUnder;
    use function OaGen\serverMayHave;

    /** Route files are often found by listing a folder, so what lies in the project is really looked up. */
    class Filesystem
    {
        public function exists(string $path): bool
        {
            return file_exists($path) || (serverMayHave($path) && anyBool());
        }

        public function missing(string $path): bool
        {
            return !$this->exists($path);
        }

        public function isFile(string $file): bool
        {
            return is_file($file) || (serverMayHave($file) && anyBool());
        }

        public function isDirectory(string $directory): bool
        {
            return is_dir($directory) || (serverMayHave($directory) && anyBool());
        }

        public function get(string $path): string
        {
            return isConstant($path) && is_file($path) ? file_get_contents($path) : anyString();
        }

        public function json(string $path): array
        {
            return json_decode($this->get($path), true);
        }

        public function getRequire(string $path): mixed
        {
            return require $path;
        }

        public function requireOnce(string $path): mixed
        {
            return require_once $path;
        }

        public function glob(string $pattern, int $flags = 0): array
        {
            return glob($pattern, $flags);
        }

        public function directories(string $directory): array
        {
            return glob(rtrim($directory, '/') . '/*', GLOB_ONLYDIR);
        }

        public function files(string $directory): array
        {
            return self::found($directory, array_values(array_filter(glob(rtrim($directory, '/') . '/*'), 'is_file')));
        }

        public function allFiles(string $directory): array
        {
            return self::found($directory, phpFilesUnder($directory));
        }

        private static function found(string $directory, array $paths): array
        {
            return isConstant($paths) && $paths !== []
                ? array_map(static fn (string $path) => new FoundFile($path, $directory), $paths)
                : \OaGen\listOf(new FoundFile(anyString(), $directory));
        }

        public function name(string $path): string
        {
            return pathinfo($path, PATHINFO_FILENAME);
        }

        public function basename(string $path): string
        {
            return basename($path);
        }

        public function dirname(string $path): string
        {
            return dirname($path);
        }

        public function extension(string $path): string
        {
            return pathinfo($path, PATHINFO_EXTENSION);
        }

        public function hash(string $path): string {}

        public function mimeType(string $path): string {}

        public function size(string $path): int {}

        public function lastModified(string $path): int {}

        public function put(string $path, mixed $contents): int {}

        /** The rest test, copy, move or delete. */
        public function __call(string $method, array $arguments): bool {}
    }

    class FilesystemAdapter implements Cloud
    {
        public function response(string $path, ?string $name = null, array $headers = []): mixed
        {
            return response()->file($path, $headers);
        }

        public function download(string $path, ?string $name = null, array $headers = []): mixed
        {
            return response()->download($path, $name, $headers);
        }

        public function get(string $path): string
        {
            return anyString('binary');
        }

        public function json(string $path): mixed {}

        public function readStream(string $path): mixed {}

        public function path(string $path): string {}

        public function url(string $path): string {}

        public function temporaryUrl(string $path, mixed $expiration): string {}

        /** @return array{url: string, headers: array<string, mixed>} */
        public function temporaryUploadUrl(string $path, mixed $expiration): array {}

        public function putFile(mixed $path, mixed $file = null): string {}

        public function putFileAs(mixed $path, mixed $file, mixed $name = null): string {}

        public function mimeType(string $path): string {}

        public function checksum(string $path): string {}

        public function getVisibility(string $path): string {}

        public function size(string $path): int {}

        public function lastModified(string $path): int {}

        /** @return list<string> */
        public function files(?string $directory = null): array {}

        /** @return list<string> */
        public function allFiles(?string $directory = null): array {}

        /** @return list<string> */
        public function directories(?string $directory = null): array {}

        /** @return list<string> */
        public function allDirectories(?string $directory = null): array {}

        public function getDriver(): mixed {}

        public function getAdapter(): mixed {}

        public function getClient(): mixed {}

        /** The rest test, write, copy, move or delete. */
        public function __call(string $method, array $arguments): bool {}
    }

    class FilesystemManager extends FilesystemAdapter implements Factory
    {
        public function disk(mixed $name = null): static {}

        public function drive(mixed $name = null): static {}

        public function cloud(): static {}

        public function build(mixed $config): static {}
    }
}

namespace OaGen\Laravel {
    /** What a listing of a folder gives. */
    final class FoundFile implements \Stringable
    {
        public function __construct(private string $path, private string $folder) {}

        public function getPathname(): string
        {
            return $this->path;
        }

        public function getRealPath(): string
        {
            return $this->path;
        }

        public function getPath(): string
        {
            return dirname($this->path);
        }

        public function getFilename(): string
        {
            return basename($this->path);
        }

        public function getBasename(string $suffix = ''): string
        {
            return basename($this->path, $suffix);
        }

        public function getFilenameWithoutExtension(): string
        {
            return pathinfo($this->path, PATHINFO_FILENAME);
        }

        public function getExtension(): string
        {
            return pathinfo($this->path, PATHINFO_EXTENSION);
        }

        public function getRelativePathname(): string
        {
            return ltrim(substr($this->path, strlen($this->folder)), '/');
        }

        public function getRelativePath(): string
        {
            return ltrim(substr(dirname($this->path), strlen($this->folder)), '/');
        }

        public function isFile(): bool
        {
            return true;
        }

        public function getContents(): string {}

        public function getSize(): int {}

        public function getMTime(): int {}

        public function __toString(): string
        {
            return $this->path;
        }
    }
}
