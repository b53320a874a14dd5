<?php

namespace sizeg\jwt {
    class JwtHttpBearerAuth extends \yii\filters\auth\HttpBearerAuth {}
}

namespace bizley\jwt {
    class JwtHttpBearerAuth extends \yii\filters\auth\HttpBearerAuth {}
}

namespace kaabar\jwt {
    class JwtHttpBearerAuth extends \yii\filters\auth\HttpBearerAuth {}
}

namespace filsh\yii2\oauth2server\filters\auth {
    class CompositeAuth extends \yii\filters\auth\CompositeAuth {}
}

namespace mdm\admin\components {
    class AccessControl extends \yii\base\ActionFilter
    {
        public $allowActions = [];

        public function beforeAction(\yii\base\Action $action): bool
        {
            if (!$this->oaNames($this->allowActions, $action)) {
                \OaGen\mayThrow(new \yii\web\ForbiddenHttpException(\OaGen\anyString()));
            }

            return true;
        }
    }
}
