<?php

// The project's tables, for any framework. They are worked out on first use, from SQL dumps and then from each
// migration in a folder called `migrations`. A function with an empty body is written in Rust.

namespace OaGen\Database;

use function OaGen\{attempt, invoke, isConstant, isOwnMethod};

// Asking

/** @return 'mysql'|'pgsql'|'sqlite' */
function driver(): string {}

/** @return list<string> */
function tableNames(): array {}

/**
 * Any row as PDO gives it, or null if the table is not known. A date with a time, and JSON, are plain strings. Outside
 * PostgreSQL a boolean is an integer. Where only some columns are known, it has further keys of unknown value.
 */
function row(string $table): ?array {}

/**
 * Null if the table is not known. `value` is any value by what the column means, null aside: a boolean, a number for a
 * decimal, a string of format `date-time`, one of an enum's members.
 *
 * @return ?array<string, array{
 *     type: 'boolean'|'integer'|'bigint'|'decimal'|'double'|'varchar'|'text'|'enum'|'binary'|'uuid'|'json'|'date'
 *         |'time'|'datetime'|'unknown',
 *     value: mixed, nullable: bool, hasDefault: bool, default: mixed, values: list<mixed>, length: ?int,
 *     unsigned: bool, primary: bool, autoIncrement: bool, comment: ?string
 * }>
 */
function columns(string $table): ?array {}

/** One element of `columns()`, or null. */
function column(string $table, string $column): ?array {}

/** Any row of a `SELECT`. */
function selectSql(string $sql): array {}

/**
 * Any row of a query that was built in steps.
 *
 * @param string $from A table, perhaps with `as alias`.
 * @param array<string, true> $joins By SQL, as `left join teams as t`.
 * @param array<string, true|array{mixed}> $columns True by SQL, as `count(*) as total`, or a value in a list by name.
 * @param ?array $own The row of `$from`, where the caller knows it better.
 */
function select(mixed $from, array $joins, array $columns, ?array $own = null): array {}

/** The tables that the config file names, for a framework's `published()`. */
function publishedTables(): array {}

// Changing. These do nothing outside a migration.

function isMigrating(): bool {}

function createTable(string $table): void {}

function dropTable(string $table): void {}

function renameTable(string $from, string $to): void {}

/**
 * Adds a `NOT NULL` column, or replaces the one of that name.
 *
 * @param string $type The first word of an SQL type in any dialect.
 * @param array $options As for `alterColumn()`.
 */
function addColumn(string $table, string $column, string $type, array $options = []): void {}

/**
 * @param array{
 *     nullable?: bool, unsigned?: bool, primary?: bool, autoIncrement?: bool, generated?: bool, length?: int,
 *     comment?: string, default?: mixed, values?: list<mixed>, after?: string
 * } $options
 */
function alterColumn(string $table, string $column, array $options): void {}

function dropColumn(string $table, string $column): void {}

function renameColumn(string $table, string $from, string $to): void {}

function runSql(string $sql): void {}

// What the replay calls

/** Gets the object that a migration's file returns, or one of the class that it declares. */
function migrate(object $migration): void
{
    if (isOwnMethod($migration, 'init')) {
        attempt(fn (): mixed => invoke([$migration, 'init']));
    }
    foreach (['change', 'up', 'safeUp'] as $method) {
        if (isOwnMethod($migration, $method)) {
            invoke([$migration, $method]);

            return;
        }
    }
}

function configuredDriver(): mixed
{
    $connection = function_exists('config') ? config('database.default') : null;

    return $connection !== null && isConstant($connection) ? config("database.connections.$connection.driver") : null;
}
