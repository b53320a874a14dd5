<?php

// Each call takes effect at once, so that a migration which cannot be followed to its end still counts.

namespace Illuminate\Database\Schema;

use Illuminate\Support\Traits\Macroable;

use function OaGen\Database\{addColumn, alterColumn, column, dropColumn, renameColumn};
use function OaGen\Eloquent\names;
use function OaGen\packageVersion;

class Blueprint
{
    use Macroable;

    /** The SQL type of each method that takes only a name and sizes. */
    private const TYPES = [
        'string' => 'varchar', 'char' => 'char', 'text' => 'text', 'tinytext' => 'text', 'mediumtext' => 'text',
        'longtext' => 'text', 'integer' => 'int', 'tinyinteger' => 'tinyint', 'smallinteger' => 'smallint',
        'mediuminteger' => 'mediumint', 'biginteger' => 'bigint', 'float' => 'float', 'double' => 'double',
        'decimal' => 'decimal', 'boolean' => 'boolean', 'set' => 'set', 'json' => 'json', 'jsonb' => 'json',
        'date' => 'date', 'datetime' => 'datetime', 'datetimetz' => 'datetime', 'timestamp' => 'datetime',
        'timestamptz' => 'datetime', 'time' => 'time', 'timetz' => 'time', 'year' => 'year', 'binary' => 'binary',
        'foreignuuid' => 'uuid', 'foreignulid' => 'char', 'tsvector' => 'text', 'vector' => 'text',
        'geometry' => '', 'geography' => '', 'point' => '', 'linestring' => '', 'polygon' => '', 'multipoint' => '',
        'multilinestring' => '', 'multipolygon' => '', 'geometrycollection' => '', 'computed' => '',
    ];

    private const UNSIGNED_TYPES = [
        'unsignedinteger' => 'int', 'unsignedtinyinteger' => 'tinyint', 'unsignedsmallinteger' => 'smallint',
        'unsignedmediuminteger' => 'mediumint', 'unsignedbiginteger' => 'bigint', 'foreignid' => 'bigint',
        'unsigneddecimal' => 'decimal', 'unsignedfloat' => 'float', 'unsigneddouble' => 'double',
    ];

    private const KEY_TYPES = [
        'increments' => 'int', 'integerincrements' => 'int', 'tinyincrements' => 'tinyint',
        'smallincrements' => 'smallint', 'mediumincrements' => 'mediumint', 'bigincrements' => 'bigint',
        'id' => 'bigint',
    ];

    /** The type and the default name of each method whose name may be left out. */
    private const NAMED = [
        'uuid' => ['uuid', 'uuid'], 'ulid' => ['char', 'ulid'], 'ipaddress' => ['varchar', 'ip_address'],
        'macaddress' => ['varchar', 'mac_address'],
    ];

    private const MORPH_KEYS = ['int' => 'bigint', 'uuid' => 'uuid', 'ulid' => 'char'];

    public function __construct(protected mixed $table) {}

    public function __call(string $method, array $parameters): mixed
    {
        $kind = strtolower($method);
        $name = $parameters[0] ?? $parameters['column'] ?? null;

        return match (true) {
            isset(self::TYPES[$kind]) => $this->define($name, self::TYPES[$kind]),
            isset(self::UNSIGNED_TYPES[$kind]) => $this->define($name, self::UNSIGNED_TYPES[$kind])->unsigned(),
            isset(self::KEY_TYPES[$kind]) => $this->define($name ?? 'id', self::KEY_TYPES[$kind])->autoIncrement(),
            isset(self::NAMED[$kind]) => $this->define($name ?? self::NAMED[$kind][1], self::NAMED[$kind][0]),
            static::hasMacro($method) => static::runMacro($this, $method, $parameters),
            default => new ForeignKeyDefinition(),
        };
    }

    public function getTable(): mixed
    {
        return $this->table;
    }

    public function addColumn(string $type, string $name, array $parameters = []): ColumnDefinition
    {
        return $this->define($name, self::TYPES[strtolower($type)] ?? $type)->with($parameters);
    }

    public function rawColumn(string $column, string $definition): ColumnDefinition
    {
        return $this->define($column, strtok($definition, ' ('));
    }

    public function enum(string $column, array $allowed): ColumnDefinition
    {
        $values = array_map(fn (mixed $it): mixed => $it instanceof \BackedEnum ? $it->value : $it, $allowed);

        return $this->define($column, 'enum')->with(['values' => $values]);
    }

    public function foreignIdFor(mixed $model, ?string $column = null): ColumnDefinition
    {
        $model = is_string($model) ? new $model() : $model;

        return $this->define($column ?? $model->getForeignKey(), $model->getKeyType() === 'string' ? 'char' : 'bigint');
    }

    public function timestamps(): void
    {
        $this->define('created_at', 'datetime')->nullable();
        $this->define('updated_at', 'datetime')->nullable();
    }

    public function timestampsTz(): void
    {
        $this->timestamps();
    }

    public function nullableTimestamps(): void
    {
        $this->timestamps();
    }

    public function nullableTimestampsTz(): void
    {
        $this->timestamps();
    }

    public function datetimes(): void
    {
        $this->timestamps();
    }

    public function softDeletes(string $column = 'deleted_at'): ColumnDefinition
    {
        return $this->define($column, 'datetime')->nullable();
    }

    public function softDeletesTz(string $column = 'deleted_at'): ColumnDefinition
    {
        return $this->softDeletes($column);
    }

