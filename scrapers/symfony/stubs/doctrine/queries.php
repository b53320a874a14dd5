<?php

namespace Doctrine\ORM {
    use OaGen\Doctrine\Mapping;

    use function OaGen\{anyInt, anyValue, assume, either, isConstant, listOf, mapOf, mayThrow, unknown};

    /** It keeps only what decides the shape of a row. */
    class QueryBuilder
    {
        public $oaSelected = [];
        public $oaAliases = [];
        public $oaIsIndexed = false;

        public function __assume(): void
        {
            $this->oaSelected = [unknown('only the class of the query is known')];
        }

        public function select(mixed ...$select): static
        {
            $this->oaSelected = [];

            return $this->addSelect(...$select);
        }

        public function addSelect(mixed ...$select): static
        {
            foreach (is_array($select[0] ?? null) ? $select[0] : $select as $part) {
                // More of a known alias only fills relations, also in a branch, and does not change the row.
                if ($this->oaSelected === [] || !isConstant($part) || !preg_match('/^[\w\s,]+$/', $part)) {
                    $this->oaSelected[] = $part;
                }
            }

            return $this;
        }

        public function from(mixed $from, string $alias, ?string $indexBy = null): static
        {
            $this->oaAliases[$alias] = $from;
            $this->oaIsIndexed = $indexBy !== null;

            return $this;
        }

        public function indexBy(string $alias, string $indexBy): static
        {
            $this->oaIsIndexed = $this->oaIsIndexed || $alias === array_key_first($this->oaAliases);

            return $this;
        }

        public function add(string $dqlPartName, mixed $dqlPart, bool $append = false): static
        {
            return $dqlPartName === 'select' ? ($append ? $this->addSelect($dqlPart) : $this->select($dqlPart)) : $this;
        }

        public function resetDQLPart(string $part): static
        {
            return $part === 'select' ? $this->select() : $this;
        }

        public function join(mixed $join, string $alias, mixed ...$condition): static
        {
            $this->oaAliases[$alias] = $join;

            return $this;
        }

        public function innerJoin(mixed $join, string $alias, mixed ...$condition): static
        {
            return $this->join($join, $alias);
        }

        public function leftJoin(mixed $join, string $alias, mixed ...$condition): static
        {
            return $this->join("?$join", $alias);
        }

        public function update(mixed $update = null, ?string $alias = null): static
        {
            return $this->select('COUNT(*)');
        }

        public function delete(mixed $delete = null, ?string $alias = null): static
        {
            return $this->update();
        }

        public function getQuery(): Query
        {
            return new Query(clone $this);
        }

        public function expr(): Query\Expr {}

        public function getEntityManager(): EntityManager {}

        public function getDQL(): string {}

        public function getRootAliases(): array
        {
            return array_slice(array_keys($this->oaAliases), 0, 1);
        }

        public function __call(string $method, array $arguments): mixed
        {
            return str_starts_with($method, 'get') ? unknown('it is a part of a query') : $this;
        }
    }

    abstract class AbstractQuery
    {
        const OA_IMPLEMENTATION = Query::class;
        const HYDRATE_OBJECT = 1;
        const HYDRATE_ARRAY = 2;
        const HYDRATE_SCALAR = 3;
        const HYDRATE_SINGLE_SCALAR = 4;
    }

    class Query extends AbstractQuery
    {
        private $given = null;
        private $mode = 1;

        public function __construct(private ?QueryBuilder $builder = null) {}

        public function __assume(mixed ...$types): void
        {
            [$this->builder, $this->given] = [null, end($types) ?: null];
        }

        public function setDQL(string $dql): static
        {
            if (
                isConstant($dql)
                && preg_match('/^\s*SELECT\s+(.+?)\s+FROM\s+([\w\\\\]+)\s+(?:AS\s+)?(\w+)/is', $dql, $parts)
            ) {
                $this->builder = (new QueryBuilder())->select($parts[1])->from(ltrim($parts[2], '\\'), $parts[3]);
                $this->builder->oaIsIndexed = preg_match("/\\b$parts[3]\\s+INDEX\\s+BY/i", $dql) === 1;
                preg_match_all('/(LEFT\s+)?JOIN\s+([\w.\\\\]+)\s+(?:AS\s+)?(\w+)/i', $dql, $joins, PREG_SET_ORDER);
                foreach ($joins as [, $left, $join, $alias]) {
                    $this->builder->join($left === '' ? $join : "?$join", $alias);
                }
            }

            return $this;
        }

        public function setHydrationMode(mixed $hydrationMode): static
        {
            $this->mode = $hydrationMode;

            return $this;
        }

        public function getResult(mixed $hydrationMode = null): mixed
        {
            $row = $this->oaRow($hydrationMode);

            return $this->builder?->oaIsIndexed ? mapOf($row) : listOf($row);
        }

        public function execute(mixed $parameters = null, mixed $hydrationMode = null): mixed
        {
            return $this->builder?->oaSelected === ['COUNT(*)'] ? anyInt() : $this->getResult($hydrationMode);
        }

        public function toIterable(mixed $parameters = [], mixed $hydrationMode = null): array
        {
            return $this->getResult($hydrationMode);
        }

