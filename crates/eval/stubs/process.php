<?php

// What PHP asks of its own process and of the system. None of it changes the objects that it is given.

function unserialize(string $data, array $options = []): mixed {}

function var_dump(mixed $value, mixed ...$values): void {}

/** @return list<array<string, mixed>> */
function debug_backtrace(int $options = 1, int $limit = 0): array {}

/** @return ?array{type: int, message: string, file: string, line: int} */
function error_get_last(): ?array {}

function set_error_handler(?callable $callback, int $error_levels = 32767): mixed {}

function restore_error_handler(): bool {}

function set_exception_handler(?callable $callback): mixed {}

function register_shutdown_function(callable $callback, mixed ...$args): void {}

function ignore_user_abort(?bool $enable = null): int {}

function gc_collect_cycles(): int {}

function clearstatcache(bool $clear_realpath_cache = false, string $filename = ''): void {}

function umask(?int $mask = null): int {}

function shell_exec(string $command): string|false|null {}

function escapeshellcmd(string $command): string {}

/** @return list<string> */
function get_loaded_extensions(bool $zend_extensions = false): array {}

/** @return list<float> */
function sys_getloadavg(): array {}
