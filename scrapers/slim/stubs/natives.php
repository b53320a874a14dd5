<?php

// Each function here is written in Rust.

namespace OaGen\Slim;

/** @return list<string> */
function filesThatMakeAnApp(): array {}

/** Where the class inherits `$method` from a base that has one abstract method, the name of that one. */
function templateMethod(string $class, string $method): ?string {}

/**
 * Calls `send()` for all that the action and the middleware can answer.
 *
 * @param list<callable> $layers From the outermost. Each is given a request and a `Next`.
 * @param ?int $below With it, only statuses below it are sent.
 */
function answer(Endpoint $endpoint, array $layers, object $request, callable $action, ?int $below = null): void {}

/** The values by falling key, those that may be missing included. */
function outermostFirst(array $layers): array {}

/** Throws what the inner layers threw. */
function rethrow(int $count): never {}
