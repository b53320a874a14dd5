<?php

namespace app\modules\v1\controllers;

use app\models\Plot;
use Yii;
use yii\filters\auth\HttpBearerAuth;
use yii\rest\ActiveController;
use yii\web\ConflictHttpException;
use yii\web\NotFoundHttpException;

class PlotController extends ActiveController
{
    public $modelClass = Plot::class;
    public $serializer = ['class' => \yii\rest\Serializer::class, 'collectionEnvelope' => 'plots'];

    public function behaviors(): array
    {
        $authenticator = ['class' => HttpBearerAuth::class, 'except' => ['index', 'view', 'options']];

        return ['authenticator' => $authenticator] + parent::behaviors();
    }

    /** Take over a free plot. */
    public function actionClaim(int $id): Plot
    {
        $plot = Plot::findOne($id) ?? throw new NotFoundHttpException('There is no such plot.');
        if ($plot->tenant_id !== null) {
            throw new ConflictHttpException('The plot is taken.');
        }
        $plot->updateAttributes(['tenant_id' => Yii::$app->user->id]);

        return $plot;
    }
}
