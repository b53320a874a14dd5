<?php

namespace Doctrine\Persistence {
    interface ObjectManager
    {
        const OA_IMPLEMENTATION = \Doctrine\ORM\EntityManager::class;
    }

    interface ObjectRepository
    {
        const OA_IMPLEMENTATION = \Doctrine\ORM\EntityRepository::class;
    }

    interface ManagerRegistry
    {
        const OA_IMPLEMENTATION = \Doctrine\Bundle\DoctrineBundle\Registry::class;
    }
}

namespace Doctrine\Bundle\DoctrineBundle {
    use Doctrine\ORM\EntityManager;

    class Registry implements \Doctrine\Persistence\ManagerRegistry
    {
        public function getManager(?string $name = null): EntityManager {}

        public function getManagerForClass(string $class): EntityManager {}

        public function getConnection(?string $name = null): \Doctrine\DBAL\Connection {}

        public function getRepository(string $persistentObject): mixed
        {
            return (new EntityManager())->getRepository($persistentObject);
        }
    }
}

namespace Doctrine\Bundle\DoctrineBundle\Repository {
    class ServiceEntityRepository extends \Doctrine\ORM\EntityRepository
    {
        public function __construct(mixed $registry, string $entityClass)
        {
            $this->_entityName = $entityClass;
        }
    }
}

namespace Doctrine\ORM {
    use OaGen\Doctrine\Mapping;

    use function OaGen\Symfony\{loosen, once};
    use function OaGen\{assume, either, isConstant, listOf};

    interface EntityManagerInterface extends \Doctrine\Persistence\ObjectManager
    {
        const OA_IMPLEMENTATION = EntityManager::class;
    }

    class EntityManager implements EntityManagerInterface
    {
        public function getRepository(string $className): mixed
        {
            $own = isConstant($className)
                ? once([Mapping::class, 'entity'], $className)['repository'] ?? null
                : null;
            $repository = \OaGen\lazy($own !== null && class_exists($own) ? $own : EntityRepository::class);
            \OaGen\setProperty($repository, '_entityName', $className);

            return $repository;
        }

        public function find(string $className, mixed $id, mixed ...$locking): mixed
        {
            return (new EntityRepository($this, $className))->find($id);
        }

        public function getReference(string $entityName, mixed $id): mixed
        {
            return assume($entityName);
        }

        /** From now on its columns hold what the database allows. */
        public function persist(object $object): void
        {
            loosen($object);
        }

        public function refresh(object $object): void
        {
            loosen($object);
        }

        public function createQueryBuilder(): QueryBuilder
        {
            return new QueryBuilder();
        }

        public function createQuery(string $dql = ''): Query
        {
            return (new Query())->setDQL($dql);
        }

        public function wrapInTransaction(callable $func): mixed
        {
            return $func($this);
        }

        public function transactional(callable $func): mixed
        {
            return $func($this) ?: true;
        }

        public function getClassMetadata(string $className): string
        {
            return $className;
        }

        public function getConnection(): \Doctrine\DBAL\Connection {}

        public function getExpressionBuilder(): Query\Expr {}

        public function contains(object $object): bool {}

        public function remove(object $object): void {}

        public function flush(): void {}

        public function clear(): void {}
    }

    class EntityRepository implements \Doctrine\Persistence\ObjectRepository
    {
        protected EntityManager $_em;
        protected $_entityName = null;

        public function __construct(mixed $em, mixed $class)
        {
            $this->_entityName = is_string($class) ? $class : null;
        }

        public function __assume(mixed $entity = null): void
        {
            $this->_entityName = \OaGen\Support\surely(is_object($entity)) ? $entity::class : null;
        }

        /** Where its constructor did not say, the entity that names this class as its repository. */
        public function getClassName(): mixed
        {
            $class = $this->_entityName;

            return isConstant($class) && $class !== null ? $class : once([self::class, 'oaEntityOf'], static::class)
                ?? \OaGen\unknown('the entity of the repository is not known');
        }

        public static function oaEntityOf(string $repository): ?string
        {
            $sign = \OaGen\Support\baseName($repository);
            $candidates = $repository === self::class
                ? []
                : \OaGen\Symfony\classesMentioning(["$sign::class", "$sign\""]);
            foreach ($candidates as $class) {
                if ((Mapping::entity($class)['repository'] ?? null) === $repository) {
                    return $class;
                }
            }

            return null;
        }

        protected function getEntityName(): mixed
        {
            return $this->getClassName();
        }

        protected function getEntityManager(): EntityManager {}

        public function find(mixed $id, mixed ...$locking): mixed
        {
            $class = $this->getClassName();
            if (isConstant($class)) {
                self::oaCompare($class, [Mapping::idOf($class) => $id]);
            }

            return either(assume($class), null);
        }

