<?php

namespace yii\rest;

use Yii;
use yii\base\{Action as BaseAction, Model};
use yii\data\ActiveDataProvider;
use yii\filters\{ContentNegotiator, RateLimiter, VerbFilter};
use yii\filters\auth\CompositeAuth;
use yii\web\NotFoundHttpException;

use function OaGen\anyString;

class Controller extends \yii\web\Controller
{
    public $serializer = Serializer::class;
    public $enableCsrfValidation = false;

    public function behaviors(): array
    {
        $formats = ['application/json' => 'json', 'application/xml' => 'xml'];

        return [
            'contentNegotiator' => ['class' => ContentNegotiator::class, 'formats' => $formats],
            'verbFilter' => ['class' => VerbFilter::class, 'actions' => $this->verbs()],
            'authenticator' => ['class' => CompositeAuth::class],
            'rateLimiter' => ['class' => RateLimiter::class],
        ];
    }

    public function afterAction(BaseAction $action, mixed $result): mixed
    {
        return $this->serializeData(parent::afterAction($action, $result));
    }

    protected function verbs(): array
    {
        return [];
    }

    protected function serializeData(mixed $data): mixed
    {
        return Yii::createObject($this->serializer)->serialize($data);
    }
}

class ActiveController extends Controller
{
    public $modelClass = null;
    public $updateScenario = Model::SCENARIO_DEFAULT;
    public $createScenario = Model::SCENARIO_DEFAULT;

    /** Without a model, as in a base class of the project, Yii refuses every request. */
    public function init(): void
    {
        if ($this->modelClass === null) {
            throw new \yii\base\InvalidConfigException();
        }
    }

    public function actions(): array
    {
        $common = ['modelClass' => $this->modelClass, 'checkAccess' => [$this, 'checkAccess']];

        return [
            'index' => ['class' => IndexAction::class] + $common,
            'view' => ['class' => ViewAction::class] + $common,
            'create' => ['class' => CreateAction::class, 'scenario' => $this->createScenario] + $common,
            'update' => ['class' => UpdateAction::class, 'scenario' => $this->updateScenario] + $common,
            'delete' => ['class' => DeleteAction::class] + $common,
            'options' => ['class' => OptionsAction::class],
        ];
    }

    protected function verbs(): array
    {
        $reads = ['GET', 'HEAD'];

        return [
            'index' => $reads,
            'view' => $reads,
            'create' => ['POST'],
            'update' => ['PUT', 'PATCH'],
            'delete' => ['DELETE'],
        ];
    }

    public function checkAccess(string $action, mixed $model = null, array $params = []): void {}
}

class Action extends BaseAction
{
    public $modelClass = null;
    public $findModel = null;
    public $checkAccess = null;

    public function findModel(mixed $id): mixed
    {
        if ($this->findModel !== null) {
            return ($this->findModel)($id, $this);
        }
        $key = \OaGen\Support\surely(count($this->modelClass::primaryKey()) > 1) ? [(string) $id] : $id;

        return $this->modelClass::findOne($key) ?? throw new NotFoundHttpException(anyString());
    }

    protected function oaChecked(mixed ...$model): mixed
    {
        if ($this->checkAccess) {
            ($this->checkAccess)($this->id, ...$model);
        }

        return $model[0] ?? null;
    }
}

class IndexAction extends Action
{
    public $prepareDataProvider = null;
    public $prepareSearchQuery = null;
    public $dataFilter = null;
    public $pagination = [];
    public $sort = [];

    public function run(): mixed
    {
        $this->oaChecked();

        return $this->prepareDataProvider();
    }

    protected function prepareDataProvider(): mixed
    {
        [$params, $filter] = [Yii::$app->getRequest()->getQueryParams(), null];
        if ($this->dataFilter !== null) {
            $this->dataFilter = Yii::createObject($this->dataFilter);
            $this->dataFilter->load($params);
            if (!$this->dataFilter->validate()) {
                return $this->dataFilter;
            }
            $filter = $this->dataFilter->build(false);
        }
        if ($this->prepareDataProvider !== null) {
            return ($this->prepareDataProvider)($this, $filter);
        }
        $query = $this->modelClass::find();
        $query = $this->prepareSearchQuery === null ? $query : ($this->prepareSearchQuery)($query, $params);
        $settings = ['query' => $query, 'pagination' => $this->pagination, 'sort' => $this->sort];

        return Yii::createObject(['class' => ActiveDataProvider::class] + $settings);
    }
}

class ViewAction extends Action
{
    public function run(mixed $id): mixed
    {
        return $this->oaChecked($this->findModel($id));
    }
}

class CreateAction extends Action
{
    public $scenario = Model::SCENARIO_DEFAULT;
    public $viewAction = 'view';

    public function run(): mixed
    {
        $this->oaChecked();
        $model = new $this->modelClass(['scenario' => $this->scenario]);
        $model->load(Yii::$app->getRequest()->getBodyParams(), '');
        if (!$model->save()) {
            $model->addError('');

            return $model;
        }
        Yii::$app->getResponse()->setStatusCode(201)->getHeaders()->set('Location', anyString('uri'));

        return $model;
    }
}

class UpdateAction extends Action
{
    public $scenario = Model::SCENARIO_DEFAULT;

    public function run(mixed $id): mixed
    {
        $model = $this->oaChecked($this->findModel($id));
        $model->setScenario($this->scenario);
        $model->load(Yii::$app->getRequest()->getBodyParams(), '');
        $model->save();

        return $model;
    }
}

class DeleteAction extends Action
{
    public function run(mixed $id): void
    {
        $this->oaChecked($this->findModel($id))->delete();
        Yii::$app->getResponse()->setStatusCode(204);
    }
}

class OptionsAction extends BaseAction
{
    public $collectionOptions = [];
    public $resourceOptions = [];

    public function run(?string $id = null): void
    {
        \OaGen\Yii\doing('OPTIONS');
        $response = Yii::$app->getResponse();
        $response->setStatusCode(Yii::$app->getRequest()->getIsOptions() ? 200 : 405);
        $response->getHeaders()->set('Allow', anyString());
    }
}
