<?php

// What the stubs of illuminate/support leave to Rust. A default that is a closure is called.

namespace OaGen\Support;

/** True only if the condition holds for certain. Never undecided. */
function surely(mixed $condition): bool {}

/** The array that `collect()` makes of a value. */
function items(mixed $value): array {}

/** Each element replaced by what the callback gives for it and its key. */
function mapEach(iterable $elements, callable $callback): array {}

/** Each element, with its comment, under the string that the callback gives for it and its key. */
function mapKeys(iterable $elements, callable $callback): array {}

/** A class's constants by name. */
function constantsOf(string $class): array {}

/** The elements that may pass the test, or with null those that may be true. A list stays a list. */
function keep(iterable $elements, ?callable $test = null): array {}

/** Any of the elements. A list stays a list. */
function some(iterable $elements): array {}

/** All the elements, in any order. A list stays a list. */
function reordered(iterable $elements): array {}

/** For what is left of a list that was filtered or sorted without renumbering: JSON may then write an object. */
function withKeptKeys(iterable $elements): array {}

/** The map with the label that `$model` has. */
function labelLike(mixed $map, mixed $model): mixed {}

/** Stands for the map that has this class as its label, elsewhere in the same data. */
function shapeOf(string $class): array {}

function firstOf(iterable $elements, mixed $default = null): mixed {}

function lastOf(iterable $elements, mixed $default = null): mixed {}

/** What lies under a dotted key, in arrays, objects and outside input. */
function dig(mixed $target, mixed $key, mixed $default = null): mixed {}

/** The same, where `*` is every element. */
function digAll(mixed $target, mixed $key, mixed $default = null): mixed {}

function holds(mixed $target, mixed $key): bool {}

/** The elements under these keys, which are not dotted. */
function pick(iterable $elements, mixed $keys): array {}

function snake(string $text, string $delimiter = '_'): string {}

function studly(string $text): string {}

function camel(string $text): string {}

function plural(string $text): string {}

/** Only the last word changes. */
function pluralStudly(string $text): string {}

function singular(string $text): string {}

/** A class's name without its namespace. */
function baseName(object|string $class): string {}
