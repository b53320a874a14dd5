<?php

namespace yii\db;

use Closure;
use yii\base\{BaseObject, Component};

use function OaGen\{anyString, anyValue, either, inputPath, isConstant, isKnown, listOf, mapOf};
use function OaGen\unknown;
use function OaGen\Database\{select, selectSql};
use function OaGen\Eloquent\{counted, mayHold};
use function OaGen\Support\surely;
use function OaGen\Yii\{expect, plainSql};

interface QueryInterface {}

interface ActiveQueryInterface extends QueryInterface {}

interface ExpressionInterface {}

class Expression extends BaseObject implements ExpressionInterface
{
    public function __construct(public $expression, public $params = []) {}

    public function __toString(): string
    {
        return $this->expression;
    }
}

class JsonExpression extends Expression {}

class Query extends Component implements QueryInterface
{
    /** They change neither the columns nor the number of rows that can be told. */
    const OA_CHAINED = [
        'addgroupby', 'addorderby', 'addparams', 'andhaving', 'andfilterhaving', 'andoncondition', 'cache', 'distinct',
        'emulateexecution', 'filterhaving', 'groupby', 'having', 'inverseof', 'nocache', 'oncondition', 'orderby',
        'orfilterhaving', 'orhaving', 'oroncondition', 'params', 'union', 'via', 'viatable', 'withquery',
    ];

    public $indexBy = null;
    protected $oaFrom = null;
    protected $oaJoins = [];
    protected $oaColumns = [];

    public function __call(string $name, array $params): mixed
    {
        return in_array(strtolower($name), self::OA_CHAINED, true) ? $this : parent::__call($name, $params);
    }

    public function select(mixed $columns): static
    {
        $this->oaColumns = [];

        return $this->addSelect($columns);
    }

    public function addSelect(mixed $columns): static
    {
        $columns = is_string($columns) && !str_contains($columns, '(') ? explode(',', $columns) : $columns;
        foreach (is_array($columns) ? $columns : [$columns] as $alias => $column) {
            if (isKnown($column) && $column instanceof self) {
                $this->oaColumns[$alias] = [either(anyValue($column->oaRow()), null)];
            } else {
                $this->oaColumns[trim(plainSql($column)) . (is_string($alias) ? " as $alias" : '')] = true;
            }
        }

        return $this;
    }

    public function from(mixed $tables): static
    {
        $this->oaFrom = self::oaTable($tables);

        return $this;
    }

    protected static function oaTable(mixed $table): mixed
    {
        if (!is_array($table)) {
            return plainSql($table);
        }
        [$alias, $name] = [array_key_first($table), reset($table)];

        return is_string($name) ? plainSql($name) . (is_string($alias) ? " as $alias" : '') : anyString();
    }

    public function join(string $type, mixed $table, mixed $on = ''): static
    {
        $clause = strtolower($type) . ' ' . self::oaTable($table);
        if (isConstant($clause)) {
            $this->oaJoins[$clause] = true;
        }

        return $this;
    }

    public function innerJoin(mixed $table, mixed $on = ''): static
    {
        return $this->join('inner join', $table);
    }

    public function leftJoin(mixed $table, mixed $on = ''): static
    {
        return $this->join('left join', $table);
    }

    public function rightJoin(mixed $table, mixed $on = ''): static
    {
        return $this->join('right join', $table);
    }

    /** Input that is compared with a column has the column's type. A name in the plural may hold a list. */
    public function where(mixed $condition, array $params = []): static
    {
        if (!isKnown($condition) || !is_array($condition)) {
            return $this;
        }
        $isComparison = isset($condition[2])
            && in_array($condition[0], ['=', '!=', '<>', '<', '<=', '>', '>=', 'like'], true);
        $conditions = surely($isComparison) && isConstant($condition[1])
            ? [$condition[1] => $condition[2]]
            : $condition;
        foreach ($conditions as $name => $value) {
            $path = inputPath($value)[1] ?? [];
            if ($path !== [] && isConstant($name) && is_string($name) && !preg_match('/([^su]s|list)$/i', end($path))) {
                $column = substr((string) strrchr(".$name", '.'), 1);
                $row = $this->oaWholeRow();
                expect($value, mayHold($row, $column) ? $row[$column] : null);
            }
        }

        return $this;
    }

    public function andWhere(mixed $condition, array $params = []): static
    {
        return self::where($condition);
    }

    public function orWhere(mixed $condition, array $params = []): static
    {
        return self::where($condition);
    }

    public function filterWhere(mixed $condition): static
    {
        return self::where($condition);
    }

    public function andFilterWhere(mixed $condition): static
    {
        return self::where($condition);
    }

    public function orFilterWhere(mixed $condition): static
    {
        return self::where($condition);
    }

    public function andFilterCompare(string $name, mixed $value): static
    {
        return $this;
    }

    public function limit(mixed $limit): static
    {
        counted($limit);

        return $this;
    }

    public function offset(mixed $offset): static
    {
        return $this->limit($offset);
    }

    public function indexBy(mixed $column): static
    {
        $this->indexBy = $column;

        return $this;
    }

    protected function oaWholeRow(): array
    {
        return select($this->oaFrom, [], ['*' => true]);
    }

    /** Any row that the query gives. */
    public function oaRow(): array
    {
        return select($this->oaFrom, $this->oaJoins, $this->oaColumns ?: ['*' => true]);
    }

