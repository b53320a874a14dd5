<?php

namespace yii\db;

use OaGen\Validation\Constraints;
use Yii;
use yii\base\{Event, Model, ModelEvent};
use yii\helpers\Inflector;

use function OaGen\{anyInt, eachCase, either, inputPath, isConstant, isKnown, isOwnMethod, optional, unknown};
use function OaGen\withoutNull;
use function OaGen\Eloquent\mayHold;
use function OaGen\Support\{baseName, mapEach, surely};
use function OaGen\Yii\{doing, expect, tableOf};

interface ActiveRecordInterface {}

abstract class BaseActiveRecord extends Model implements ActiveRecordInterface
{
    const EVENT_INIT = 'init';
    const EVENT_AFTER_FIND = 'afterFind';
    const EVENT_BEFORE_INSERT = 'beforeInsert';
    const EVENT_AFTER_INSERT = 'afterInsert';
    const EVENT_BEFORE_UPDATE = 'beforeUpdate';
    const EVENT_AFTER_UPDATE = 'afterUpdate';
    const EVENT_BEFORE_DELETE = 'beforeDelete';
    const EVENT_AFTER_DELETE = 'afterDelete';
    const EVENT_AFTER_REFRESH = 'afterRefresh';

    private $oaValues = [];
    private $oaRelated = [];
    private $oaIsNew = true;
    private $oaTable = null;

    /** What `OaGen\Yii\tableOf()` gives. */
    private function oaTable(): array
    {
        return $this->oaTable ??= tableOf(static::class);
    }

    /** Any row of the table. */
    public function oaRow(): array
    {
        return $this->oaTable()['row'];
    }

    public function __assume(): mixed
    {
        return \OaGen\reflect($this)['abstract'] || static::class === ActiveRecord::class
            ? $this->oaFill(null)
            : static::oaFound(null);
    }

    /** Any record, with these columns or else with all. */
    public static function oaFound(?array $row): static
    {
        $record = (new static())->oaFill($row);
        if (isOwnMethod($record, 'afterFind') || isOwnMethod($record, 'behaviors') || isOwnMethod($record, 'init')) {
            $record->afterFind();
        }

        return $record;
    }

    private function oaFill(?array $row): static
    {
        [$this->oaValues, $this->oaIsNew] = [$row ?? $this->oaRow(), false];
        foreach ($row ?? [] as $name => $value) {
            if (isConstant($name) && !mayHold($this->oaRow(), $name) && !$this->hasAttribute($name)) {
                unset($this->oaValues[$name]);
                if ($this->canSetProperty($name)) {
                    $this->$name = $value;
                }
            }
        }

        return $this;
    }

    public static function instantiate(mixed $row): static
    {
        return new static();
    }

    public static function find(): mixed
    {
        return new ActiveQuery(static::class);
    }

    public static function findOne(mixed $condition): mixed
    {
        return static::findByCondition($condition)->one();
    }

    public static function findAll(mixed $condition): mixed
    {
        return static::find()->andWhere($condition)->all();
    }

    protected static function findByCondition(mixed $condition): mixed
    {
        $isKey = inputPath($condition) !== null && surely(count(static::primaryKey()) === 1);

        return static::find()->andWhere($isKey ? [static::primaryKey()[0] => $condition] : $condition);
    }

    public static function primaryKey(): array
    {
        return tableOf(static::class)['key'];
    }

    public static function updateAll(array $attributes, mixed $condition = ''): int
    {
        return self::deleteAll();
    }

    public static function updateAllCounters(array $counters, mixed $condition = ''): int
    {
        return self::deleteAll();
    }

    public static function deleteAll(mixed $condition = null): int
    {
        doing('write');

        return anyInt();
    }

    public function attributes(): array
    {
        return array_keys($this->oaRow());
    }

    public function hasAttribute(string $name): bool
    {
        return mayHold($this->oaRow(), $name)
            || (isOwnMethod($this, 'attributes') && in_array($name, $this->attributes(), true));
    }

    public function canGetProperty(string $name, bool $checkVars = true): bool
    {
        return $this->hasAttribute($name)
            || mayHold($this->oaValues, $name)
            || parent::canGetProperty($name, $checkVars);
    }

    public function canSetProperty(string $name, bool $checkVars = true): bool
    {
        return $this->hasAttribute($name) || parent::canSetProperty($name, $checkVars);
    }

    public function __get(string $name): mixed
    {
        if (mayHold($this->oaValues, $name) || $this->hasAttribute($name)) {
            return $this->getAttribute($name);
        }
        if (surely(array_key_exists($name, $this->oaRelated))) {
            return $this->oaRelated[$name];
        }
        $value = parent::__get($name);

        return isKnown($value) && surely($value instanceof ActiveQuery)
            ? $this->oaRelated[$name] = $value->findFor()
            : $value;
    }

