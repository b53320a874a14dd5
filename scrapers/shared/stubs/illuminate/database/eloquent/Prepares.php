<?php

namespace Illuminate\Database\Eloquent\Concerns;

use function OaGen\{anyInt, anyString, attempt, isConstant, isOwnMethod, mapOf};
use function OaGen\{unknown, withoutNull};
use function OaGen\Database\{columns, row};
use function OaGen\Eloquent\{documentedRow, eagerLoads, mayHold, names, traitHooks};

/** Works out what all models of one class share. Only properties that hold no object are kept. */
trait Prepares
{
    /** It is set on a machine of its own, which no request sees. */
    public static $oaIsPreparing = false;

    /** Any whole row, before casts. */
    public $oaRow = [];

    /** As `OaGen\Database\columns()` gives them. */
    protected $oaColumns = [];

    /** Every cast, those of dates included. */
    protected $oaCasts = [];

    /** What its global scopes select besides. */
    public $oaScopedRow = [];

    private static $oaGlobalScopes = [];

    protected $oaDefaultLoads = [];
    protected $oaBuilder = \Illuminate\Database\Eloquent\Builder::class;
    protected $oaCollection = \Illuminate\Database\Eloquent\Collection::class;
    protected $oaRouteKey = null;

    protected function oaPrepare(): void
    {
        self::$oaIsPreparing = true;
        $this->oaReadClassAttributes();
        $this->casts = [...$this->casts, ...$this->casts()];
        $this->oaInitializeTraits();
        if (isOwnMethod($this, '__construct')) {
            attempt(fn (): mixed => \OaGen\invoke([$this, '__construct']));
            $this->oaIsNew = false;
        }
        $this->oaDefaultLoads = eagerLoads($this->with);
        // Laravel 10 dropped `$dates`.
        $dates = names($this->getDates(), self::oaVersion() < 10 ? $this->dates : []);
        $this->oaCasts = $this->getCasts() + array_fill_keys($dates, 'datetime');
        $table = $this->table = $this->getTable();
        $this->oaColumns = columns($table) ?? [];
        $this->oaRow = row($table) ?? mapOf(unknown("no migration or SQL dump creates the table `$table`"));
        if (!\OaGen\Support\surely(!array_key_exists('', $this->oaRow))) {
            $this->oaRow = $this->oaImpliedRow($table) + $this->oaRow;
        }
        foreach (names($this->getDates(), $this->getKeyName()) as $filled) {
            if (mayHold($this->oaRow, $filled)) {
                $this->oaRow[$filled] = withoutNull($this->oaRow[$filled]);
            }
        }
        $this->oaApplyGlobalScopes();
    }

    public static function addGlobalScope(mixed $scope, mixed $implementation = null): void
    {
        self::$oaGlobalScopes[] = $implementation ?? $scope;
    }

    private function oaApplyGlobalScopes(): void
    {
        self::$oaGlobalScopes = names($this->oaClassAttribute('ScopedBy'));
        $this->oaOwnEvents = array_fill_keys(array_keys($this->oaBoot()), true);
        if (self::$oaGlobalScopes === []) {
            return;
        }
        $query = $this->newModelQuery();
        foreach (self::$oaGlobalScopes as $scope) {
            attempt(fn (): mixed => $scope instanceof \Closure
                ? $scope($query)
                : (is_string($scope) ? new $scope() : $scope)->apply($query, $this));
        }
        $this->oaScopedRow = array_diff_key($query->toBase()->oaRow(null, $this->oaRow), $this->oaRow);
        foreach ($query->getEagerLoads() as $path => $constraint) {
            $this->oaDefaultLoads[$path] ??= is_array($constraint) ? $constraint : true;
        }
    }

    /** The columns that the class itself tells of, where its table is not wholly known. */
    private function oaImpliedRow(mixed $table): array
    {
        $row = [];
        $key = $this->getKeyName();
        if (isConstant($key) && is_string($key) && !$this instanceof \Illuminate\Database\Eloquent\Relations\Pivot) {
            $row[$key] = $this->getKeyType() === 'string' ? anyString() : anyInt();
        }
        $row = [...$row, ...documentedRow($this)];
        foreach (names($this->fillable, array_keys($this->casts)) as $column) {
            if (!mayHold($row, $column)) {
                $row[$column] = unknown("no migration or SQL dump has the column `$table.$column`");
            }
        }
        foreach (names($this->getDates()) as $column) {
            $row[$column] = anyString();
        }

        return array_diff_key($row, $this->oaColumns);
    }

    private function oaInitializeTraits(): void
    {
        foreach (traitHooks($this, 'Initialize') as $method) {
            attempt(fn (): mixed => $this->$method());
        }
    }

    private function oaReadClassAttributes(): void
    {
        $this->oaBuilder = names($this->oaClassAttribute('UseEloquentBuilder'))[0] ?? static::$builder;
        $this->oaCollection = names($this->oaClassAttribute('CollectedBy'))[0] ?? static::$collectionClass;
        $this->oaRouteKey = names($this->oaClassAttribute('RouteKey'))[0] ?? null;
        $this->dateFormat ??= names($this->oaClassAttribute('DateFormat'))[0] ?? null;
        $lists = ['Fillable' => 'fillable', 'Hidden' => 'hidden', 'Visible' => 'visible', 'Appends' => 'appends'];
        foreach ($lists as $name => $list) {
            $this->$list = names($this->$list, $this->oaClassAttribute($name));
        }
        if (($this->oaClassAttribute('Guarded') ?? $this->oaClassAttribute('Unguarded')) !== null) {
            $this->guarded = names($this->oaClassAttribute('Guarded'));
        }
        $table = $this->oaClassAttribute('Table') ?? [];
        $this->table ??= $table['name'] ?? $table[0] ?? null;
        $this->primaryKey = $table['key'] ?? $table[1] ?? $this->primaryKey;
        $this->keyType = $table['keyType'] ?? $table[2] ?? $this->keyType;
        $this->incrementing = $this->oaClassAttribute('WithoutIncrementing') === null
            && ($table['incrementing'] ?? $table[3] ?? $this->incrementing);
        $this->timestamps = $this->oaClassAttribute('WithoutTimestamps') === null
            && ($table['timestamps'] ?? $table[4] ?? $this->timestamps);
    }

    /** The arguments of one of Eloquent's attributes, on the class or its nearest parent that has it. */
    private function oaClassAttribute(string $name): ?array
    {
        return \OaGen\Eloquent\classAttribute($this, "Illuminate\\Database\\Eloquent\\Attributes\\$name");
    }
}