    protected function oaResult(): mixed
    {
        return $this->oaRow();
    }

    private function oaMany(mixed $item): array
    {
        return $this->indexBy === null ? listOf($item) : mapOf($item);
    }

    public function all(mixed $db = null): array
    {
        return $this->oaMany($this->oaResult());
    }

    public function one(mixed $db = null): mixed
    {
        return either($this->oaResult(), false);
    }

    public function each(int $batchSize = 100): array
    {
        return $this->all();
    }

    public function batch(int $batchSize = 100): array
    {
        return listOf($this->all());
    }

    public function column(mixed $db = null): array
    {
        return $this->oaMany(\OaGen\Support\firstOf($this->oaRow()));
    }

    public function scalar(mixed $db = null): mixed
    {
        return either(\OaGen\Support\firstOf($this->oaRow()), false);
    }

    public function count(string $q = '*', mixed $db = null): int {}

    public function exists(mixed $db = null): bool {}

    public function sum(string $q): mixed
    {
        return $this->oaAggregate("sum($q)");
    }

    public function average(string $q): mixed
    {
        return $this->oaAggregate("avg($q)");
    }

    public function min(string $q): mixed
    {
        return $this->oaAggregate("min($q)");
    }

    public function max(string $q): mixed
    {
        return $this->oaAggregate("max($q)");
    }

    private function oaAggregate(string $sql): mixed
    {
        return (clone $this)->select(['value' => $sql])->oaRow()['value'];
    }

    public function createCommand(mixed $db = null): Command
    {
        return new Command($this->oaRow());
    }
}

class ActiveQuery extends Query implements ActiveQueryInterface
{
    public $modelClass = null;
    public $sql = null;
    public $asArray = null;
    public $primaryModel = null;
    public $link = null;
    public $multiple = null;
    private $oaWith = [];
    private $oaAlias = '';

    public function __construct(string $modelClass, array $config = [])
    {
        $this->modelClass = $modelClass;
        parent::__construct($config);
    }

    public function __assume(): void
    {
        $this->modelClass = unknown('the declared type does not say which records the query finds');
    }

    public function alias(string $alias): static
    {
        $this->oaAlias = " as $alias";

        return $this;
    }

    public function asArray(bool $value = true): static
    {
        $this->asArray = $value;

        return $this;
    }

    public function with(mixed ...$with): static
    {
        foreach (is_array($with[0]) ? $with[0] : $with as $key => $value) {
            $path = is_int($key) ? $value : $key;
            if (isConstant($path)) {
                $this->oaWith[preg_replace('/\s.*/', '', $path)] = is_int($key) ? null : $value;
            }
        }

        return $this;
    }

    public function joinWith(mixed $with, mixed $eagerLoading = true, string $joinType = 'LEFT JOIN'): static
    {
        return $eagerLoading === false ? $this : $this->with($with);
    }

    public function innerJoinWith(mixed $with, mixed $eagerLoading = true): static
    {
        return $this->joinWith($with, $eagerLoading);
    }

    private function oaIsOfRecord(): bool
    {
        return isConstant($this->modelClass) && surely(is_subclass_of($this->modelClass, BaseActiveRecord::class));
    }

    protected function oaWholeRow(): array
    {
        return $this->oaIsOfRecord() ? \OaGen\Yii\tableOf(ltrim($this->modelClass, '\\'))['row'] : [];
    }

    public function oaRow(): array
    {
        if ($this->sql !== null) {
            return selectSql(plainSql($this->sql));
        }
        $table = $this->oaIsOfRecord() && method_exists($this->modelClass, 'tableName')
            ? $this->modelClass::tableName()
            : '';
        $from = $this->oaFrom ?? plainSql($table) . $this->oaAlias;
        $row = $this->asArray ? \OaGen\Database\row(plainSql($table)) ?? $this->oaWholeRow() : $this->oaWholeRow();

        return $this->oaColumns === [] ? $row : select($from, $this->oaJoins, $this->oaColumns, $row);
    }

    protected function oaResult(): mixed
    {
        if (!$this->oaIsOfRecord()) {
            return isConstant($this->modelClass)
                ? \OaGen\assume($this->modelClass)
                : unknown('it is not known which records the query finds');
        }
        $record = $this->modelClass::oaFound($this->oaColumns === [] && $this->sql === null ? null : $this->oaRow());
        if (!$this->asArray) {
            foreach ($this->oaRelations($record) as $name => $query) {
                $record->populateRelation($name, $query->findFor());
            }

            return $record;
        }

        return $this->oaRow()
            + array_map(fn (mixed $query): mixed => $query->asArray()->findFor(), $this->oaRelations($record));
    }

    /** The query of each relation that is loaded with the record. */
    private function oaRelations(BaseActiveRecord $record): array
    {
        $queries = [];
        foreach ($this->oaWith as $path => $callback) {
            [$name, $deeper] = explode('.', $path, 2) + [1 => null];
            $query = $queries[$name] ??= $record->getRelation($name);
            if ($deeper !== null) {
                $query->with([$deeper => $callback]);
            } elseif ($callback instanceof Closure) {
                $callback($query);
            }
        }

        return $queries;
    }

    public function one(mixed $db = null): mixed
    {
        return either($this->oaResult(), null);
    }

    /** What the relation holds. */
    public function findFor(): mixed
    {
        return $this->multiple ? $this->all() : $this->one();
    }
}
