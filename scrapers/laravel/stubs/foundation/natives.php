<?php

// What the stubs of the container, the router and the configuration leave to Rust.

namespace OaGen\Laravel;

/** What analysed code takes the project's folder to be. */
function basePath(): string {}

/** @return list<string> Composer's `autoload.files`. */
function autoloadFiles(): array {}

/** @return list<string> At any depth. */
function phpFilesUnder(string $folder): array {}

/** @return list<class-string> */
function classesUnder(string $folder): array {}

function configValue(array $items, string $key, mixed $default): mixed {}

/** Whether the key is missing at a depth at which the framework's or a package's own file may supply it. */
function configOmits(array $items, mixed $key): bool {}

/** The first part of a dotted key. */
function configFileOf(string $key): ?string {}

function withConfigValue(array $items, string $key, mixed $value): array {}

/** Without slashes at its ends. */
function joinUri(?string $prefix, ?string $uri): string {}

/** @return array{path: string, shorterPaths: list<string>, variables: array<string, ?string>} */
function parseUri(string $uri, bool $isLumen): array {}

/** @return list<array{string|object, list<string>}> Each class or closure with its arguments, once. */
function resolveMiddleware(array $names, array $excluded, array $groups, array $aliases): array {}

/** @return list<string> */
function middlewareNames(array $names, array $excluded, array $groups, array $aliases): array {}

/** Whether a global middleware is the application's own, or is a package's whose source shows a way to answer. */
function isWorthFollowing(string $class): bool {}

/**
 * Calls `$work`. `guards` has the schemes that it states, and those of the guards that it asks if it can answer 401 or
 * lets no stranger pass. `credentials` has those of the keys and tokens that it reads, if it can refuse the request or
 * log a user in.
 *
 * @param callable(): bool $passesAnonymously What it changes and reports is forgotten.
 * @return array{guards: array, credentials: array, needsUser: bool}
 */
function watchCredentials(callable $work, callable $passesAnonymously): array {}

/** Takes back the reads of a field so far, and gives whether there were any. */
function forgetInput(mixed $key): bool {}

/** Whether `$work` gives true on every path, and throws on none. What it changes and reports is forgotten. */
function alwaysPasses(callable $work): bool {}

/** Calls `$work` for its result alone, and follows few calls: what it changes, throws and reports is forgotten. */
function aside(callable $work): mixed {}

/** @return list<string> The constant strings in a value, at any depth. */
function namesOnly(mixed $middleware): array {}

/** Whether the source of a controller or of its parents may name middleware, other than by a closure. */
function mentionsMiddleware(string $class): bool {}

/** A route's URI with any text in the place of each variable. */
function filledPath(string $uri): string {}

/** Whether the requests of a route match one of the patterns, in which `*` is any text. */
function pathMatches(string $uri, array $patterns): bool {}

/** What middleware has read so far is common to many routes. It goes to the query, unless the action reads it too. */
function beginAction(): void {}