        public function getArrayResult(): array
        {
            return $this->getResult(self::HYDRATE_ARRAY);
        }

        public function getScalarResult(): array
        {
            return $this->getResult(self::HYDRATE_SCALAR);
        }

        public function getOneOrNullResult(mixed $hydrationMode = null): mixed
        {
            return either($this->oaRow($hydrationMode), null);
        }

        public function getSingleResult(mixed $hydrationMode = null): mixed
        {
            mayThrow(new NoResultException());

            return $this->oaRow($hydrationMode);
        }

        public function getSingleScalarResult(): mixed
        {
            return anyValue($this->oaRow(self::HYDRATE_SCALAR));
        }

        public function getSingleColumnResult(): array
        {
            return listOf($this->getSingleScalarResult());
        }

        public function __call(string $method, array $arguments): mixed
        {
            return str_starts_with($method, 'get') ? unknown('it is a part of a query') : $this;
        }

        public function oaRow(mixed $mode = null): mixed
        {
            if ($this->builder === null) {
                return $this->given ?? unknown('it is not known what the query selects');
            }

            return \OaGen\eachCase(
                $this->builder->oaSelected,
                fn (mixed $parts): mixed => $this->rowOf($parts, $mode ?? $this->mode)
            );
        }

        private function rowOf(mixed $parts, mixed $mode): mixed
        {
            if (!isConstant($parts) || !isConstant($mode)) {
                return unknown('it is not known what the query selects');
            }
            [$row, $entity] = [[], null];
            $list = preg_replace('/^\s*DISTINCT\s+|PARTIAL\s+|\.\{[^}]*\}/i', '', implode(',', $parts));
            foreach (preg_split('/,(?![^(]*\))/', $list) as $part) {
                preg_match('/^(.*?)(?:\s+(?:AS\s+)?(HIDDEN\s+)?(\w+))?$/is', trim($part), $found);
                [, $expression, $hidden, $name] = $found + ['', '', '', ''];
                if (preg_match('/^NEW\s+\\\\?([\w\\\\]+)/i', $expression, $made)) {
                    return assume($made[1]);
                } elseif (preg_match('/^\w+$/', $expression)) {
                    $entity ??= $this->entity($expression, $mode);
                } elseif ($hidden === '') {
                    $field = preg_match('/^\w+\.([\w.]+)$/', $expression, $path) ? $path[1] : count($row) + 1;
                    $row[$name ?: $field] = $this->scalar($expression);
                }
            }

            return $entity === null ? $row : ($row === [] ? $entity : [$entity] + $row);
        }

        private function entity(string $alias, int $mode): mixed
        {
            $class = $this->classOf($alias);

            return match (true) {
                $class === null || $mode > self::HYDRATE_ARRAY => unknown('it is not known what the query selects'),
                $mode === self::HYDRATE_ARRAY => Mapping::row($class),
                default => assume($class),
            };
        }

        private function classOf(string $alias, int $depth = 0): ?string
        {
            $source = \OaGen\withoutNull($this->builder->oaAliases[$alias] ?? null);
            if (!isConstant($source) || $source === null || $depth > 8) {
                return null;
            }
            [$owner, $relation] = explode('.', ltrim($source, '?')) + [1 => null];
            if ($relation === null) {
                return class_exists($owner) ? $owner : null;
            }
            $class = $this->classOf($owner, $depth + 1);

            return $class === null ? null : Mapping::related($class, $relation);
        }

        private function scalar(string $expression): mixed
        {
            if (preg_match('/^(COUNT|SIZE|LENGTH)\s*\(/i', $expression)) {
                return anyInt();
            }
            $class = preg_match('/^(\w+)\.(\w+)$/', $expression, $path) ? $this->classOf($path[1]) : null;
            $value = $class === null ? null : Mapping::value($class, $path[2]);
            if (\OaGen\withoutNull($value) === null) {
                return unknown('the database decides its type');
            }

            return str_starts_with($this->builder->oaAliases[$path[1]], '?') ? either($value, null) : $value;
        }
    }
}

namespace Doctrine\ORM\Query {
    class Expr
    {
        public function count(mixed $x): string
        {
            return 'COUNT(x)';
        }

        public function countDistinct(mixed $x): string
        {
            return 'COUNT(x)';
        }

        public function __call(string $method, array $arguments): mixed
        {
            return \OaGen\unknown('it is a part of a query');
        }
    }
}

namespace Doctrine\ORM\Tools\Pagination {
    use Doctrine\ORM\QueryBuilder;

    class Paginator implements \IteratorAggregate, \Countable
    {
        private $query;

        public function __construct(mixed $query, bool $fetchJoinCollection = true)
        {
            $this->query = $query instanceof QueryBuilder ? $query->getQuery() : $query;
        }

        public function __assume(mixed $item = null): void
        {
            $this->query = \OaGen\assume(\Doctrine\ORM\Query::class, $item);
        }

        public function getIterator(): \ArrayIterator
        {
            return new \ArrayIterator(\OaGen\listOf($this->query->oaRow()));
        }

        public function getQuery(): mixed
        {
            return $this->query;
        }

        public function count(): int {}

        public function setUseOutputWalkers(?bool $useOutputWalkers): static
        {
            return $this;
        }
    }
}
