<?php

// Each function here is written in Rust.

namespace OaGen\Http;

/**
 * Reads a pattern such as `/news[/{year:\d+}]`.
 *
 * @return array{string, list<string>, array<string, ?string>} The path, the shorter paths, and each variable's regex.
 */
function parseRoute(string $pattern): array {}

/** The path with any text in the place of each variable. */
function anyPathLike(string $path): string {}
