<?php

// pagerfanta/pagerfanta, knplabs/knp-paginator-bundle and the pages of willdurand/hateoas.

namespace Pagerfanta {
    use function OaGen\{anyValue, listOf};

    interface PagerfantaInterface extends \IteratorAggregate, \Countable
    {
        const OA_IMPLEMENTATION = Pagerfanta::class;
    }

    class Pagerfanta implements PagerfantaInterface, \JsonSerializable
    {
        const OA_ELEMENTS = 'items';

        private $items;
        private $takesAnyPage = false;

        public function __construct(mixed $adapter)
        {
            $items = $adapter->getSlice(0, \OaGen\anyInt());
            $this->items = listOf(anyValue($items) ?? \OaGen\unknown('it is not known what the adapter gives'));
        }

        public function __assume(mixed $item = null): void
        {
            $this->items = listOf($item ?? \OaGen\unknown('the pager does not say of what'));
        }

        public static function createForCurrentPageWithMaxPerPage(
            mixed $adapter,
            int $currentPage,
            int $maxPerPage
        ): static {
            return (new static($adapter))->setMaxPerPage($maxPerPage)->setCurrentPage($currentPage);
        }

        public function setMaxPerPage(mixed $maxPerPage): static
        {
            if ((int) $maxPerPage < 1) {
                \OaGen\mayThrow(new Exception\LessThan1MaxPerPageException());
            }

            return $this;
        }

        public function setCurrentPage(mixed $currentPage): static
        {
            if ((int) $currentPage < 1) {
                \OaGen\mayThrow(new Exception\LessThan1CurrentPageException());
            }
            if ((int) $currentPage > 1 && !$this->takesAnyPage) {
                \OaGen\mayThrow(new Exception\OutOfRangeCurrentPageException());
            }

            return $this;
        }

        public function setNormalizeOutOfRangePages(bool $normalizeOutOfRangePages): static
        {
            $this->takesAnyPage = $this->takesAnyPage || $normalizeOutOfRangePages;

            return $this;
        }

        public function setAllowOutOfRangePages(bool $allowOutOfRangePages): static
        {
            return $this->setNormalizeOutOfRangePages($allowOutOfRangePages);
        }

        public function getCurrentPageResults(): array
        {
            return $this->items;
        }

        public function getIterator(): \ArrayIterator
        {
            return new \ArrayIterator($this->items);
        }

        public function jsonSerialize(): array
        {
            return $this->items;
        }

        /** The rest are its settings, and facts about the pages. */
        public function __call(string $method, array $arguments): mixed
        {
            return match (substr($method, 0, 3)) {
                'set' => $this,
                'get' => \OaGen\anyInt(),
                default => \OaGen\anyBool(),
            };
        }

        public function count(): int {}
    }
}

namespace Pagerfanta\Exception {
    class NotValidCurrentPageException extends \InvalidArgumentException {}

    class LessThan1CurrentPageException extends NotValidCurrentPageException {}

    class OutOfRangeCurrentPageException extends NotValidCurrentPageException {}

    class NotValidMaxPerPageException extends \InvalidArgumentException {}

    class LessThan1MaxPerPageException extends NotValidMaxPerPageException {}
}

namespace Pagerfanta\Adapter {
    class ArrayAdapter
    {
        public function __construct(protected mixed $items) {}

        public function getSlice(int $offset, int $length): mixed
        {
            return $this->items;
        }
    }

    class FixedAdapter extends ArrayAdapter
    {
        public function __construct(int $nbResults, protected mixed $items) {}
    }
}

namespace Pagerfanta\Doctrine\ORM {
    class QueryAdapter extends \Pagerfanta\Adapter\ArrayAdapter
    {
        public function __construct(mixed $query, mixed ...$options)
        {
            $this->items = new \Doctrine\ORM\Tools\Pagination\Paginator($query);
        }
    }
}

namespace Knp\Component\Pager {
    use Doctrine\ORM\{Query, QueryBuilder};

    interface PaginatorInterface
    {
        const OA_IMPLEMENTATION = Paginator::class;
    }

    class Paginator implements PaginatorInterface
    {
        public function paginate(mixed $target, mixed $page = 1, mixed $limit = null): Pagination\SlidingPagination
        {
            [(int) $page, (int) $limit];
            $isQuery = \OaGen\Support\surely($target instanceof Query || $target instanceof QueryBuilder);
            $items = $isQuery ? new \Doctrine\ORM\Tools\Pagination\Paginator($target) : $target;

            return new Pagination\SlidingPagination(\OaGen\listOf(\OaGen\anyValue($items)));
        }
    }
}

namespace Knp\Component\Pager\Pagination {
    interface PaginationInterface extends \Traversable, \Countable {}

    class SlidingPagination implements \IteratorAggregate, PaginationInterface
    {
        public function __construct(private array $items) {}

        public function getItems(): array
        {
            return $this->items;
        }

        public function getIterator(): array
        {
            return $this->items;
        }

        public function getCurrentPageNumber(): int {}

        public function getItemNumberPerPage(): int {}

        public function getTotalItemCount(): int {}

        public function getPageCount(): int {}

        public function count(): int {}
    }
}

namespace Hateoas\Representation {
    use function OaGen\{anyInt, anyString, optional};

    class CollectionRepresentation
    {
        public array $oaItems;

        public function __construct(mixed $resources)
        {
            $this->oaItems = iterator_to_array($resources);
        }
    }

    class PaginatedRepresentation
    {
        public array $oaData;

        public function __construct(CollectionRepresentation $inline, mixed ...$numbers)
        {
            $link = ['href' => anyString()];
            $links = ['self' => $link, 'first' => $link]
                + optional(['last' => $link, 'next' => $link, 'previous' => $link]);
            $this->oaData = array_fill_keys(['page', 'limit', 'pages', 'total'], anyInt())
                + ['_links' => $links, '_embedded' => ['items' => $inline->oaItems]];
        }
    }
}

namespace Hateoas\Representation\Factory {
    use Hateoas\Representation\{CollectionRepresentation, PaginatedRepresentation};

    class PagerfantaFactory
    {
        public function createRepresentation(mixed $pager, mixed $route, mixed $inline = null): PaginatedRepresentation
        {
            return new PaginatedRepresentation($inline ?? new CollectionRepresentation($pager));
        }
    }
}
