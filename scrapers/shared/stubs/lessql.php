<?php

// morris/lessql. A method that is not declared names a table.

namespace LessQL;

use function OaGen\anyString;
use function OaGen\either;
use function OaGen\isKnown;
use function OaGen\listOf;

class Database
{
    private $aliases = [];

    public function __construct(private mixed $pdo) {}

    public function __call(string $name, array $arguments): mixed
    {
        return str_starts_with($name, 'set') && ctype_upper($name[3]) ? $this : $this->table($name, ...$arguments);
    }

    public function table(string $name, mixed ...$id): mixed
    {
        $name = str_ends_with($name, 'List') ? substr($name, 0, -4) : $name;
        $result = new Result($this, \OaGen\isConstant($name) ? $this->aliases[$name] ?? $name : $name);

        return $id === [] ? $result : $result->fetch();
    }

    public function setAlias(string $alias, string $table): static
    {
        $this->aliases[$alias] = $table;

        return $this;
    }

    public function createRow(string $name, mixed $properties = []): Row
    {
        return $this->table($name)->createRow($properties);
    }

    public function prepare(string $query): mixed
    {
        return $this->pdo->prepare($query);
    }

    public function query(string $query): mixed
    {
        return $this->pdo->query($query);
    }

    public function lastInsertId(?string $sequence = null): string {}

    public function begin(): bool {}

    public function commit(): bool {}

    public function rollback(): bool {}
}

class Result implements \IteratorAggregate, \JsonSerializable
{
    /** Any of its rows. It is one object, so that what a loop adds to each shows in the result. */
    private $row;

    public function __construct(private Database $db, private string $table, private array $columns = [])
    {
        $this->row = new Row($db, \OaGen\Database\select($table, [], $columns ?: ['*' => true]));
    }

    public function __call(string $name, array $arguments): self
    {
        $narrows = in_array($name, ['where', 'whereNot', 'orderBy', 'limit', 'paged', 'via', 'execute']);

        return $narrows ? $this : $this->referenced($name);
    }

    public function referenced(string $name): self
    {
        return $this->db->table($name);
    }

    public function select(string ...$expressions): self
    {
        return new self($this->db, $this->table, $this->columns + array_fill_keys($expressions, true));
    }

    public function fetch(): ?Row
    {
        return either($this->row, null);
    }

    public function fetchAll(): array
    {
        return listOf($this->row);
    }

    public function getIterator(): mixed
    {
        return $this->fetchAll();
    }

    public function jsonSerialize(): mixed
    {
        return $this->fetchAll();
    }

    public function createRow(mixed $data = []): Row
    {
        return new Row($this->db, $data);
    }

    public function min(string $expression): mixed
    {
        return $this->aggregate("min($expression)");
    }

    public function max(string $expression): mixed
    {
        return $this->aggregate("max($expression)");
    }

    public function sum(string $expression): mixed
    {
        return $this->aggregate("sum($expression)");
    }

    public function aggregate(string $function): mixed
    {
        return \OaGen\Database\select($this->table, [], ["$function as result" => true])['result'];
    }

    public function count(string $expression = '*'): int {}

    public function rowCount(): int {}

    public function insert(mixed $rows, ?string $method = null): \PDOStatement {}

    public function update(mixed $data): \PDOStatement {}

    public function delete(): \PDOStatement {}
}

class Row implements \ArrayAccess, \IteratorAggregate, \JsonSerializable
{
    public function __construct(private Database $_db, private mixed $_values) {}

    public function __get(string $column): mixed
    {
        return $this->_values[$column];
    }

    /** Forks differ in whether null makes a new column. */
    public function __set(string $column, mixed $value): void
    {
        if ($value !== null || array_key_exists($column, $this->_values) || \OaGen\anyBool()) {
            $this->_values[$column] = $value;
        }
    }

    public function __isset(string $column): bool
    {
        return isset($this->_values[$column]);
    }

    public function __unset(string $column): void
    {
        unset($this->_values[$column]);
    }

    public function offsetGet(mixed $column): mixed
    {
        return $this->__get($column);
    }

    public function offsetSet(mixed $column, mixed $value): void
    {
        $this->__set($column, $value);
    }

    public function offsetExists(mixed $column): bool
    {
        return $this->__isset($column);
    }

    public function offsetUnset(mixed $column): void
    {
        $this->__unset($column);
    }

    public function __call(string $name, array $arguments): Result
    {
        return $this->_db->table($name === 'referenced' ? $arguments[0] : $name);
    }

    public function getId(): mixed
    {
        return $this->__get('id');
    }

    public function getData(): mixed
    {
        return $this->_values;
    }

    public function getIterator(): mixed
    {
        return $this->_values;
    }

    public function jsonSerialize(): mixed
    {
        return $this->_values;
    }

    /** A value of no known type is taken to fit its column. */
    public function setData(mixed $data): static
    {
        foreach (isKnown($data) ? $data : [] as $column => $value) {
            if (isKnown($value) && \OaGen\isConstant($column)) {
                $this->_values[$column] = $value;
            }
        }

        return $this;
    }

    public function update(mixed $data): static
    {
        return $this->setData($data);
    }

    /** A new row gets its key as PDO gives it, which is as a string. */
    public function save(bool $recursive = true): static
    {
        $this->_values['id'] ??= anyString();

        return $this;
    }

    public function delete(): static
    {
        return $this;
    }

    public function exists(): bool {}
}