    public function __set(string $name, mixed $value): void
    {
        $this->hasAttribute($name) ? $this->setAttribute($name, $value) : parent::__set($name, $value);
    }

    protected function oaSetMissing(string $name, mixed $value): void
    {
        $isColumn = $this->oaTable()['isOpen'] && !str_contains($name, ' ');
        $isColumn ? $this->oaValues[$name] = $value : parent::oaSetMissing($name, $value);
    }

    public function __unset(string $name): void
    {
        unset($this->oaValues[$name], $this->oaRelated[$name]);
    }

    public function getAttribute(string $name): mixed
    {
        // A column that a saved record lacks has its type all the same, so that the record keeps one shape.
        $isBlank = $this->oaIsNew === false && mayHold($this->oaRow(), $name) && !mayHold($this->oaValues, $name);

        return $isBlank ? either($this->oaRow()[$name], null) : $this->oaValues[$name] ?? null;
    }

    public function setAttribute(string $name, mixed $value): void
    {
        $isVague = !isKnown($value) && inputPath($value) === null && mayHold($this->oaRow(), $name);
        $this->oaValues[$name] = $isVague ? $this->oaRow()[$name] : $value;
    }

    public function getOldAttribute(string $name): mixed
    {
        return $this->oaIsNew ? null : $this->oaRow()[$name];
    }

    public function getOldAttributes(): array
    {
        return $this->oaIsNew ? [] : $this->oaRow();
    }

    public function getDirtyAttributes(): array
    {
        return optional($this->oaValues);
    }

    public function isAttributeChanged(string $name): bool {}

    public function getIsNewRecord(): bool
    {
        return $this->oaIsNew;
    }

    public function setIsNewRecord(bool $value): void
    {
        $this->oaIsNew = $value;
    }

    public function getPrimaryKey(bool $asArray = false): mixed
    {
        $key = $this->getAttributes(static::primaryKey());

        return $asArray || count($key) > 1 ? $key : array_values($key)[0] ?? unknown('the primary key is not known');
    }

    public function equals(mixed $record): bool {}

    public function fields(): array
    {
        return mapEach($this->oaValues, fn (mixed $value, string $name): string => $name);
    }

    public function extraFields(): array
    {
        return mapEach($this->oaRelated, fn (mixed $value, string $name): string => $name);
    }

    protected function oaColumnConstraints(string $name, Constraints $rules): Constraints
    {
        $column = mayHold($this->oaRow(), $name) ? $this->oaRow()[$name] : unknown('it is no column');
        if (isKnown($column) && $rules->like() === null && !$this->oaIsReshaped($name)) {
            $like = withoutNull($column);
            $rules->usually(match (true) {
                surely(is_int($like)) => 'integer',
                surely(is_float($like)) => 'number',
                default => is_bool($like) ? 'boolean' : 'string',
            });
        }
        $rules->isNullable = isKnown($column)
            && !surely($column !== null)
            && surely(!$rules->isRequired && !$rules->hasDefault);

        return $rules;
    }

    protected function oaHold(string $name, mixed $like, bool $isFilled, mixed $before): void
    {
        if (!$this->hasAttribute($name)) {
            parent::oaHold($name, $like, $isFilled, $before);

            return;
        }
        $column = $this->oaRow()[$name] ?? null;
        $isAlike = $like === null || (isKnown($column) && surely(gettype(withoutNull($column)) === gettype($like)));
        $value = [$name => $isAlike ? $column : ($isFilled && $this->oaIsNew ? $like : either($like, $column))];
        if ($isFilled || $before !== null) {
            $this->oaValues = array_merge($this->oaValues, $value);
        } else {
            unset($this->oaValues[$name]);
            $this->oaValues += optional($value);
        }
    }

    public function loadDefaultValues(): static
    {
        $this->oaValues += array_intersect_key($this->oaRow(), $this->oaTable()['defaults']);

        return $this;
    }

    public function save(bool $runValidation = true, ?array $attributeNames = null): bool
    {
        if ($runValidation && !$this->validate($attributeNames)) {
            return false;
        }
        doing('write');
        $isInsert = $this->oaIsNew;
        if (!$this->beforeSave($isInsert)) {
            return false;
        }
        $this->oaStore();
        $this->afterSave($isInsert, $this->getDirtyAttributes());

        return true;
    }

