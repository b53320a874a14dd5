<?php

// Route patterns, front controllers and credentials, for any framework. Each function here is written in Rust.

namespace OaGen\Http;

/**
 * Reads a pattern such as `/news[/{year:\d+}]`.
 *
 * @return array{string, list<string>, array<string, ?string>} The path, the shorter paths, and each variable's regex.
 */
function parseRoute(string $pattern): array {}

/** The path with any text in the place of each variable. */
function anyPathLike(string $path): string {}

/** Thrown by `$app->run()`. It is no `Throwable`, so that the application cannot catch it. */
final class Served {}

/** Evaluates a front controller, and goes on from where it serves the request. True if it stops before, as `stopsAt()`. */
function runUntilServed(string $file): bool {}

/**
 * Calls `$check`. What it reads of the request that looks like a credential is not taken for a parameter.
 *
 * @param bool $isAuthenticator Whether any header, cookie or query parameter counts, and calls of `authenticate()` too.
 * @return array{mixed, array<string, array>} Its result, and the Security Scheme Objects by name.
 */
function credentialsReadBy(callable $check, bool $isAuthenticator = false): array {}
