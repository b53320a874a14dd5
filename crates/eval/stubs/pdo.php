<?php

// Rows are open, unless a scraper defines `OaGen\Database\selectSql()` to read their columns from the SQL.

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
    public const FETCH_GROUP = 0x10000;
    public const FETCH_UNIQUE = 0x30000;
    public const FETCH_PROPS_LATE = 0x100000;
    public const ATTR_TIMEOUT = 2;
    public const ATTR_ERRMODE = 3;
    public const ATTR_PERSISTENT = 12;
    public const ATTR_DRIVER_NAME = 16;
    public const ATTR_DEFAULT_FETCH_MODE = 19;
    public const ATTR_EMULATE_PREPARES = 20;
    public const ERRMODE_EXCEPTION = 2;

    private $oaMode = PDO::FETCH_BOTH;

    public function __construct(string $dsn, ?string $username = null, ?string $password = null, ?array $options = null)
    {
        $this->setAttribute(PDO::ATTR_DEFAULT_FETCH_MODE, $options[PDO::ATTR_DEFAULT_FETCH_MODE] ?? null);
    }

    public function prepare(string $query, array $options = []): PDOStatement
    {
        return new PDOStatement($query, [OaGen\isConstant($this->oaMode) ? $this->oaMode : PDO::FETCH_BOTH]);
    }

    public function query(string $query, mixed ...$mode): PDOStatement
    {
        $statement = $this->prepare($query);
        if ($mode) {
            $statement->setFetchMode(...$mode);
        }

        return $statement;
    }

    public function exec(string $statement): int {}

    public function lastInsertId(?string $name = null): string {}

    public function quote(string $string): string {}

    public function beginTransaction(): bool {}

    public function inTransaction(): bool {}

    public function commit(): bool {}

    public function rollBack(): bool {}

    public function setAttribute(int $attribute, mixed $value): bool
    {
        if (OaGen\isConstant([$attribute, $value]) && $attribute === PDO::ATTR_DEFAULT_FETCH_MODE) {
            $this->oaMode = $value ?? PDO::FETCH_BOTH;
        }

        return true;
    }
}

class PDOStatement implements IteratorAggregate
{
    public function __construct(public string $queryString = '', private array $mode = []) {}

    public function __assume(): void
    {
        $this->mode = [];
    }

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
        $cell = $this->row(PDO::FETCH_COLUMN, $column);
        $isTotal = preg_match('/^\s*select\s+(count|sum|min|max|avg)\s*\(/i', $this->queryString);

        return $isTotal && stripos($this->queryString, 'group by') === false ? $cell : OaGen\either($cell, false);
    }

    public function fetchAll(mixed ...$mode): array
    {
        $mode = $mode ?: $this->mode;
        $row = $this->row(...$mode);
        $flags = $mode[0] ?? 0;

        return match (true) {
            $flags === PDO::FETCH_KEY_PAIR, ($flags & PDO::FETCH_UNIQUE) === PDO::FETCH_UNIQUE => OaGen\mapOf($row),
            ($flags & PDO::FETCH_GROUP) !== 0 => OaGen\mapOf(OaGen\listOf($row)),
            default => OaGen\listOf($row),
        };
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

    /** @param mixed $detail A class or a column's position, by the mode. */
    private function row(int $mode = PDO::FETCH_BOTH, mixed $detail = null): mixed
    {
        $row = function_exists('OaGen\Database\selectSql')
            ? OaGen\Database\selectSql($this->queryString)
            : OaGen\mapOf(OaGen\unknown('it is a column of a raw SQL query'));
        $isGrouped = ($mode & PDO::FETCH_GROUP) !== 0;
        if ($isGrouped && OaGen\isConstant(array_key_first($row))) {
            unset($row[array_key_first($row)]);
        }

        // The higher bits are flags.
        return match ($mode & 0xffff) {
            PDO::FETCH_NUM => array_values($row),
            PDO::FETCH_COLUMN => array_values($row)[$detail ?? 0],
            PDO::FETCH_KEY_PAIR => array_values($row)[1],
            PDO::FETCH_OBJ, PDO::FETCH_CLASS => self::objectOf($row, $detail ?? 'stdClass'),
            default => $row,
        };
    }

    private static function objectOf(array $row, string $class): object
    {
        if ($class === 'stdClass') {
            return (object) $row;
        }
        if (!OaGen\isConstant(array_keys($row))) {
            return OaGen\assume($class);
        }
        $object = new $class();
        foreach ($row as $column => $value) {
            OaGen\setProperty($object, $column, $value);
        }

        return $object;
    }
}