    private function oaStore(): void
    {
        $this->oaValues = mapEach($this->oaValues, $this->oaStored(...));
        foreach (static::primaryKey() as $name) {
            $this->oaValues[$name] = $this->oaRow()[$name];
        }
        $this->oaIsNew = false;
    }

    /** Of a record that `save()` may have refused, takes the case that it did not. */
    public function oaSucceed(): void
    {
        if (!isConstant($this->oaIsNew)) {
            $this->oaStore();
        }
    }

    /** A saved value of the column's kind stands for any value of the column. */
    private function oaStored(mixed $value, mixed $name): mixed
    {
        if (!isConstant($name) || !mayHold($this->oaRow(), $name) || !isKnown($this->oaRow()[$name])) {
            return $value;
        }
        $column = $this->oaRow()[$name];
        expect($value, $this->oaIsReshaped($name) ? null : $column);
        $isAlike = fn (mixed $one): bool => !isKnown($one)
            || $one === null
            || gettype($one) === gettype(withoutNull($column));

        return eachCase($value, fn (mixed $one): mixed => $isAlike($one) ? $column : $one);
    }

    public function insert(bool $runValidation = true, ?array $attributes = null): bool
    {
        return self::save($runValidation, $attributes);
    }

    public function update(bool $runValidation = true, ?array $attributeNames = null): int|false
    {
        if (!self::save($runValidation, $attributeNames)) {
            return false;
        }

        return anyInt();
    }

    public function updateAttributes(array $attributes): int
    {
        foreach ($attributes as $name => $value) {
            if (isConstant($name) && is_string($name)) {
                $this->oaValues[$name] = $this->oaStored($value, $name);
            }
        }

        return self::deleteAll();
    }

    public function updateCounters(array $counters): bool
    {
        return self::deleteAll() > 0;
    }

    public function delete(): int|false
    {
        if (!$this->beforeDelete()) {
            return false;
        }
        $this->afterDelete();

        return self::deleteAll();
    }

    public function refresh(): bool
    {
        [$this->oaValues, $this->oaRelated] = [$this->oaRow(), []];
        $this->trigger(self::EVENT_AFTER_REFRESH);

        return \OaGen\anyBool();
    }

    public function beforeSave(bool $insert): mixed
    {
        return $this->oaAsk($insert ? self::EVENT_BEFORE_INSERT : self::EVENT_BEFORE_UPDATE);
    }

    public function afterSave(bool $insert, array $changedAttributes): void
    {
        $this->trigger($insert ? self::EVENT_AFTER_INSERT : self::EVENT_AFTER_UPDATE, new AfterSaveEvent());
    }

    public function beforeDelete(): mixed
    {
        return $this->oaAsk(self::EVENT_BEFORE_DELETE);
    }

    public function afterDelete(): void
    {
        $this->trigger(self::EVENT_AFTER_DELETE);
    }

    public function afterFind(): void
    {
        $this->trigger(self::EVENT_AFTER_FIND);
    }

    public function hasOne(string $class, array $link): mixed
    {
        return $this->oaRelation($class, $link, false);
    }

    public function hasMany(string $class, array $link): mixed
    {
        return $this->oaRelation($class, $link, true);
    }

    private function oaRelation(mixed $class, array $link, bool $multiple): mixed
    {
        $query = $class::find();
        $query = isKnown($query) ? $query : new ActiveQuery($class);
        [$query->primaryModel, $query->link, $query->multiple] = [$this, $link, $multiple];

        return $query;
    }

    public function getRelation(string $name): mixed
    {
        return $this->{"get$name"}();
    }

    public function populateRelation(string $name, mixed $records): void
    {
        $this->oaRelated[$name] = $records;
    }

    public function isRelationPopulated(string $name): bool {}

    public function getRelatedRecords(): array
    {
        return $this->oaRelated;
    }

    public function link(string $name, mixed $model): void
    {
        doing('write');
    }

    public function unlink(string $name, mixed $model): void
    {
        doing('write');
    }

    public function unlinkAll(string $name): void
    {
        doing('write');
    }
}

class ActiveRecord extends BaseActiveRecord
{
    const OP_INSERT = 1;
    const OP_UPDATE = 2;
    const OP_DELETE = 4;
    const OP_ALL = 7;

    public static function tableName(): string
    {
        return '{{%' . Inflector::camel2id(baseName(static::class), '_') . '}}';
    }

    public static function getDb(): mixed
    {
        return Yii::$app->getDb();
    }

    public static function findBySql(string $sql, array $params = []): mixed
    {
        $query = static::find();
        $query->sql = $sql;

        return $query;
    }
}

class AfterSaveEvent extends Event
{
    public array $changedAttributes;
}
