<?php

// A migration is replayed as the SQL that it would send, since a column may be part builder and part text.

namespace yii\db {
    use function OaGen\{isConstant, isKnown};
    use function OaGen\Database\{alterColumn, dropColumn, dropTable, renameColumn, renameTable, runSql};
    use function OaGen\Yii\plainSql;

    class ColumnSchemaBuilder
    {
        private $options = [];

        public function __construct(private string $type, private mixed $length = null) {}

        private function with(string $option, string $sql): static
        {
            $this->options[$option] = $sql;

            return $this;
        }

        public static function oaQuoted(mixed $text): string
        {
            return "'" . (isConstant($text) ? str_replace(["'", '\\'], ["''", '\\\\'], (string) $text) : '') . "'";
        }

        public function notNull(): static
        {
            return $this->with('null', 'NOT NULL');
        }

        public function null(): static
        {
            return $this->with('null', 'NULL');
        }

        public function unsigned(): static
        {
            return $this->with('unsigned', 'UNSIGNED');
        }

        public function comment(string $comment): static
        {
            return $this->with('comment', 'COMMENT ' . self::oaQuoted($comment));
        }

        public function defaultValue(mixed $default): static
        {
            if (isKnown($default) && $default === null) {
                return $this->null();
            }
            $isNumber = isConstant($default) && !is_string($default) && is_scalar($default);

            return $this->with('default', 'DEFAULT ' . ($isNumber ? $default + 0 : self::oaQuoted($default)));
        }

        public function defaultExpression(string $default): static
        {
            return $this->with('default', 'DEFAULT CURRENT_TIMESTAMP');
        }

        public function append(string $sql): static
        {
            return $this->with('append', $sql);
        }

        /** `unique()`, `after()` and the like. */
        public function __call(string $name, array $params): static
        {
            return $this;
        }

        public function __toString(): string
        {
            $length = implode(',', array_filter((array) $this->length, fn (mixed $part): bool => $part !== null));
            $options = array_merge(['unsigned' => ''], $this->options);

            return $this->type . ($length === '' || !isConstant($length) ? '' : "($length)") . ' '
                . implode(' ', $options);
        }
    }

    trait SchemaBuilderTrait
    {
        /** `string()`, `integer()` and the other builders. Anything else changes no column. */
        public function __call(string $name, array $params): mixed
        {
            $type = Migration::OA_BUILDERS[strtolower($name)] ?? strtolower($name);

            return new ColumnSchemaBuilder($type, array_filter($params, 'is_int'));
        }
    }

    class Migration extends \yii\base\Component
    {
        use SchemaBuilderTrait;

        const OA_BUILDERS = [
            'primarykey' => 'pk', 'bigprimarykey' => 'bigpk', 'tinyinteger' => 'tinyint', 'smallinteger' => 'smallint',
            'biginteger' => 'bigint',
        ];

        const OA_TYPES = [
            'pk' => 'int', 'upk' => 'int unsigned', 'bigpk' => 'bigint', 'ubigpk' => 'bigint unsigned',
            'string' => 'varchar', 'money' => 'decimal', 'binary' => 'blob',
        ];

        public $db = null;

        public function __construct(mixed $config = [])
        {
            $this->db = new Connection();
            parent::__construct($config);
        }

        public function getDb(): Connection
        {
            return new Connection();
        }

        /** The definition with Yii's own name of a type replaced by one of SQL. */
        private function oaColumn(string $name, mixed $definition): string
        {
            if (!isConstant((string) $definition)) {
                return "`$name` unknown";
            }
            preg_match('/^\s*(\w*)(\([\d, ]*\))?(.*)$/s', (string) $definition, $parts);
            $isKey = str_ends_with($parts[1], 'pk');
            $type = (self::OA_TYPES[$parts[1]] ?? $parts[1]) . ($isKey ? '' : $parts[2]);

            return "`$name` $type$parts[3]" . ($isKey ? ' NOT NULL AUTO_INCREMENT PRIMARY KEY' : '');
        }

        public function createTable(string $table, array $columns, ?string $options = null): void
        {
            runSql('CREATE TABLE `' . plainSql($table) . '` (oa_placeholder int)');
            foreach ($columns as $name => $definition) {
                is_int($name)
                    ? $this->execute("ALTER TABLE $table ADD $definition")
                    : $this->addColumn($table, $name, $definition);
            }
            $this->dropColumn($table, 'oa_placeholder');
        }

        public function addColumn(string $table, string $column, mixed $type): void
        {
            runSql('ALTER TABLE `' . plainSql($table) . '` ADD COLUMN ' . $this->oaColumn(plainSql($column), $type));
        }

        public function alterColumn(string $table, string $column, mixed $type): void
        {
            // In PostgreSQL the definition may be a change, such as `SET NOT NULL`.
            runSql(\OaGen\Support\surely(preg_match('/^\s*(SET|DROP) /i', (string) $type))
                ? plainSql("ALTER TABLE $table ALTER COLUMN $column $type")
                : 'ALTER TABLE `' . plainSql($table) . '` MODIFY COLUMN ' . $this->oaColumn(plainSql($column), $type));
        }

        public function dropColumn(string $table, string $column): void
        {
            dropColumn(plainSql($table), plainSql($column));
        }

        public function renameColumn(string $table, string $name, string $newName): void
        {
            renameColumn(plainSql($table), plainSql($name), plainSql($newName));
        }

        public function dropTable(string $table): void
        {
            dropTable(plainSql($table));
        }

        public function renameTable(string $table, string $newName): void
        {
            renameTable(plainSql($table), plainSql($newName));
        }

        public function addPrimaryKey(string $name, string $table, mixed $columns): void
        {
            foreach (is_array($columns) ? $columns : explode(',', $columns) as $column) {
                alterColumn(plainSql($table), trim(plainSql($column)), ['primary' => true, 'nullable' => false]);
            }
        }

        public function addCommentOnColumn(string $table, string $column, string $comment): void
        {
            alterColumn(plainSql($table), plainSql($column), ['comment' => $comment]);
        }

        public function execute(string $sql, array $params = []): void
        {
            runSql(plainSql($sql));
        }
    }
}

namespace yii\db\mysql {
    class Schema extends \yii\db\Schema {}
}

namespace yii\db\pgsql {
    class Schema extends \yii\db\Schema
    {
        const TYPE_JSONB = 'jsonb';
    }
}
