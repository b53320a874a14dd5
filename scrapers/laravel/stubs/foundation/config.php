<?php

namespace OaGen\Laravel {
    use function OaGen\anyString;
    use function OaGen\eachCase;
    use function OaGen\either;
    use function OaGen\generalize;
    use function OaGen\isConstant;
    use function OaGen\Support\items;
    use function OaGen\Support\surely;

    /** What a store gives where code has this default. Null, or an array, says nothing of what was stored. */
    function likeDefault(mixed $default, mixed $stored): mixed
    {
        return eachCase(value($default), static fn (mixed $case): mixed => match (true) {
            surely($case === null) => $stored,
            surely(is_array($case)) => either($case, items($stored)),
            default => generalize($case),
        });
    }

    /** What `env()` gives. A deployment may set any variable, so a default is seldom all that it can be. */
    final class Environment
    {
        private const PRODUCTION = ['APP_ENV' => 'production', 'APP_DEBUG' => false];

        public static $isBooting = true;

        public static function whenUnset(string $key, mixed $default): mixed
        {
            if (!isConstant($key)) {
                return either(generalize($default), anyString());
            }
            if (isset(self::PRODUCTION[$key])) {
                return self::PRODUCTION[$key];
            }
            if (self::$isBooting) {
                UnsetPrefix::noteRead('env', $key);
            }
            if (self::$isBooting ? self::shapesRoutes($key, $default) : self::isClass($default)) {
                return $default;
            }

            return $default === null ? either(null, anyString()) : generalize($default);
        }

        /** A route needs one path, so such a default holds. A switch or a missing key may be either way. */
        private static function shapesRoutes(string $key, mixed $default): bool
        {
            if (!isConstant($default) || ($default !== null && $default !== '')) {
                return !is_bool($default);
            }

            return preg_match('/(PREFIX|PATH|URI|DOMAIN|VERSION|ROUTE|FOLDER|DIR|DIRECTORY)$/', $key) === 1;
        }

        public static function isClass(mixed $default): bool
        {
            return isConstant($default) && is_string($default) && str_contains($default, '\\');
        }
    }
}

namespace Illuminate\Contracts\Config {
    interface Repository {}
}

namespace Illuminate\Config {
    use Illuminate\Database\Eloquent\Model;
    use OaGen\Laravel\Environment;

    use function OaGen\attempt;
    use function OaGen\Database\isMigrating;
    use function OaGen\Http\configOverrides;
    use function OaGen\isConstant;
    use function OaGen\isKnown;
    use function OaGen\Laravel\configFileOf;
    use function OaGen\Laravel\configOmits;
    use function OaGen\Laravel\configValue;
    use function OaGen\Laravel\likeDefault;
    use function OaGen\Laravel\phpFilesUnder;
    use function OaGen\Laravel\withConfigValue;
    use function OaGen\unknown;
    use function OaGen\withoutNull;

    /** A file is read when the boot needs it, with the defaults of `env()`, and for requests with their types. */
    class Repository implements \ArrayAccess, \Illuminate\Contracts\Config\Repository
    {
        private $items = [];

        /** The files as the boot saw them. */
        private $settled = [];

        /** What providers set, by dotted key. */
        private $changes = [];

        /** The files of `mergeConfigFrom()`, by key. */
        private $merged = [];

        private $servesRequests = false;

        public function get(mixed $key, mixed $default = null): mixed
        {
            $file = configFileOf($key);
            $isAbsent = $file !== null && withoutNull($this->items[$file] ?? null) === null;
            if ($this->servesRequests && ($isAbsent || configOmits($this->items, $key))) {
                return self::unstated($key, $default);
            }
            if ($isAbsent) {
                $this->load($file);
            }
            if (!$this->servesRequests) {
                \OaGen\Laravel\UnsetPrefix::noteRead('config', $key);
            }

            return configValue($this->items, $key, $default);
        }

        /** The framework's files, a package's or code that was not followed may set it. A table must be one thing. */
        private static function unstated(string $key, mixed $default): mixed
        {
            return match (true) {
                isMigrating(), Model::$oaIsPreparing => value($default),
                Environment::isClass($default) => $default,
                default => likeDefault($default, unknown("the project's config files do not set `$key`")),
            };
        }

        /** What the project's own files and providers say, or else `$default`. */
        public function stated(string $key, mixed $default = null): mixed
        {
            return $this->servesRequests ? configValue($this->items, $key, $default) : $this->get($key, $default);
        }

        /** Whether the project has no file for the key, or its file takes the value from the environment. */
        public function isLeftToServer(string $key): bool
        {
            return \OaGen\Laravel\aside(function () use ($key): bool {
                Environment::$isBooting = false;
                $file = configFileOf($key);
                $this->load($file);

                return $this->items[$file] === [] || !isConstant(configValue($this->items, $key, null));
            }) === true;
        }

