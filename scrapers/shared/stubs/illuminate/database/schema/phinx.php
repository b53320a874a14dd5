<?php

namespace Phinx\Migration {
    use Phinx\Db\Table;

    use function OaGen\Database\{columns, dropTable, runSql};

    abstract class AbstractMigration
    {
        public function table(string $tableName, array $options = []): Table
        {
            return new Table($tableName, $options);
        }

        public function hasTable(string $tableName): bool
        {
            return columns($tableName) !== null;
        }

        public function dropTable(string $tableName): void
        {
            dropTable($tableName);
        }

        public function execute(string $sql): int
        {
            runSql($sql);

            return \OaGen\anyInt();
        }

        public function query(string $sql): mixed
        {
            return $this->execute($sql);
        }

        public function isMigratingUp(): bool
        {
            return true;
        }

        public function __call(string $method, array $parameters): mixed {}
    }
}

namespace Phinx\Db {
    use function OaGen\Database\{addColumn, column, columns, createTable, dropColumn, dropTable};
    use function OaGen\Database\{renameColumn, renameTable};
    use function OaGen\Eloquent\names;

    class Table
    {
        private const TYPES = [
            'string' => 'varchar', 'biginteger' => 'bigint', 'smallinteger' => 'smallint', 'tinyinteger' => 'tinyint',
        ];

        public function __construct(private string $name, private array $options = []) {}

        public function exists(): bool
        {
            return columns($this->name) !== null;
        }

        public function hasColumn(string $columnName): bool
        {
            return column($this->name, $columnName) !== null;
        }

        /** Since Phinx 0.13 a column is nullable unless it says otherwise. */
        public function addColumn(string $columnName, mixed $type = null, array $options = []): static
        {
            $this->create();
            $isKey = ($options['identity'] ?? false)
                || in_array($columnName, names($this->options['primary_key'] ?? []));
            addColumn($this->name, $columnName, self::TYPES[$type] ?? $type, [
                'nullable' => !$isKey && ($options['null'] ?? true),
                'primary' => $isKey,
                'autoIncrement' => $options['identity'] ?? false,
                'values' => is_string($options['values'] ?? [])
                    ? explode(',', $options['values'])
                    : $options['values'] ?? [],
                'default' => $options['default'] ?? null,
                'comment' => $options['comment'] ?? null,
            ]);

            return $this;
        }

        public function changeColumn(string $columnName, mixed $newColumnType, array $options = []): static
        {
            return $this->addColumn($columnName, $newColumnType, $options);
        }

        public function addTimestamps(mixed $createdAt = null, mixed $updatedAt = null): static
        {
            if ($createdAt !== false) {
                $this->addColumn($createdAt ?? 'created_at', 'datetime', ['null' => false, 'default' => 'now']);
            }

            return $updatedAt === false
                ? $this
                : $this->addColumn($updatedAt ?? 'updated_at', 'datetime', ['null' => true]);
        }

        public function addTimestampsWithTimezone(mixed $createdAt = null, mixed $updatedAt = null): static
        {
            return $this->addTimestamps($createdAt, $updatedAt);
        }

        public function removeColumn(string $columnName): static
        {
            dropColumn($this->name, $columnName);

            return $this;
        }

        public function renameColumn(string $oldName, string $newName): static
        {
            renameColumn($this->name, $oldName, $newName);

            return $this;
        }

        public function rename(string $newTableName): static
        {
            renameTable($this->name, $newTableName);
            $this->name = $newTableName;

            return $this;
        }

        public function drop(): static
        {
            dropTable($this->name);

            return $this;
        }

        public function create(): void
        {
            if ($this->exists()) {
                return;
            }
            createTable($this->name);
            $key = $this->options['id'] ?? true;
            if ($key !== false) {
                addColumn(
                    $this->name,
                    $key === true ? 'id' : $key,
                    'int',
                    ['primary' => true, 'autoIncrement' => true]
                );
            }
        }

        public function __call(string $method, array $parameters): static
        {
            return $this;
        }
    }
}
