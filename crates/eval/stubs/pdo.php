<?php

// Rows are open: which columns a query gives is not read from its SQL.

class PDO
{
    public const PARAM_NULL = 0;
    public const PARAM_INT = 1;
    public const PARAM_STR = 2;
    public const PARAM_BOOL = 5;
    public const FETCH_ASSOC = 2;
    public const FETCH_NUM = 3;
    public const FETCH_BOTH = 4;
    public const FETCH_OBJ = 5;
    public const FETCH_COLUMN = 7;
    public const FETCH_CLASS = 8;
    public const FETCH_KEY_PAIR = 12;
    public const ATTR_TIMEOUT = 2;
    public const ATTR_ERRMODE = 3;
    public const ATTR_PERSISTENT = 12;
    public const ATTR_DRIVER_NAME = 16;
    public const ATTR_DEFAULT_FETCH_MODE = 19;
    public const ATTR_EMULATE_PREPARES = 20;
    public const ERRMODE_EXCEPTION = 2;

    public function prepare(string $query, array $options = []): PDOStatement
    {
        return new PDOStatement();
    }

    public function query(string $query, mixed ...$mode): PDOStatement
    {
        $statement = new PDOStatement();
        $statement->setFetchMode(...$mode);

        return $statement;
    }

    public function exec(string $statement): int {}

    public function lastInsertId(?string $name = null): string {}

    public function quote(string $string): string {}

    public function beginTransaction(): bool {}

    public function inTransaction(): bool {}

    public function commit(): bool {}

    public function rollBack(): bool {}

    public function setAttribute(int $attribute, mixed $value): bool {}
}

class PDOStatement implements IteratorAggregate
{
    private array $mode = [];

    public function setFetchMode(mixed ...$mode): bool
    {
        $this->mode = $mode;

        return true;
    }

    public function fetch(mixed ...$mode): mixed
    {
        return OaGen\either($this->row(...$mode ?: $this->mode), false);
    }

    public function fetchObject(?string $class = 'stdClass'): mixed
    {
        return $this->fetch(PDO::FETCH_CLASS, $class);
    }

    public function fetchColumn(int $column = 0): mixed
    {
        return $this->row(PDO::FETCH_COLUMN);
    }

    public function fetchAll(mixed ...$mode): array
    {
        $row = $this->row(...$mode ?: $this->mode);

        return ($mode[0] ?? null) === PDO::FETCH_KEY_PAIR ? OaGen\mapOf($row) : OaGen\listOf($row);
    }

    public function getIterator(): iterable
    {
        return $this->fetchAll();
    }

    public function execute(?array $params = null): bool {}

    public function bindParam(int|string $param, mixed $var, int $type = PDO::PARAM_STR): bool {}

    public function bindValue(int|string $param, mixed $value, int $type = PDO::PARAM_STR): bool {}

    public function rowCount(): int {}

    public function columnCount(): int {}

    public function closeCursor(): bool {}

    private function row(int $mode = PDO::FETCH_BOTH, ?string $class = null): mixed
    {
        $cell = OaGen\unknown('it is a column of a raw SQL query');

        // The higher bits are flags.
        return match ($mode & 0xffff) {
            PDO::FETCH_NUM => OaGen\listOf($cell),
            PDO::FETCH_COLUMN, PDO::FETCH_KEY_PAIR => $cell,
            PDO::FETCH_OBJ, PDO::FETCH_CLASS => OaGen\assume($class ?? 'stdClass'),
            default => OaGen\mapOf($cell),
        };
    }
}
