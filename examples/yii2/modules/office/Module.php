<?php

namespace app\modules\office;

/** @description Figures for the treasurer. */
class Module extends \yii\base\Module
{
}