    public function softDeletesDatetime(string $column = 'deleted_at'): ColumnDefinition
    {
        return $this->softDeletes($column);
    }

    public function rememberToken(): ColumnDefinition
    {
        return $this->define('remember_token', 'varchar')->nullable();
    }

    public function morphs(string $name): void
    {
        $this->defineMorphs($name, Builder::$defaultMorphKeyType, false);
    }

    public function nullableMorphs(string $name): void
    {
        $this->defineMorphs($name, Builder::$defaultMorphKeyType, true);
    }

    public function numericMorphs(string $name): void
    {
        $this->defineMorphs($name, 'int', false);
    }

    public function nullableNumericMorphs(string $name): void
    {
        $this->defineMorphs($name, 'int', true);
    }

    public function uuidMorphs(string $name): void
    {
        $this->defineMorphs($name, 'uuid', false);
    }

    public function nullableUuidMorphs(string $name): void
    {
        $this->defineMorphs($name, 'uuid', true);
    }

    public function ulidMorphs(string $name): void
    {
        $this->defineMorphs($name, 'ulid', false);
    }

    public function nullableUlidMorphs(string $name): void
    {
        $this->defineMorphs($name, 'ulid', true);
    }

    /** The macro of kalnoy/nestedset. */
    public function nestedSet(): void
    {
        $this->define('_lft', 'int')->default(0);
        $this->define('_rgt', 'int')->default(0);
        $this->define('parent_id', 'int')->nullable();
    }

    public function after(string $column, callable $callback): void
    {
        $callback($this);
    }

    public function primary(mixed $columns): ForeignKeyDefinition
    {
        foreach (names($columns) as $column) {
            alterColumn($this->table, $column, ['primary' => true]);
        }

        return new ForeignKeyDefinition();
    }

    public function rename(string $to): void
    {
        \OaGen\Database\renameTable($this->table, $to);
    }

    public function drop(): void
    {
        \OaGen\Database\dropTable($this->table);
    }

    public function renameColumn(string $from, string $to): ForeignKeyDefinition
    {
        renameColumn($this->table, $from, $to);

        return new ForeignKeyDefinition();
    }

    public function dropColumn(mixed ...$columns): void
    {
        foreach (names($columns) as $column) {
            dropColumn($this->table, $column);
        }
    }

    public function dropConstrainedForeignId(string $column): void
    {
        $this->dropColumn($column);
    }

    public function dropConstrainedForeignIdFor(mixed $model, ?string $column = null): void
    {
        $this->dropColumn($column ?? (is_string($model) ? new $model() : $model)->getForeignKey());
    }

    public function dropTimestamps(): void
    {
        $this->dropColumn('created_at', 'updated_at');
    }

    public function dropTimestampsTz(): void
    {
        $this->dropTimestamps();
    }

    public function dropSoftDeletes(string $column = 'deleted_at'): void
    {
        $this->dropColumn($column);
    }

    public function dropSoftDeletesTz(string $column = 'deleted_at'): void
    {
        $this->dropColumn($column);
    }

    public function dropRememberToken(): void
    {
        $this->dropColumn('remember_token');
    }

    public function dropMorphs(string $name): void
    {
        $this->dropColumn("{$name}_type", "{$name}_id");
    }

    private function define(mixed $name, string $type): ColumnDefinition
    {
        return new ColumnDefinition($this->table, $name, $type);
    }

    private function defineMorphs(string $name, string $keyType, bool $nullable): void
    {
        $this->define("{$name}_type", 'varchar')->nullable($nullable);
        $this->define("{$name}_id", self::MORPH_KEYS[$keyType])->nullable($nullable);
    }
}

class ColumnDefinition
{
    private mixed $previous = null;
    private array $options = [];

    public function __construct(private mixed $table, private mixed $name, string $type)
    {
        $this->previous = column($table, $name);
        addColumn($table, $name, $type);
    }

    public function __call(string $method, array $parameters): static
    {
        return match ($method) {
            'nullable', 'unsigned', 'primary', 'autoIncrement' => $this->with([$method => $parameters[0] ?? true]),
            'default', 'comment', 'after' => $this->with([$method => $parameters[0] ?? null]),
            'useCurrent', 'storedAs', 'virtualAs', 'generatedAs' => $this->with(['generated' => true]),
            default => $this,
        };
    }

    public function with(array $options): static
    {
        $this->options = [...$this->options, ...$options];
        alterColumn($this->table, $this->name, $options);

        return $this;
    }

    /** Before Laravel 11, what the new definition does not mention stays. */
    public function change(): static
    {
        $version = packageVersion('laravel/framework') ?? packageVersion('illuminate/database')
            ?? packageVersion('laravel/lumen-framework') ?? 11;
        if ($this->previous !== null && $version < 11) {
            ['nullable' => $nullable, 'default' => $default, 'comment' => $comment] = $this->previous;
            $this->with($this->options + ['nullable' => $nullable, 'default' => $default, 'comment' => $comment]);
        }

        return $this;
    }

    /** What follows describes the constraint, not the column. */
    public function constrained(): ForeignKeyDefinition
    {
        return new ForeignKeyDefinition();
    }

    public function references(): ForeignKeyDefinition
    {
        return new ForeignKeyDefinition();
    }
}

/** Any index or constraint. */
class ForeignKeyDefinition
{
    public function __call(string $method, array $parameters): static
    {
        return $this;
    }
}
