<?php

namespace yii\db;

use yii\base\{BaseObject, Component};

use function OaGen\{anyInt, either, isConstant, listOf};
use function OaGen\Database\{columns, driver, runSql, selectSql};
use function OaGen\Support\{firstOf, mapEach, surely};
use function OaGen\Yii\{doing, plainSql};

class Connection extends Component
{
    public $dsn = '';
    public $tablePrefix = '';

    public function oaDriver(): ?string
    {
        foreach (['pgsql', 'sqlite'] as $driver) {
            if (surely(str_starts_with($this->dsn, "$driver:"))) {
                return $driver;
            }
        }

        return null;
    }

    public function getDriverName(): string
    {
        return driver();
    }

    public function createCommand(?string $sql = null, array $params = []): Command
    {
        return new Command(null, $sql);
    }

    public function beginTransaction(): Transaction
    {
        return new Transaction();
    }

    public function transaction(callable $callback): mixed
    {
        return $callback($this);
    }

    public function cache(callable $callable): mixed
    {
        return $callable($this);
    }

    public function noCache(callable $callable): mixed
    {
        return $callable($this);
    }

    public function useMaster(callable $callback): mixed
    {
        return $callback($this);
    }

    public function getSchema(): Schema
    {
        return new Schema();
    }

    public function getTableSchema(string $name, bool $refresh = false): mixed
    {
        return $this->getSchema()->getTableSchema($name);
    }

    public function quoteTableName(string $name): string
    {
        return $name;
    }

    public function quoteColumnName(string $name): string
    {
        return $name;
    }

    public function quoteValue(mixed $value): string {}

    public function getLastInsertID(): string {}
}

class Transaction extends BaseObject
{
    const READ_UNCOMMITTED = 'READ UNCOMMITTED';
    const READ_COMMITTED = 'READ COMMITTED';
    const REPEATABLE_READ = 'REPEATABLE READ';
    const SERIALIZABLE = 'SERIALIZABLE';

    public function commit(): void {}

    public function rollBack(): void {}

    public function getIsActive(): bool {}
}

class Command
{
    public function __construct(private ?array $row = null, private mixed $sql = null) {}

    /** `bindValue()`, `insert()` and the like. */
    public function __call(string $name, array $params): static
    {
        return $this;
    }

    public function setSql(string $sql): static
    {
        $this->sql = $sql;

        return $this;
    }

    public function execute(): int
    {
        doing('write');
        runSql(plainSql($this->sql));

        return anyInt();
    }

    private function row(): array
    {
        return $this->row ?? selectSql(plainSql($this->sql));
    }

    public function query(): array
    {
        return $this->queryAll();
    }

    public function queryAll(): array
    {
        return listOf($this->row());
    }

    public function queryOne(): mixed
    {
        return either($this->row(), false);
    }

    public function queryScalar(): mixed
    {
        return either(firstOf($this->row()), false);
    }

    public function queryColumn(): array
    {
        return listOf(firstOf($this->row()));
    }

    public function getRawSql(): string {}
}

class Schema extends BaseObject
{
    const TYPE_PK = 'pk';
    const TYPE_UPK = 'upk';
    const TYPE_BIGPK = 'bigpk';
    const TYPE_UBIGPK = 'ubigpk';
    const TYPE_CHAR = 'char';
    const TYPE_STRING = 'string';
    const TYPE_TEXT = 'text';
    const TYPE_TINYINT = 'tinyint';
    const TYPE_SMALLINT = 'smallint';
    const TYPE_INTEGER = 'integer';
    const TYPE_BIGINT = 'bigint';
    const TYPE_FLOAT = 'float';
    const TYPE_DOUBLE = 'double';
    const TYPE_DECIMAL = 'decimal';
    const TYPE_DATETIME = 'datetime';
    const TYPE_TIMESTAMP = 'timestamp';
    const TYPE_TIME = 'time';
    const TYPE_DATE = 'date';
    const TYPE_BINARY = 'binary';
    const TYPE_BOOLEAN = 'boolean';
    const TYPE_MONEY = 'money';
    const TYPE_JSON = 'json';

    public function getTableSchema(string $name, bool $refresh = false): ?TableSchema
    {
        $columns = isConstant($name) ? columns(plainSql($name)) : null;

        return $columns === null
            ? null
            : new TableSchema(mapEach($columns, fn (array $column): object => (object) $column));
    }

    public function createColumnSchemaBuilder(string $type, mixed $length = null): ColumnSchemaBuilder
    {
        return new ColumnSchemaBuilder($type, $length);
    }
}

class TableSchema extends BaseObject
{
    public function __construct(public array $columns) {}

    public function getColumn(string $name): ?object
    {
        return $this->columns[$name] ?? null;
    }

    public function getColumnNames(): array
    {
        return array_keys($this->columns);
    }
}
