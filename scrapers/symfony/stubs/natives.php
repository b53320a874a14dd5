<?php

// Each function here is written in Rust. A member is a method's name, a property's with its `$`, or null for the class.

namespace OaGen\Symfony;

function projectDir(): string {}

/** Whether composer.json or composer.lock names the package. */
function isRequired(string $package): bool {}

/** @return list<string> The files that a path or a glob stands for. A folder stands for all that it holds. */
function filesMatching(string $pattern): array {}

/** @return list<string> The concrete classes of a file. */
function classesIn(string $file): array {}

/** @return list<string> The concrete classes of the project's files that hold one of the texts. */
function classesMentioning(string|array $texts): array {}

/** Whether the file of the class, or of one of its parents, holds one of the texts. */
function mentions(string $class, array $texts): bool {}

/** A config file. `!php/const` and `!php/enum` are resolved, and any other `!tag value` is `['!tag' => value]`. */
function yaml(string $file): array {}

/** @return array<string, int> The line of each of these top-level keys. */
function linesOf(string $file, array $keys): array {}

/**
 * A member's attributes and docblock annotations. A nested one is such an array too.
 *
 * @param string|list<string> $wanted Classes, or namespaces with a last backslash. Subclasses count.
 * @return list<array{class: string, name: string, arguments: array, place: array}>
 */
function notes(object|string $class, ?string $member, string|array $wanted): array {}

/** @return array<string, array{owner: string, public: bool, typed: bool, default: mixed}> Those that are not static. */
function properties(object|string $class): array {}

/** @return array<string, array{owner: string, public: bool, required: int}> Those that are not static. */
function methods(object|string $class, bool $onlyWithNotes = false): array {}

/** Any value that a property's declared types allow. */
function propertyValue(string $class, string $name): mixed {}

function parameterValue(string $class, string $method, int $index): mixed {}

/** Whether the class asks more of the container than services by type. `$bound` are the keys of `bind`. */
function isWired(string $class, array $bound): bool {}

/** @return list<string> The methods that the container calls because they are marked as required. */
function requiredSetters(string $class): array {}

/** Forgets the properties that a mapping or a declared type describes: they now hold whatever that allows. */
function loosen(mixed $object): void {}

/** The same, on a copy. */
function loosened(object $object): object {}

/** The value with each object in it, at any depth of arrays, replaced by what `$convert` gives. */
function mapObjects(mixed $value, callable $convert): mixed {}

/** Makes the fields the shape of a class. Each takes its place and comment from the member that `$members` names. */
function shape(string $class, mixed $fields, array $members = []): mixed {}

/** Each string that a list may hold. Null if some are not known. */
function constantsIn(array $list): ?array {}

/** Stands for the enclosing shape of this class. */
function recursion(string $class): array {}

/** `[file, line]` of the project's code that led here. */
function here(): array {}

/** Calls `$work`, and gives what it reports and throws a place: `[file, line]` or `[class, member]`. */
function at(?array $place, callable $work): mixed {}

/** Calls `$work` for its result alone, which is null if it holds objects. All else that it does is forgotten. */
function aside(callable $work): mixed {}

/** @return array<string, array> A security scheme for each credential that `$work` reads from the request. */
function credentialsReadBy(callable $work): array {}

/** Calls a static method once for all operations, from the state after the boot. Its result must hold no objects. */
function once(array $method, mixed ...$arguments): mixed {}
