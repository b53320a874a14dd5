<?php

// Each function with an empty body is written in Rust. Members whose names start with `oa` are ours, not Yii's.

namespace OaGen\Yii;

/** The result of `$work`, which must hold no new object. What it changes, throws and reports is forgotten. */
function aside(callable $work): mixed {}

/** Evaluates `$work` aside. The keys are the sources of the input that it uses, and what it gives to `doing()`. */
function doings(callable $work): array {}

function doing(string $what): void
{
    \OaGen\emit('doing', $what);
}

/** Evaluates one of several ways to go on: what it reports stays, and what it changes is forgotten. */
function branch(callable $work): void
{
    \OaGen\attempt(function () use ($work): void {
        $work();
        \OaGen\stop();
    });
}

/** The values of each event of this kind so far. */
function emitted(string $kind): array {}

/** Calls `$work`, and gives a place as the origin of what that reports. */
function at(?array $place, callable $work): mixed {}

/** Calls `$work`. What it reports counts as certain. */
function insist(callable $work): void {}

/** Whether it holds no object. Never undecided. */
function isPlain(mixed $value): bool {}

/**
 * What a function gives for a string, which must hold no object. It is worked out once for all operations.
 * Null if it asks for itself.
 */
function once(string $function, string $argument): mixed {}

/** @return array<string, string> The file of each concrete class whose file's name ends so, outside tests. */
function classesIn(string $ending): array {}

/** The text of a tag in the class's own docblock. */
function docTag(object|string $class, string $tag): ?string {}

/** The file and line where the project writes this element. */
function placeOfKey(array $array, int|string $key): ?array {}

/** The file and line where the project writes this method, or else the class. */
function placeOfMethod(object|string $class, string $method): ?array {}
