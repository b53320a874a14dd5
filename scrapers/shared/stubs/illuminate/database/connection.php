<?php

namespace Illuminate\Database {
    use Illuminate\Database\Query\{Builder, Expression};

    use function OaGen\{anyInt, anyValue, either, listOf};
    use function OaGen\Database\{driver, isMigrating, runSql, selectSql};

    interface ConnectionInterface
    {
        const OA_IMPLEMENTATION = Connection::class;
    }

    interface ConnectionResolverInterface
    {
        const OA_IMPLEMENTATION = DatabaseManager::class;
    }

    class QueryException extends \PDOException
    {
        public ?array $errorInfo = null;

        public function getSql(): string {}
    }

    class UniqueConstraintViolationException extends QueryException {}

    class RecordsNotFoundException extends \RuntimeException {}

    class RecordNotFoundException extends \RuntimeException {}

    class MultipleRecordsFoundException extends \RuntimeException {}

    class Connection implements ConnectionInterface
    {
        public function connection(mixed $name = null): Connection
        {
            return $this;
        }

        public function table(mixed $table, ?string $as = null): Builder
        {
            return (new Builder())->from($table, $as);
        }

        public function query(): Builder
        {
            return new Builder();
        }

        public function raw(mixed $value): Expression
        {
            return new Expression($value);
        }

        public function select(mixed $query, array $bindings = []): array
        {
            return listOf((object) selectSql(Expression::textOf($query)));
        }

        public function cursor(mixed $query, array $bindings = []): iterable
        {
            return $this->select($query);
        }

        public function selectOne(mixed $query, array $bindings = []): ?object
        {
            return either((object) selectSql(Expression::textOf($query)), null);
        }

        public function scalar(mixed $query, array $bindings = []): mixed
        {
            return either(anyValue(selectSql(Expression::textOf($query))), null);
        }

        public function statement(mixed $query, array $bindings = []): bool
        {
            runSql(Expression::textOf($query));

            return true;
        }

        public function unprepared(mixed $query): bool
        {
            return $this->statement($query);
        }

        public function update(mixed $query, array $bindings = []): int
        {
            $this->statement($query);

            return anyInt();
        }

        public function insert(mixed $query, array $bindings = []): bool {}

        public function delete(mixed $query, array $bindings = []): int {}

        public function affectingStatement(mixed $query, array $bindings = []): int {}

        public function transaction(callable $callback, int $attempts = 1): mixed
        {
            return $callback($this);
        }

        public function afterCommit(callable $callback): void
        {
            $callback();
        }

        public function beginTransaction(): void {}

        public function commit(): void {}

        public function rollBack(): void {}

        public function transactionLevel(): int {}

        /** Migrations are replayed for one driver. A request may meet any. */
        public function getDriverName(): string
        {
            return isMigrating() ? driver() : \OaGen\anyString();
        }

        public function getDefaultConnection(): string
        {
            return $this->getDriverName();
        }

        public function getName(): string
        {
            return $this->getDriverName();
        }

        public function getDatabaseName(): string {}

        public function getTablePrefix(): string
        {
            return '';
        }

        public function getSchemaBuilder(): Schema\Builder
        {
            return new Schema\Builder();
        }

        public function __call(string $method, array $parameters): mixed {}
    }

    class DatabaseManager extends Connection implements ConnectionResolverInterface {}

    abstract class Seeder
    {
        public function __call(string $method, array $parameters): mixed {}
    }
}

namespace Illuminate\Database\Capsule {
    use Illuminate\Database\{Connection, DatabaseManager, Schema};

    class Manager
    {
        public static function schema(?string $connection = null): Schema\Builder
        {
            return new Schema\Builder();
        }

        public function addConnection(array $config, string $name = 'default'): void {}

        public function setAsGlobal(): void {}

        public function bootEloquent(): void {}

        public function getConnection(?string $name = null): Connection
        {
            return new Connection();
        }

        public function getDatabaseManager(): DatabaseManager
        {
            return new DatabaseManager();
        }

        public function __call(string $method, array $parameters): mixed
        {
            return (new Connection())->$method(...$parameters);
        }

        public static function __callStatic(string $method, array $parameters): mixed
        {
            return (new Connection())->$method(...$parameters);
        }
    }
}

namespace Illuminate\Contracts\Database\Query {
    interface Builder
    {
        const OA_IMPLEMENTATION = \Illuminate\Database\Query\Builder::class;
    }

    interface Expression {}
}
