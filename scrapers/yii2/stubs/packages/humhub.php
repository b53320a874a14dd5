<?php

// The base classes of HumHub's modules, which are published without it.

namespace humhub\components {
    class Application extends \yii\web\Application {}
    class Module extends \yii\base\Module {}
    class Controller extends \yii\web\Controller {}
    class ActiveRecord extends \yii\db\ActiveRecord {}
    class Event extends \yii\base\Event {}
    class Migration extends \yii\db\Migration {}
}

namespace humhub\modules\admin\components {
    class Controller extends \humhub\components\Controller {}
}

namespace humhub\modules\content\components {
    class ContentContainerModule extends \humhub\components\Module {}
    class ContentContainerController extends \humhub\components\Controller {}
    class ContentActiveRecord extends \humhub\components\ActiveRecord {}
}