        /** With each `env()` at its default, for what must be one thing: a guard's driver, a model. */
        public function settled(string $key, mixed $default = null): mixed
        {
            return $this->servesRequests ? configValue($this->settled, $key, $default) : $this->get($key, $default);
        }

        public function set(array|string $key, mixed $value = null): void
        {
            foreach (is_array($key) ? $key : [$key => $value] as $name => $item) {
                if (isConstant($name)) {
                    $this->get($name);
                    $this->items = withConfigValue($this->items, $name, $item);
                    if (!$this->servesRequests) {
                        $this->changes[$name] = $item;
                    }
                }
            }
        }

        public function mergeFrom(string $path, string $key): void
        {
            if (isConstant($path) && isConstant($key) && is_file($path)) {
                $this->merged[$key] = $path;
                $this->load(configFileOf($key));
            }
        }

        public function prepareForRequests(): void
        {
            $this->get('auth');
            $this->get('session');
            $this->settled = $this->items;
            Environment::$isBooting = false;
            $folder = app()->configPath();
            $files = array_filter($this->items);
            foreach (phpFilesUnder($folder) as $path) {
                $files[explode('/', substr($path, strlen($folder) + 1, -4))[0]] = true;
            }
            foreach (configOverrides() as $key => $_) {
                $files[configFileOf($key)] = true;
            }
            $this->items = [];
            foreach ($files + ['app' => true] as $file => $_) {
                $this->load($file);
            }
            $this->servesRequests = true;
        }

        private function load(string $file): void
        {
            $this->items[$file] = [];
            $path = app()->configPath() . '/' . $file;
            $items = [$file => self::read("$path.php") + self::defaults($file)];
            foreach (phpFilesUnder($path) as $nested) {
                $key = $file . strtr(substr($nested, strlen($path), -4), '/', '.');
                $items = withConfigValue($items, $key, self::read($nested));
            }
            foreach ($this->merged as $key => $merged) {
                if (configFileOf($key) === $file) {
                    $items = withConfigValue($items, $key, configValue($items, $key, []) + self::read($merged));
                }
            }
            foreach ([...$this->changes, ...configOverrides()] as $key => $value) {
                if (configFileOf($key) === $file) {
                    $items = withConfigValue($items, $key, $value);
                }
            }
            $this->items[$file] = $items[$file];
        }

        private static function read(string $path): array
        {
            $items = is_file($path) ? attempt(static fn () => require $path) : null;

            return isKnown($items) && is_array($items) ? $items : [];
        }

        /** Since Laravel 11, and in Lumen, a project need not have these files. */
        private static function defaults(string $file): array
        {
            return match ($file) {
                'app' => [
                    'name' => env('APP_NAME', 'Laravel'),
                    'env' => env('APP_ENV'),
                    'debug' => env('APP_DEBUG'),
                    'url' => env('APP_URL', 'http://localhost'),
                    'timezone' => 'UTC',
                    'locale' => env('APP_LOCALE', 'en'),
                    'fallback_locale' => env('APP_FALLBACK_LOCALE', 'en'),
                    'key' => \OaGen\anyString(),
                ],
                'auth' => [
                    'defaults' => ['guard' => 'web'],
                    'guards' => ['web' => ['driver' => 'session', 'provider' => 'users']],
                    'providers' => ['users' => ['model' => 'App\Models\User']],
                ],
                default => [],
            };
        }

        public function has(string $key): bool
        {
            return $this->get($key) !== null;
        }

        public function string(string $key, mixed $default = null): string
        {
            return (string) $this->get($key, $default);
        }

        public function integer(string $key, mixed $default = null): int
        {
            return (int) $this->get($key, $default);
        }

        public function float(string $key, mixed $default = null): float
        {
            return (float) $this->get($key, $default);
        }

        public function boolean(string $key, mixed $default = null): bool
        {
            return (bool) $this->get($key, $default);
        }

        public function array(string $key, mixed $default = null): array
        {
            return $this->get($key, $default);
        }

        public function collection(string $key, mixed $default = null): \Illuminate\Support\Collection
        {
            return collect($this->get($key, $default));
        }

        public function push(string $key, mixed $value): void
        {
            $this->set($key, [...$this->get($key, []), $value]);
        }

        public function prepend(string $key, mixed $value): void
        {
            $this->set($key, [$value, ...$this->get($key, [])]);
        }

        public function all(): array {}

        public function offsetExists(mixed $key): bool
        {
            return $this->has($key);
        }

        public function offsetGet(mixed $key): mixed
        {
            return $this->get($key);
        }

        public function offsetSet(mixed $key, mixed $value): void
        {
            $this->set($key, $value);
        }

        public function offsetUnset(mixed $key): void {}
    }
}
