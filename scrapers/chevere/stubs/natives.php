<?php

// Each function here is written in Rust.

namespace OaGen\Chevere;

/**
 * The files that make a router, then those that make collections of routes, then those that make single routes.
 *
 * @return list<string>
 */
function routeFiles(): array {}

/** @return list<string|array{string, string}> Its functions and methods that need no argument and return routes. */
function routeMakers(string $file): array {}

/** Whether a route was made in this file. */
function hasRegistered(string $file): bool {}

/** The same array, with the project's current statement as the origin of each key. */
function placed(array $array): array {}

/** Calls `$work`, and gives the class's declaration as the origin of what it reports. */
function onBehalfOf(string $class, callable $work): void {}
