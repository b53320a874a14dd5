<?php

namespace OaGen\Symfony;

use function OaGen\{anyBool, attempt, isConstant, listOf, parameters, reflect};
use function OaGen\Support\baseName;

/** A compiler pass fills a registry by adding calls to its definition. Which services it hands over is not followed. */
final class CompilerPasses
{
    /** @return array<string, list<string>> The methods that passes call, by each id or short class name beside them. */
    public static function calls(): array
    {
        $calls = [];
        foreach (classesMentioning('addMethodCall') as $class) {
            $source = file_get_contents(reflect($class)['file']);
            preg_match_all('/addMethodCall\(\s*[\'"](\w+)/', $source, $methods);
            preg_match_all('/Definition\(\s*[\'"]?([\w.\\\\]+)/', $source, $services);
            foreach (isConstant([$methods, $services]) ? $services[1] : [] as $service) {
                $calls[baseName($service)] = array_unique([...$calls[baseName($service)] ?? [], ...$methods[1]]);
            }
        }

        return $calls;
    }

    /** Calls each of the methods that the service has, any number of times and with any arguments. */
    public static function fill(object $service, array $methods): void
    {
        foreach (array_filter($methods, static fn (string $name): bool => method_exists($service, $name)) as $method) {
            $anyArgument = static fn (int $index): mixed => parameterValue($service::class, $method, $index);
            $arguments = array_map($anyArgument, array_keys(parameters([$service, $method])));
            foreach (listOf(anyBool()) as $_) {
                attempt(static fn () => $service->$method(...$arguments));
            }
        }
    }
}
