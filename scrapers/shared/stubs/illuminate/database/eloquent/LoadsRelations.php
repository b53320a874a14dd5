<?php

namespace Illuminate\Database\Eloquent\Concerns;

use Illuminate\Database\Eloquent\Relations\Relation;

use function OaGen\{data, isConstant, unknown};
use function OaGen\Eloquent\{eagerLoads, loadsUnder, mayHold, refined, shown};
use function OaGen\Support\{snake, surely};

trait LoadsRelations
{
    protected static $relationResolvers = [];

    protected $relations = [];

    /** What has been loaded, by dotted path. A related model is made only when it is needed. */
    protected $oaEager = [];

    public static function resolveRelationUsing(string $name, callable $callback): void
    {
        self::$relationResolvers[static::class][$name] = $callback;
    }

    public function isRelation(string $key): bool
    {
        return (method_exists($this, $key) && !method_exists(self::class, $key))
            || isset(self::$relationResolvers[static::class][$key]);
    }

    public function load(mixed ...$relations): static
    {
        $loads = eagerLoads($relations);
        foreach ($loads as $path => $constraint) {
            unset($this->relations[$path]);
        }
        $this->oaEager = [...$this->oaEager, ...$loads];

        return $this;
    }

    public function loadMissing(mixed ...$relations): static
    {
        $loads = eagerLoads($relations);
        foreach ($this->relations as $name => $related) {
            $nested = loadsUnder($loads, $name);
            if ($nested !== []) {
                $related?->loadMissing(array_keys($nested));
            }
        }
        $this->oaEager += $loads;

        return $this;
    }

    public function loadMorph(string $relation): static
    {
        return $this->loadMissing($relation);
    }

    public function loadAggregate(mixed $relations, mixed $column, ?string $function = null): static
    {
        $this->attributes = [...$this->attributes, ...$this->oaAggregates($relations, $column, $function)];

        return $this;
    }

    public function loadCount(mixed ...$relations): static
    {
        return $this->loadAggregate($relations, '*', 'count');
    }

    public function loadExists(mixed ...$relations): static
    {
        return $this->loadAggregate($relations, '*', 'exists');
    }

    public function loadSum(mixed $relations, mixed $column): static
    {
        return $this->loadAggregate($relations, $column, 'sum');
    }

    public function loadAvg(mixed $relations, mixed $column): static
    {
        return $this->loadAggregate($relations, $column, 'avg');
    }

    public function loadMin(mixed $relations, mixed $column): static
    {
        return $this->loadAggregate($relations, $column, 'min');
    }

    public function loadMax(mixed $relations, mixed $column): static
    {
        return $this->loadAggregate($relations, $column, 'max');
    }

    /** The attributes that `withCount()` and the like add. */
    public function oaAggregates(mixed $relations, mixed $column, ?string $function): array
    {
        $values = [];
        foreach (eagerLoads($relations) as $written => $constraint) {
            if (!isConstant($written)) {
                continue;
            }
            [$name, $alias] = explode(' as ', str_replace(' AS ', ' as ', $written)) + [1 => null];
            $alias ??= snake($name) . "_$function" . ($column === '*' ? '' : '_' . str_replace('.', '', $column));
            if (surely($constraint instanceof \Closure)) {
                $this->newModelQuery()->whereHas($name, $constraint);
            }
            $values[$alias] = match ($function) {
                'count' => \OaGen\anyInt(),
                'exists' => \OaGen\anyBool(),
                'sum', 'avg' => \OaGen\either(\OaGen\anyFloat(), \OaGen\anyString(), null),
                default => $this->$name()->toBase()->max($column),
            };
        }

        return $values;
    }

    public function relationLoaded(string $key): bool
    {
        return array_key_exists($key, $this->relations) || array_key_exists($key, $this->oaEager);
    }

    public function getRelation(string $relation): mixed
    {
        return $this->getRelationValue($relation);
    }

    public function getRelationValue(string $key): mixed
    {
        return $this->relations[$key] = $this->oaRelated($key);
    }

    public function getRelations(): array
    {
        return \OaGen\Eloquent\related($this, $this->relations + $this->oaEager);
    }

    public function setRelation(string $relation, mixed $value): static
    {
        if (isConstant($relation)) {
            $this->relations[$relation] = $value;
        }

        return $this;
    }

    public function setRelations(array $relations): static
    {
        [$this->relations, $this->oaEager] = [$relations, []];

        return $this;
    }

    public function unsetRelation(string $relation): static
    {
        unset($this->relations[$relation], $this->oaEager[$relation]);

        return $this;
    }

    public function unsetRelations(): static
    {
        return $this->setRelations([]);
    }

    public function withoutRelations(): static
    {
        return (clone $this)->unsetRelations();
    }

    public function relationsToArray(): array
    {
        return data($this->oaShownRelations());
    }

    protected function oaRelated(string $key): mixed
    {
        return mayHold($this->relations, $key) ? $this->relations[$key] : $this->oaResults($key);
    }

    private function oaShownRelations(): array
    {
        if ($this->relations === [] && $this->oaEager === []) {
            return [];
        }
        $shown = shown($this->relations + $this->oaEager, $this->getHidden(), $this->getVisible());

        return \OaGen\Eloquent\related($this, $shown, static::$snakeAttributes);
    }

    private function oaResults(string $key): mixed
    {
        // Eloquent throws where a relation's method returns nothing.
        $relation = \OaGen\withoutNull($this->$key());
        if (!surely($relation instanceof Relation) && !\OaGen\isKnown($relation)) {
            return refined($this, $key, $relation);
        }
        $constraint = mayHold($this->oaEager, $key) ? $this->oaEager[$key] : true;

        return refined($this, $key, \OaGen\eachCase($relation, fn (mixed $case): mixed => $case instanceof Relation
            ? $case->oaLoaded($constraint, loadsUnder($this->oaEager, $key))
            : unknown("`$key()` gives no relation")));
    }
}
