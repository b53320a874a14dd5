<?php

namespace yii\data;

use Yii;
use yii\base\{BaseObject, Component, Model};
use yii\db\ActiveQuery;

use function OaGen\{anyInt, anyString, anyValue, inputPath, isConstant, isKnown, listOf, mapOf, optional, unknown};
use function OaGen\Http\field;
use function OaGen\Support\surely;
use function OaGen\Yii\inputIn;

/** What reads its state from `$params`, or else from the query. */
trait OaReadsParams
{
    public $params = null;

    private function oaDeclare(mixed $name, mixed $like, array $keywords): void
    {
        $place = inputPath(inputIn($this->params ?? Yii::$app->getRequest()->getQueryParams()));
        if (
            $place !== null
            && isConstant($name)
            && $name
            && !array_key_exists($name, Yii::$app->getRequest()->oaRouteParams())
        ) {
            field($place[0], [...$place[1], $name], $like, $keywords);
        }
    }
}

class Pagination extends BaseObject implements \yii\web\Linkable
{
    use OaReadsParams;

    const LINK_NEXT = 'next';
    const LINK_PREV = 'prev';
    const LINK_FIRST = 'first';
    const LINK_LAST = 'last';

    public $pageParam = 'page';
    public $pageSizeParam = 'per-page';
    public $forcePageParam = true;
    public $route = null;
    public $urlManager = null;
    public $validatePage = true;
    public $totalCount = 0;
    public $defaultPageSize = 20;
    public $pageSizeLimit = [1, 50];
    private $oaHasPage = false;
    private $oaHasPageSize = false;

    public function setPage(mixed $value): void
    {
        $this->oaHasPage = !surely($value === null);
        \OaGen\Eloquent\counted($value);
    }

    public function setPageSize(mixed $value): void
    {
        $this->oaHasPageSize = !surely($value === null);
        \OaGen\Eloquent\counted($value);
    }

    public function getPage(): int
    {
        if (!$this->oaHasPage) {
            $this->oaDeclare(
                $this->pageParam,
                anyInt(),
                ['description' => 'The page, counted from 1.', 'default' => 1]
            );
        }

        return anyInt();
    }

    public function getPageSize(): int
    {
        if (!$this->oaHasPageSize && isset($this->pageSizeLimit[0], $this->pageSizeLimit[1])) {
            [$least, $most] = $this->pageSizeLimit;
            $text = "Items on a page. Any number is taken to lie between $least and $most.";
            $this->oaDeclare(
                $this->pageSizeParam,
                anyInt(),
                ['description' => $text, 'default' => $this->defaultPageSize]
            );
        }

        return anyInt();
    }

    public function getOffset(): int
    {
        return $this->getPage() * $this->getPageSize();
    }

    public function getLimit(): int
    {
        return $this->getPageSize();
    }

    public function getPageCount(): int {}

    public function createUrl(int $page): string {}

    public function getLinks(bool $absolute = false): array
    {
        return ['self' => anyString()] + optional(array_fill_keys(['first', 'last', 'prev', 'next'], anyString()));
    }
}

class Sort extends BaseObject
{
    use OaReadsParams;

    public $enableMultiSort = false;
    public $attributes = [];
    public $sortParam = 'sort';
    public $defaultOrder = null;
    public $separator = ',';

    public function getOrders(): array
    {
        if (!surely(empty($this->attributes))) {
            $text = $this->enableMultiSort
                ? "The attributes to sort by, separated by `$this->separator`."
                : 'The attribute to sort by.';
            $this->oaDeclare(
                $this->sortParam,
                anyString(),
                ['description' => "$text A leading `-` turns the order round."]
            );
        }

        return mapOf(anyInt());
    }

    public function getAttributeOrders(): array
    {
        return $this->getOrders();
    }
}

interface DataProviderInterface {}

abstract class BaseDataProvider extends Component implements DataProviderInterface
{
    public $id = null;
    private $oaPagination = [];
    private $oaSort = [];
    private $oaModels = null;

    public function prepare(bool $forcePrepare = false): void
    {
        if (!surely(is_array($this->oaModels))) {
            $pagination = $this->getPagination();
            if ($pagination !== false) {
                $pagination->totalCount = anyInt();
                $pagination->getOffset();
            }
            ($this->getSort() ?: null)?->getOrders();
            $this->oaModels = $this->prepareModels();
        }
    }

    public function getModels(): array
    {
        $this->prepare();

        return $this->oaModels;
    }

    public function setModels(array $models): void
    {
        $this->prepare();
        $this->oaModels = $models;
    }

    public function getPagination(): mixed
    {
        return $this->oaPagination = $this->oaMade($this->oaPagination, Pagination::class);
    }

    public function setPagination(mixed $value): void
    {
        $this->oaPagination = $value;
    }

    public function getSort(): mixed
    {
        return $this->oaSort = $this->oaMade($this->oaSort, Sort::class);
    }

    public function setSort(mixed $value): void
    {
        $this->oaSort = $value;
    }

    private function oaMade(mixed $value, string $class): mixed
    {
        $value = isKnown($value) ? $value : [];

        return is_array($value) ? Yii::createObject($value + ['class' => $class]) : $value;
    }

    public function getCount(): int {}

    public function getTotalCount(): int {}

    public function setTotalCount(int $value): void {}

    public function getKeys(): array {}

    public function refresh(): void
    {
        $this->oaModels = null;
    }
}

class ActiveDataProvider extends BaseDataProvider
{
    public $query = null;
    public $key = null;
    public $db = null;

    public function getSort(): mixed
    {
        $sort = parent::getSort();
        if ($sort !== false && empty($sort->attributes) && surely($this->query instanceof ActiveQuery)) {
            $sort->attributes = mapOf(mapOf(anyInt()));
        }

        return $sort;
    }

    protected function prepareModels(): array
    {
        return isKnown($this->query) ? $this->query->all() : listOf($this->query);
    }
}

class ArrayDataProvider extends BaseDataProvider
{
    public $allModels = [];
    public $key = null;
    public $modelClass = null;

    protected function prepareModels(): array
    {
        return $this->allModels === [] ? [] : listOf(anyValue($this->allModels));
    }
}

class SqlDataProvider extends BaseDataProvider
{
    public $sql = null;
    public $params = [];

    protected function prepareModels(): array
    {
        return Yii::$app->getDb()->createCommand($this->sql)->queryAll();
    }
}

class DataFilter extends Model
{
    public $filterAttributeName = 'filter';
    public $searchModel = null;
    public $attributeMap = [];

    public function load(mixed $data, ?string $formName = null): bool
    {
        [$source, $path] = inputPath(inputIn($data)) ?? [null, []];
        if ($source !== null) {
            $like = mapOf(unknown('a condition is a value, or a map of operators'));
            field(
                $source,
                [...$path, $this->filterAttributeName],
                (object) $like,
                ['description' => 'Conditions by attribute.']
            );
        }

        return \OaGen\anyBool();
    }

    public function rules(): array
    {
        return [[[], 'required']];
    }

    public function build(bool $runValidation = true): mixed
    {
        return $runValidation && !$this->validate() ? false : mapOf(unknown('it is a condition of the filter'));
    }
}

class ActiveDataFilter extends DataFilter {}
