<?php

namespace OaGen\Symfony;

use Symfony\Component\HttpKernel\Kernel;

use function OaGen\DI\soleImplementation;
use function OaGen\Http\register;
use function OaGen\{allocate, assume};

class Framework extends \OaGen\Http\Framework
{
    public static $kernel = null;

    public static function boot(): void
    {
        Config::start();
        $kernel = self::$kernel = allocate(Kernels::choose());
        Kernel::oaStart($kernel);
        Config::loadAll($kernel);
        Container::compile();
        foreach (RouteLoader::loadAll($kernel)->all() as $name => $route) {
            at($route->oaPlace, static fn () => register(new Endpoint((string) $name, $route)));
        }
    }

    public static function published(): array
    {
        return \OaGen\Database\publishedTables();
    }

    public static function inject(string $class): mixed
    {
        return Container::find($class);
    }

    public static function implement(string $class): mixed
    {
        if (Security::isUserInterface($class)) {
            return Security::anyUser();
        }
        $sole = soleImplementation($class);

        return $sole === null ? Container::find($class) : assume($sole);
    }

    public static function model(string $class, array $groups): mixed
    {
        return ApiDoc::model($class, $groups);
    }

    public static function inputModel(string $class, array $groups, ?array $formOptions): void
    {
        ApiDoc::inputModel($class, $groups, $formOptions);
    }

    public static function models(): array
    {
        return ApiDoc::models();
    }

    public static function documentation(): ?array
    {
        $documentation = ApiDoc::documentation();

        return $documentation === [] ? null : [$documentation, Config::$files['nelmio_api_doc'] ?? 'composer.json'];
    }

    public static function usesSerializer(): bool
    {
        $enabled = Config::get('framework.serializer.enabled');

        return $enabled ?? (isRequired('symfony/serializer') || isRequired('symfony/serializer-pack')
            || isRequired('api-platform/core') || isRequired('api-platform/symfony'));
    }

    public static function usesJms(): bool
    {
        return self::has('jms/serializer-bundle', 'jms_serializer');
    }

    /** Whether a package is required, or its bundle is configured. */
    public static function has(string $package, string $extension = ''): bool
    {
        return isset(Config::$extensions[$extension]) || isRequired($package);
    }
}

/** A note's arguments by name. `$names` are those of its constructor's parameters, and `value` is the first. */
function named(?array $note, string ...$names): array
{
    $arguments = [];
    foreach ($note['arguments'] ?? [] as $key => $value) {
        $arguments[is_int($key) || $key === 'value' ? $names[(int) $key] ?? $key : $key] = $value;
    }

    return $arguments;
}

/** The first note of each short name. */
function notesByName(object|string $class, ?string $member, string|array $wanted): array
{
    $found = [];
    foreach (notes($class, $member, $wanted) as $note) {
        $found[$note['name']] ??= $note;
    }

    return $found;
}

/** The service tags that an attribute gives, on a class or on its methods. `$names` are its arguments, in order. */
function attributeTags(string $class, string $attribute, string ...$names): array
{
    $tags = [];
    foreach ([null, ...array_keys(methods($class, true))] as $method) {
        foreach (notes($class, $method, $attribute) as $note) {
            $tags[] = named($note, ...$names) + compact('method');
        }
    }

    return $tags;
}

function snakeCase(string $name): string
{
    return strtolower(preg_replace('/[A-Z]/', '_$0', lcfirst($name)));
}

/** The source and keys of a piece of input, also after it has passed for an array. Null for any other value. */
function sourceOf(mixed $data): ?array
{
    $place = \OaGen\inputPath($data);
    if ($place !== null || !\OaGen\isKnown($data)) {
        return $place;
    }
    [$source, $path] = \OaGen\inputPath(\OaGen\anyValue($data)) ?? [null, []];

    return end($path) === '*' ? [$source, array_slice($path, 0, -1)] : null;
}
