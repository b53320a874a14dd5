<?php

namespace Illuminate\Database\Migrations {
    abstract class Migration
    {
        protected $connection = null;

        public function getConnection(): ?string
        {
            return $this->connection;
        }
    }
}

namespace Illuminate\Database\Schema {
    use Illuminate\Database\Connection;

    use function OaGen\{anyBool, anyString, isConstant, listOf};
    use function OaGen\Database\{column, columns, createTable, dropTable, isMigrating, renameTable, tableNames};

    class Builder
    {
        public static $defaultStringLength = 255;
        public static $defaultMorphKeyType = 'int';

        public static function defaultMorphKeyType(string $type): void
        {
            self::$defaultMorphKeyType = $type;
        }

        public static function morphUsingUuids(): void
        {
            self::$defaultMorphKeyType = 'uuid';
        }

        public static function morphUsingUlids(): void
        {
            self::$defaultMorphKeyType = 'ulid';
        }

        public function create(string $table, callable $callback): void
        {
            createTable($table);
            $callback(new Blueprint($table));
        }

        public function table(string $table, callable $callback): void
        {
            $callback(new Blueprint($table));
        }

        public function drop(string $table): void
        {
            dropTable($table);
        }

        public function dropIfExists(string $table): void
        {
            dropTable($table);
        }

        public function rename(string $from, string $to): void
        {
            renameTable($from, $to);
        }

        public function dropColumns(string $table, mixed $columns): void
        {
            (new Blueprint($table))->dropColumn($columns);
        }

        /** Outside a migration, the answer may differ between installations. */
        public function hasTable(string $table): bool
        {
            return isMigrating() && isConstant($table) ? columns($table) !== null : anyBool();
        }

        public function hasColumn(string $table, string $column): bool
        {
            return isMigrating() && isConstant([$table, $column]) ? column($table, $column) !== null : anyBool();
        }

        public function hasColumns(string $table, array $columns): bool
        {
            foreach ($columns as $column) {
                if (!$this->hasColumn($table, $column)) {
                    return false;
                }
            }

            return true;
        }

        public function whenTableHasColumn(string $table, string $column, callable $callback): void
        {
            if ($this->hasColumn($table, $column)) {
                $this->table($table, $callback);
            }
        }

        public function whenTableDoesntHaveColumn(string $table, string $column, callable $callback): void
        {
            if (!$this->hasColumn($table, $column)) {
                $this->table($table, $callback);
            }
        }

        public function getColumnListing(string $table): array
        {
            $columns = columns($table);

            return $columns === null ? listOf(anyString()) : array_keys($columns);
        }

        public function getTableListing(): array
        {
            return tableNames();
        }

        public function getColumnType(string $table, string $column): string {}

        public function hasIndex(string $table, mixed $index): bool {}

        public function hasView(string $view): bool {}

        public function withoutForeignKeyConstraints(callable $callback): mixed
        {
            return $callback();
        }

        public function connection(mixed $name = null): static
        {
            return $this;
        }

        public function getConnection(): Connection
        {
            return new Connection();
        }

        public function __call(string $method, array $parameters): mixed {}

        public static function __callStatic(string $method, array $parameters): mixed {}
    }
}
