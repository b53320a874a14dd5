<?php

// Each function here is written in Rust.

namespace OaGen\DI;

/** For an interface or abstract class of the project, its concrete class, if there is exactly one. */
function soleImplementation(string $class): ?string {}

/** @return list<string> The project's concrete classes that name it as a parent, or extend one that does. */
function implementations(string $class): array {}
