<?php

namespace OaGen\Database {
    function configuredDriver(): mixed
    {
        return \OaGen\withoutNull(\Yii::$app)?->getDb()->oaDriver();
    }
}

namespace OaGen\Yii {
    use function OaGen\{allocate, anyString, either, inputPath, isConstant, isKnown, mapOf};
    use function OaGen\{unknown, withoutNull};
    use function OaGen\Database\{columns, row};
    use function OaGen\Support\{mapEach, surely};

    /** SQL without Yii's marks for tables and columns, as in `{{%post}}.[[id]]`. */
    function plainSql(mixed $sql): mixed
    {
        $prefix = withoutNull(\Yii::$app)?->getDb()->tablePrefix;
        $prefix = isConstant($prefix) ? (string) $prefix : '';

        return str_replace(['{{%', '{{', '}}', '[[', ']]', '`'], [$prefix, '', '', '', '', ''], (string) $sql);
    }

    /**
     * What is known of the table of a record's class: from migrations and dumps, or else from its `@property` tags.
     *
     * @return array{row: array, key: list<string>, defaults: array, isOpen: bool}
     */
    function tableOf(string $class): array
    {
        return once('OaGen\Yii\readTable', $class) ?? openTable($class);
    }

    function openTable(string $class): array
    {
        $value = unknown("no migration, SQL dump or `@property` tag gives the columns of `$class`");

        return ['row' => mapOf($value), 'key' => ['id'], 'defaults' => [], 'isOpen' => true];
    }

    function readTable(string $class): array
    {
        $table = method_exists($class, 'tableName') ? plainSql($class::tableName()) : null;
        $columns = $table !== null && isConstant($table) ? columns($table) : null;
        if ($columns === null) {
            return documentedTable($class);
        }
        $row = mapEach(
            row($table),
            fn (mixed $raw, mixed $name): mixed => isConstant($name) ? typecast($raw, $columns[$name]) : $raw
        );
        $isOpen = !isConstant(array_keys($row));

        return [
            'row' => $isOpen ? $row + documentedTable($class)['row'] : $row,
            'key' => array_keys(array_filter($columns, fn (array $column): bool => $column['primary'])),
            'defaults' => array_filter($columns, fn (array $column): bool => $column['default'] !== null),
            'isOpen' => $isOpen,
        ];
    }

    /** What a record makes of a value that PDO gives. */
    function typecast(mixed $raw, array $column): mixed
    {
        if ($column['type'] === 'json') {
            return $column['value'];
        }
        $isText = $column['type'] === 'bigint' && $column['unsigned'];

        return $isText ? either(anyString(), $column['nullable'] ? null : anyString()) : $raw;
    }

    /** Gii long wrote no `null` into its tags, so only a key or a required attribute is known to have a value. */
    function documentedTable(string $class): array
    {
        $record = allocate($class);
        $isColumn = fn (string $name): bool => !method_exists($class, "get$name") || $name === 'id';
        $row = array_filter(\OaGen\Eloquent\documentedRow($record), $isColumn, ARRAY_FILTER_USE_KEY);
        $filled = ['id' => true];
        foreach (\OaGen\attempt(fn (): mixed => $record->rules()) ?? [] as $rule) {
            if (
                isKnown($rule)
                && is_array($rule)
                && surely($rule[1] === 'required' && !isset($rule['on']) && !isset($rule['when']))
            ) {
                $filled += array_flip((array) $rule[0]);
            }
        }
        $row = mapEach(
            $row,
            fn (mixed $value, string $name): mixed => surely(isset($filled[$name])) ? $value : either($value, null)
        );

        return $row === []
            ? openTable($class)
            : ['row' => $row, 'key' => isset($row['id']) ? ['id'] : [], 'defaults' => [], 'isOpen' => false];
    }

    /** Notes that outside input is compared with a column, or stored in one. */
    function expect(mixed $value, mixed $column): void
    {
        if (inputPath($value) === null || !isKnown($column)) {
            return;
        }
        $column = withoutNull($column);
        match (true) {
            surely(is_int($column)) => (int) $value,
            surely(is_float($column)) => (float) $value,
            surely(is_string($column)) => (string) $value,
            default => null,
        };
    }
}
