<?php

// What a stub can ask of the evaluator. Each function here is written in Rust.
//
// A stub's function with an empty body gives any value of its declared type. Its parameter types are not enforced.

namespace OaGen;

/** Calls that are declared to return such a class are followed only a few levels, for their side effects. */
interface Settled {}

/** A value about which nothing is known. The reason is shown by `explain`. */
function unknown(string $reason): mixed {}

/** What a cache holds. A function that returns it, and on another path calls `remember()`, gives what it computes. */
function recall(): mixed {}

/** Records that something is put in a cache. */
function remember(): void {}

/** Both `true` and `false`: code under `if (anyBool())` may or may not run. */
function anyBool(): bool {}

function anyInt(): int {}

function anyFloat(): float {}

/** Any string, or any of a JSON Schema format such as `date-time`. */
function anyString(?string $format = null): string {}

/** Any string that `date($phpFormat)` can give. It has the format `date-time` or `date` if it is RFC 3339. */
function dateFormat(string $phpFormat): string {}

/** Any one of the values. */
function either(mixed ...$values): mixed {}

/** A list of any length. */
function listOf(mixed $item): array {}

/** A map with any keys like `$key`. */
function mapOf(mixed $value, mixed $key = ''): array {}

/** Any element, or null if there is none for certain. */
function anyValue(iterable $elements): mixed {}

function anyKey(iterable $elements): mixed {}

/** The value's type, without its constants. */
function generalize(mixed $value): mixed {}

function withoutNull(mixed $value): mixed {}

/** Whether at least its type is known. Never undecided. */
function isKnown(mixed $value): bool {}

/** Whether the source fixes it wholly. Never undecided. */
function isConstant(mixed $value): bool {}

/** Whether `json_encode` made it. Never undecided. */
function isJson(mixed $value): bool {}

/** False inside a branch that may not be taken. Never undecided. */
function isCertain(): bool {}

/**
 * Whether the application may find a file that the checkout lacks. `file_exists()` and its kin ask this for the
 * project's code, and tell a stub only what the checkout has. Never undecided.
 */
function serverMayHave(string $path): bool {}

/** Calls `$work` with each alternative that the value stands for, and joins the results. */
function eachCase(mixed $value, callable $work): mixed {}

/** Calls `$consume` with what each `return` of `$produce` gives, with objects as they were then. Joins the results. */
function eachOutcome(callable $produce, callable $consume): mixed {}

/**
 * Takes the first steps of a run from other runs that began alike, and gives how many it took. The caller takes the
 * rest. It must come before the run has changed or reported anything.
 *
 * @param list<list<mixed>> $steps Each is the name of a static method of the class, and its arguments.
 */
function openWith(string $class, array $steps): int {}

/** Says that what follows differs from run to run, so that `openWith()` stops before the current step. */
function unshare(): void {}

/** Ends the current path without a trace. */
function stop(): never {}

/** The array with each of its keys optional. */
function optional(array $array): array {}

/** Marks a map as the shape of a project's class, or gives it a name, so that it becomes a component. */
function label(mixed $array, ?string $name): mixed {}

/** What `json_encode` would write, as arrays and scalars. */
function data(mixed $value): mixed {}

/**
 * Outside input as a whole. The keys read from it, their casts and their defaults are recorded.
 *
 * @param 'query'|'body'|'input'|'file'|'header'|'cookie'|'path'|'matched' $source `input` is the body or the query, by
 *     the verb. `matched` is `path` for variables that are never missing.
 */
function input(string $source): mixed {}

/** The source and the list of keys of a piece of input. Null for any other value. */
function inputPath(mixed $value): ?array {}

/** Records that a piece of input is parsed as a string of this format: its name, or any string of it. */
function observeFormat(mixed $input, string $format): void {}

/** Records an event for the scraper, with the place in the project's code that led to it. */
function emit(string $kind, mixed ...$values): void {}

/** Prints what is known of each value to standard error. It is for finding a fault in a stub. */
function dump(mixed ...$values): void {}

/** Records that this can be thrown here, and goes on. */
function mayThrow(\Throwable $exception): void {}

/** Calls `$work`. If that throws or exits on every path, evaluation goes on from before it, with null. */
function attempt(callable $work): mixed {}

/** Some object of the class, as a declared type gives it. */
function assume(string $class, mixed ...$typeArguments): object {}

/** An object with its defaults, whose constructor does not run. */
function allocate(string $class): object {}

/** An object whose constructor runs, with injected arguments, when it is first used. */
function lazy(string $class): object {}

/** Runs the constructor of an assumed object, with any arguments that its parameters allow. */
function construct(object $object): void {}

/** Whatever its visibility, and without `__get`. Null if there is no such property. */
function getProperty(object $object, string $name): mixed {}

function setProperty(object $object, string $name, mixed $value): void {}

/** Calls with each parameter taken from `$given` by name, class or position, or else injected. */
function invoke(callable $callable, array $given = []): mixed {}

/**
 * @return list<array{
 *     name: string, class: ?string, type: ?string, nullable: bool, optional: bool, default: mixed, attributes: array
 * }>
 */
function parameters(callable $callable): array {}

/**
 * @param ?string $member A method's name, a property's with its `$`, or null for the class itself.
 * @return list<array{class: string, arguments: array}>
 */
function attributes(object|string $class, ?string $member = null): array {}

/**
 * Properties and methods are listed by name, each with its declaring `class` and Reflection's `modifiers`.
 *
 * @return array{file: string, abstract: bool, constants: list<string>, properties: array, methods: array}
 */
function reflect(object|string $class): array {}

/** Whether the project, not a stub, declares the method. */
function isOwnMethod(object|string $class, string $method): bool {}

/** The major version of a package that the project uses. */
function packageVersion(string $package): ?int {}

function bind(\Closure $closure, ?object $newThis, object|string|null $scope = null): \Closure {}

function closure(callable $callable): \Closure {}
