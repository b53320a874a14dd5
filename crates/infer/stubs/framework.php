<?php

// What a scraper written in PHP extends. `report.php` has the functions with which it tells what it found.

namespace OaGen\Http;

use Throwable;

use function OaGen\invoke;
use function OaGen\isKnown;

/** The request. Code that is not read, and is handed one, makes the operation partial. */
interface Incoming {}

/** The same for a response. */
interface Outgoing {}

/** What routes are added to. Code that is not read, and is handed one during the boot, gets a warning. */
interface Router {}

class Framework
{
    /** Which of two routes with one verb and path answers. */
    const LAST_ROUTE_WINS = false;

    /** Starts the application as its front controller would, and calls `register()` for each route. */
    public static function boot(): void {}

    /**
     * A route that a custom scraper found, as this framework would answer it. With null, it is plain PHP.
     *
     * @param mixed $handler A closure, or `[class or object, method]`.
     * @param array{name: ?string, domain: ?string, middleware: list<mixed>, patterns: array<string, string>} $details
     */
    public static function route(array $methods, string $path, mixed $handler, array $details): ?Endpoint
    {
        return null;
    }

    /** What the container gives for a parameter of this class. With null, it is a new object. */
    public static function inject(string $class): mixed
    {
        return null;
    }

    /** What a value is, if only this interface or abstract class is declared. */
    public static function implement(string $class): mixed
    {
        return null;
    }

    /** The object that takes the static calls of a class which is not declared anywhere. */
    public static function proxy(string $class): mixed
    {
        return null;
    }

    /** What an object turns into on its way to JSON. With null, it is what `json_encode` makes of it. */
    public static function serialize(object $object): mixed
    {
        return null;
    }

    /** Values with a label, to publish as components even if no operation reaches them. */
    public static function published(): array
    {
        return [];
    }

    /** What a serializer makes of the class for these groups. For a form, null after calls of `field()`. */
    public static function model(string $class, array $groups): mixed
    {
        return null;
    }

    /** Calls `field()` for what a client sends for the class, where that is not its `model()`. */
    public static function inputModel(string $class, array $groups, ?array $formOptions): void {}

    /** @return ?array{array, string} A part of an OpenAPI document that a config file holds, and that file. */
    public static function documentation(): ?array
    {
        return null;
    }

    /** @return array<string, array{string, list<string>}> Arguments for `model()`, by the component's name. */
    public static function models(): array
    {
        return [];
    }
}

/** One registration in a router. Its properties are read after the whole boot, and after `prepare()`. */
class Endpoint
{
    /** Verbs in any letter case. */
    public array $methods = [];

    /** Whole, with plain `{name}` variables. */
    public string $path = '/';

    /** Whether a part of the path that is not known may also be unset. */
    public bool $mayLackPrefix = false;

    /** The same path without its optional parts. */
    public array $shorterPaths = [];

    /** PCRE by variable, without delimiters or anchors. */
    public array $patterns = [];

    public ?string $domain = null;
    public ?string $name = null;

    /** Names, with their arguments. */
    public array $middleware = [];

    /** A closure, `[class or object, method]`, or null where no code of the project answers. */
    public mixed $handler = null;

    /** The class whose docblock speaks for the route, where that is not the handler's own. */
    public ?string $controller = null;

    /** How a person would name the handler, where that is not `Class@method`. */
    public ?string $action = null;

    public bool $isApi = true;

    /** The specification that holds the route, in a framework that has one for each module. */
    public ?string $module = null;

    /**
     * Set for a second `respond()`, after the first did not reach the action. Middleware, a listener or a filter that
     * lets no request through is then left out.
     */
    public bool $skipsBlockingLayers = false;

    /** Fills in the properties. False leaves the route out. */
    public function prepare(): bool
    {
        return true;
    }

    /** Evaluates one request. If it ends in `return` of the action's call, each result reaches `reply()` by itself. */
    public function respond(string $method): mixed
    {
        [$class, $name] = is_array($this->handler) ? $this->handler : [null, null];
        $handler = is_string($class) ? [\OaGen\lazy($class), $name] : $this->handler;

        return invoke($handler, $this->pathArguments($handler));
    }

    /** Calls `send()` for a result of `respond()`, or for any value of the type that the action documents. */
    public function reply(mixed $result): void
    {
        if (isKnown($result) && $result === null) {
            $this->exited(null);
        } else {
            $body = isKnown($result) && is_string($result) ? $result : json_encode($result);
            send(Output::$status, $body, null, Output::$headers);
        }
    }

    /** Calls `send()` for an exception that nothing caught. */
    public function rescue(Throwable $exception): void {}

    /** Calls `send()` for a path that ends in `exit`. */
    public function exited(mixed $argument): void
    {
        send(Output::$status, is_string($argument) ? $argument : echoed(), null, Output::$headers);
    }

    /** A value for each parameter that is named after a path variable. Its type becomes the variable's. */
    protected function pathArguments(mixed $handler): array
    {
        $arguments = [];
        foreach (\OaGen\parameters($handler) as ['name' => $name, 'class' => $class]) {
            if ($class === null && str_contains($this->path, '{' . $name . '}')) {
                $arguments[$name] = \OaGen\input('path')[$name];
            }
        }

        return $arguments;
    }
}
