<?php

namespace app\modules\v1;

/** @description What tenants and the public can do. */
class Module extends \yii\base\Module
{
}
