<?php

namespace app\models;

use yii\db\ActiveQuery;
use yii\db\ActiveRecord;

class Plot extends ActiveRecord
{
    public function rules(): array
    {
        return [
            [['label', 'square_metres'], 'required'],
            ['label', 'string', 'max' => 8],
            ['square_metres', 'integer', 'min' => 10, 'max' => 500],
            ['soil', 'in', 'range' => ['clay', 'loam', 'sand']],
        ];
    }

    public function fields(): array
    {
        return [
            'id',
            'label',
            'area' => 'square_metres',
            'soil',
            'is_free' => fn (self $plot): bool => $plot->tenant_id === null,
        ];
    }

    public function extraFields(): array
    {
        return ['tenant'];
    }

    public function getTenant(): ActiveQuery
    {
        return $this->hasOne(Tenant::class, ['id' => 'tenant_id']);
    }
}