        public function findOneBy(array $criteria, ?array $orderBy = null): mixed
        {
            return either(\OaGen\anyValue(self::findBy($criteria)), null);
        }

        public function findBy(array $criteria, ?array $orderBy = null, ?int $limit = null, ?int $offset = null): array
        {
            self::oaCompare($this->getClassName(), $criteria);

            return listOf(assume($this->getClassName()));
        }

        public function findAll(): array
        {
            return self::findBy([]);
        }

        public function count(array $criteria = []): int {}

        public function matching(mixed $criteria): mixed
        {
            return new \Doctrine\Common\Collections\ArrayCollection(self::findBy([]));
        }

        public function createQueryBuilder(string $alias, ?string $indexBy = null): QueryBuilder
        {
            return (new QueryBuilder())->select($alias)->from($this->getClassName(), $alias, $indexBy);
        }

        public function __call(string $method, array $arguments): mixed
        {
            return match (true) {
                str_starts_with($method, 'findOneBy') => self::findOneBy(
                    [lcfirst(substr($method, 9)) => $arguments[0]]
                ),
                str_starts_with($method, 'findBy') => self::findBy([lcfirst(substr($method, 6)) => $arguments[0]]),
                str_starts_with($method, 'countBy') => \OaGen\anyInt(),
                default => \OaGen\unknown("the repository has no method `$method`"),
            };
        }

        /** Input that is looked up in a column is of that column's type. */
        private static function oaCompare(mixed $class, mixed $criteria): void
        {
            foreach (isConstant($class) && \OaGen\isKnown($criteria) ? $criteria : [] as $name => $value) {
                if (\OaGen\inputPath($value) !== null && isConstant($name)) {
                    $column = \OaGen\withoutNull(Mapping::value($class, $name));
                    $isRelation = \OaGen\Support\surely(is_object($column)) && Mapping::isEntity($column::class);
                    $column = $isRelation ? Mapping::anyId($column::class) : $column;
                    \OaGen\Support\surely(is_int($column)) && (int) $value;
                    \OaGen\Support\surely(is_string($column)) && (string) $value;
                }
            }
        }
    }

    class UnexpectedResultException extends \Exception {}

    class NoResultException extends UnexpectedResultException {}

    class NonUniqueResultException extends UnexpectedResultException {}

    class EntityNotFoundException extends \Exception {}
}

namespace Doctrine\DBAL {
    class Connection
    {
        public function transactional(\Closure $func): mixed
        {
            return $func($this);
        }

        /** @return list<array<string, mixed>> */
        public function fetchAllAssociative(string $query, array $params = [], array $types = []): array {}

        /** @return array<string, mixed>|false */
        public function fetchAssociative(string $query, array $params = [], array $types = []): array|false {}

        /** @return list<mixed> */
        public function fetchFirstColumn(string $query, array $params = [], array $types = []): array {}

        public function executeStatement(string $sql, array $params = [], array $types = []): int {}
    }
}

namespace Doctrine\DBAL\Types {
    final class Types
    {
        const ARRAY = 'array';
        const ASCII_STRING = 'ascii_string';
        const BIGINT = 'bigint';
        const BINARY = 'binary';
        const BLOB = 'blob';
        const BOOLEAN = 'boolean';
        const DATE_MUTABLE = 'date';
        const DATE_IMMUTABLE = 'date_immutable';
        const DATEINTERVAL = 'dateinterval';
        const DATETIME_MUTABLE = 'datetime';
        const DATETIME_IMMUTABLE = 'datetime_immutable';
        const DATETIMETZ_MUTABLE = 'datetimetz';
        const DATETIMETZ_IMMUTABLE = 'datetimetz_immutable';
        const DECIMAL = 'decimal';
        const ENUM = 'enum';
        const FLOAT = 'float';
        const GUID = 'guid';
        const INTEGER = 'integer';
        const JSON = 'json';
        const JSONB = 'jsonb';
        const SIMPLE_ARRAY = 'simple_array';
        const SMALLFLOAT = 'smallfloat';
        const SMALLINT = 'smallint';
        const STRING = 'string';
        const TEXT = 'text';
        const TIME_MUTABLE = 'time';
        const TIME_IMMUTABLE = 'time_immutable';
    }
}

namespace Symfony\Bridge\Doctrine\Types {
    final class UuidType
    {
        const NAME = 'uuid';
    }

    final class UlidType
    {
        const NAME = 'ulid';
    }
}

namespace Gedmo\Timestampable\Traits {
    use Doctrine\ORM\Mapping\Column;

    trait TimestampableEntity
    {
        #[Column(type: 'datetime')]
        protected $createdAt;

        #[Column(type: 'datetime')]
        protected $updatedAt;

        public function getCreatedAt(): \DateTime {}

        public function getUpdatedAt(): \DateTime {}
    }
}
