<?php

namespace app\modules\office\controllers;

use app\models\Plot;
use yii\filters\auth\HttpHeaderAuth;
use yii\rest\Controller;

class RentController extends Controller
{
    private const PENCE_PER_SQUARE_METRE = 40;

    public function behaviors(): array
    {
        return ['authenticator' => ['class' => HttpHeaderAuth::class, 'header' => 'X-Office-Key']]
            + parent::behaviors();
    }

    /**
     * Add up a year's rent.
     *
     * @param string|null $soil Count only the plots with this soil.
     */
    public function actionTotal(int $year, ?string $soil = null): array
    {
        $rented = Plot::find()->where(['not', ['tenant_id' => null]])->andFilterWhere(['soil' => $soil]);

        return [
            'year' => $year,
            'plots' => (int) $rented->count(),
            'pence' => (int) $rented->sum('square_metres') * self::PENCE_PER_SQUARE_METRE,
        ];
    }
}
