<?php

namespace app\models;

use yii\db\ActiveRecord;
use yii\web\IdentityInterface;

class Tenant extends ActiveRecord implements IdentityInterface
{
    public static function findIdentity(mixed $id): ?self
    {
        return self::findOne($id);
    }

    public static function findIdentityByAccessToken(mixed $token, mixed $type = null): ?self
    {
        return self::findOne(['token' => $token]);
    }

    public function getId(): int
    {
        return $this->id;
    }

    public function getAuthKey(): ?string
    {
        return null;
    }

    public function validateAuthKey(mixed $authKey): bool
    {
        return false;
    }

    public function fields(): array
    {
        return ['id', 'name'];
    }
}
