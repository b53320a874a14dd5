<?php

namespace yii\rest;

use Yii;
use yii\base\{Arrayable, Component, Model};
use yii\data\{DataProviderInterface, Pagination};
use yii\web\Link;

use function OaGen\{anyInt, anyString, eachCase, isKnown, label, listOf};
use function OaGen\Http\field;
use function OaGen\Support\{mapEach, surely};
use function OaGen\Yii\isPlain;

class Serializer extends Component
{
    public $fieldsParam = 'fields';
    public $expandParam = 'expand';
    public $totalCountHeader = 'X-Pagination-Total-Count';
    public $pageCountHeader = 'X-Pagination-Page-Count';
    public $currentPageHeader = 'X-Pagination-Current-Page';
    public $perPageHeader = 'X-Pagination-Per-Page';
    public $collectionEnvelope = null;
    public $linksEnvelope = '_links';
    public $metaEnvelope = '_meta';
    public $request = null;
    public $response = null;
    public $preserveKeys = false;

    public function init(): void
    {
        $this->request ??= Yii::$app->getRequest();
        $this->response ??= Yii::$app->getResponse();
    }

    public function serialize(mixed $data): mixed
    {
        return isPlain($data) ? $data : eachCase($data, fn (mixed $one): mixed => match (true) {
            isPlain($one) => $one,
            is_array($one) => mapEach($one, fn (mixed $inner): mixed => $this->serialize($inner)),
            $one instanceof Model && surely($one->hasErrors()) => $this->serializeModelErrors($one),
            $one instanceof Arrayable => $this->serializeModel($one),
            $one instanceof DataProviderInterface => $this->serializeDataProvider($one),
            default => $one,
        });
    }

    protected function getRequestedFields(): array
    {
        return [[], listOf(anyString())];
    }

    protected function serializeModel(Arrayable $model): mixed
    {
        $text = 'The fields to give, separated by commas. Without it, all are given.';
        field('query', [$this->fieldsParam], anyString(), ['description' => $text]);
        if ($model->extraFields() !== []) {
            $text = 'Further fields to give, separated by commas.';
            field('query', [$this->expandParam], anyString(), ['description' => $text]);
        }

        return label($model->toArray(...$this->getRequestedFields()), get_class($model));
    }

    protected function serializeModels(array $models): array
    {
        return mapEach($models, fn (mixed $model): mixed => eachCase($model, function (mixed $one): mixed {
            return isKnown($one) && $one instanceof Arrayable ? $this->serializeModel($one) : $one;
        }));
    }

    protected function serializeModelErrors(Model $model): mixed
    {
        $this->response->setStatusCode(422);

        return listOf(label(['field' => anyString(), 'message' => anyString()], 'FieldError'));
    }

    protected function serializeDataProvider(DataProviderInterface $dataProvider): mixed
    {
        \OaGen\Yii\doing('list');
        $models = $dataProvider->getModels();
        $models = $this->serializeModels($this->preserveKeys ? $models : array_values($models));
        $pagination = $dataProvider->getPagination();
        if ($pagination !== false) {
            $this->addPaginationHeaders($pagination);
        }
        if ($this->collectionEnvelope === null) {
            return $models;
        }

        return [$this->collectionEnvelope => $models]
            + ($pagination === false ? [] : $this->serializePagination($pagination));
    }

    protected function serializePagination(Pagination $pagination): array
    {
        $meta = ['totalCount' => anyInt(), 'pageCount' => anyInt(), 'currentPage' => anyInt(), 'perPage' => anyInt()];

        return [
            $this->linksEnvelope => label(Link::serialize($pagination->getLinks(true)), 'PageLinks'),
            $this->metaEnvelope => label($meta, 'PageMeta'),
        ];
    }

    protected function addPaginationHeaders(Pagination $pagination): void
    {
        $headers = $this->response->getHeaders()->set('Link', anyString());
        $pageHeaders = [
            $this->totalCountHeader, $this->pageCountHeader, $this->currentPageHeader, $this->perPageHeader,
        ];
        foreach ($pageHeaders as $name) {
            $headers->set($name, anyInt());
        }
    }
}
