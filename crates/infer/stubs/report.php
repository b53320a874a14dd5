<?php

// How a scraper tells what it found. Each report keeps the place in the project's code that led to it.

namespace OaGen\Http;

use function OaGen\data;
use function OaGen\emit;

function register(Endpoint $endpoint): void
{
    emit('endpoint', $endpoint);
}

/** @param string $prefix The path under which the module answers. */
function describeModule(string $name, string $prefix, ?string $description, ?string $docsUrl): void
{
    emit('module', $name, $prefix, $description, $docsUrl);
}

/**
 * One possible response.
 *
 * @param mixed $body What `json_encode` gave, any other string, `anyString('binary')`, or null for none.
 * @param mixed $mediaType With null, it follows from the `Content-Type` header, or else from the body.
 */
function send(mixed $status, mixed $body = null, mixed $mediaType = null, array $headers = []): void
{
    emit('reply', $status, $body, $mediaType, data($headers));
}

/**
 * Declares a piece of input. What code merely reads from `OaGen\input()` needs no declaration.
 *
 * @param 'query'|'body'|'input'|'file'|'header'|'cookie'|'path' $source
 * @param string|list<string> $path Dotted, where `*` is any element. Empty for the source as a whole.
 * @param mixed $like Any value of its type: `anyInt()`, an enum, a list, an assumed object. Null if that is not known.
 * @param array $keywords Of JSON Schema 2020-12. `nullable` adds null. `pcre` is a pattern as `preg_match` takes it.
 *     `assumed` says that other types pass too, so that a cast in the code may add one.
 * @param bool $required It counts only outside a branch that may not be taken.
 */
function field(
    string $source,
    string|array $path,
    mixed $like = null,
    array $keywords = [],
    bool $required = false
): void {
    emit('field', $source, $path, data($like), data($keywords), $required);
}

/**
 * Stands for a schema with keywords. It may lie at any depth of a `$like`, or of the data of a response.
 *
 * @param list<mixed> $alternatives Any value of each of its types. Without one, it allows every value.
 * @param array $keywords As for `field()`.
 */
function described(array $alternatives, array $keywords): array
{
    return \OaGen\label(['alternatives' => $alternatives, 'keywords' => $keywords], 'OaGen\Http\described');
}

/** Says that the action's class is this one operation, and gives its summary and tag. Either may be empty. */
function summarize(string $summary, string $tag): void
{
    emit('summary', $summary, $tag);
}

/** Makes the body a component, named after this class. */
function nameBody(string $class): void
{
    emit('body-name', $class);
}

/** A media type of the body. Without any, it is JSON, or multipart where there are files. */
function consume(string $mediaType): void
{
    emit('media-type', $mediaType);
}

/**
 * The request needs one of these credentials. What several calls ask for must all be there.
 *
 * @param array<string, ?array> $schemes Security Scheme Objects by name. Under a number, several that go together.
 */
function authenticate(array $schemes, bool $optional = false): void
{
    emit('security', $schemes, $optional);
}

/** @param list<string> $scopes */
function requireScopes(array $scopes, bool $anyOne = false): void
{
    emit('scopes', $scopes, $anyOne);
}

/** @param string $code One of the diagnostic codes, such as `unresolved-route`. */
function warn(string $code, string $message, string $remedy): void
{
    emit('warning', $code, $message, $remedy);
}

/**
 * A warning that only those get whose documents would have the routes.
 *
 * @param string $pathStart What their paths begin with.
 */
function warnOfRoutes(
    string $code,
    string $message,
    string $remedy,
    string $pathStart,
    bool $isApi,
    ?string $module = null
): void {
    emit('routes-warning', $code, $message, $remedy, $pathStart, $isApi, $module);
}

/** As `attempt()`, for a part of the boot. True if every path throws or exits, which may explain why no route is found. */
function stopsAt(callable $work): bool {}

/** Warns that the latest stop has cost routes. The arguments are those of `warnOfRoutes()`. */
function warnOfStop(string $pathStart = '', bool $isApi = true): void
{
    emit('stop-warning', $pathStart, $isApi, null);
}

/** Gives a reason to show if the boot finds no route at all. */
function explainNoRoutes(string $reason, string $remedy): void
{
    emit('obstacle', $reason, $remedy);
}

/** The path, with what `run-time-paths` in the config file gives for the parts that are not known. */
function settledPath(string $path): string {}

/** The path up to its first part that is not known, with a leading slash. */
function knownStart(string $path): string {}

/** How to give the parts of the path that are not known. */
function remedyForPath(string $path): string {}

/**
 * Says that what is found of this operation rests on an assumption, which makes it partial. It is no warning.
 *
 * @param ?string $remedy What a user can do so that the assumption is no longer needed. By default, to check it.
 */
function gap(string $reason, ?string $remedy = null): void
{
    emit('gap', $reason, $remedy);
}

/** Says that the layer which was just evaluated let no request through, and that evaluation goes on without it. */
function passBlockingLayer(): void {}

/** Says that the framework answers this request itself, and the action only gives it a route. */
function standInForAction(): void
{
    emit('stands-in');
}

/** Reports the gap of middleware that the request passes, and whose class or alias leads to no code. */
function unreadMiddleware(string $name): void
{
    gap(
        "the middleware `$name` is not in the project, and may refuse the request or change the response",
        'run `composer install`, so that its source is in vendor/; '
            . 'or if it changes nothing, put `// @gap-checked` above the route'
    );
}

/** The class itself or its topmost parent, if that is not in the project. */
function missingAncestor(string $class): ?string
{
    $lineage = class_exists($class) ? [$class, ...array_values(class_parents($class))] : [$class];
    $root = $lineage[count($lineage) - 1];

    return class_exists($root) || interface_exists($root) ? null : $root;
}

/** Reports the gap of a class that describes the input, if not all of it is in the project. */
function noteInputClass(string $class): void
{
    $missing = missingAncestor($class);
    if ($missing !== null) {
        gap(
            "the class `$missing` is not in the project, and may read or refuse input",
            'run `composer install`, so that its source is in vendor/'
        );
    }
}

/** The `config` of the config file, by dotted key. */
function configOverrides(): array {}

/** Evaluates Composer's `autoload.files`, which may define constants and globals. */
function runAutoloadFiles(): void {}

/** Anything that was printed so far. Where there is JSON, only that. Null if nothing was. */
function echoed(): mixed {}
