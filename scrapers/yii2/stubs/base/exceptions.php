<?php

namespace yii\base {
    class Exception extends \Exception
    {
        public function getName(): string {}
    }

    class ErrorException extends \ErrorException
    {
        public function getName(): string {}
    }

    class ExitException extends \Exception {}
    class UserException extends Exception {}
    class InvalidConfigException extends Exception {}
    class InvalidRouteException extends UserException {}
    class NotSupportedException extends Exception {}
    class UnknownClassException extends Exception {}
    class UnknownPropertyException extends Exception {}
    class InvalidCallException extends \BadMethodCallException {}
    class InvalidParamException extends \BadMethodCallException {}
    class InvalidArgumentException extends InvalidParamException {}
    class InvalidValueException extends \UnexpectedValueException {}
    class UnknownMethodException extends \BadMethodCallException {}
}

namespace yii\db {
    class Exception extends \yii\base\Exception {}
    class IntegrityException extends Exception {}
    class StaleObjectException extends Exception {}
}

namespace yii\web {
    use Throwable;

    class HttpException extends \yii\base\UserException
    {
        public $statusCode = null;

        public function __construct(int $status, ?string $message = null, int $code = 0, ?Throwable $previous = null)
        {
            $this->statusCode = $status;
            parent::__construct($message ?? '', (int) $code, $previous);
        }
    }

    abstract class OaStatusException extends HttpException
    {
        public function __construct(?string $message = null, int $code = 0, ?Throwable $previous = null)
        {
            parent::__construct(static::OA_STATUS, $message, $code, $previous);
        }
    }

    class BadRequestHttpException extends OaStatusException
    {
        const OA_STATUS = 400;
    }

    class UnauthorizedHttpException extends OaStatusException
    {
        const OA_STATUS = 401;
    }

    class ForbiddenHttpException extends OaStatusException
    {
        const OA_STATUS = 403;
    }

    class NotFoundHttpException extends OaStatusException
    {
        const OA_STATUS = 404;
    }

    class MethodNotAllowedHttpException extends OaStatusException
    {
        const OA_STATUS = 405;
    }

    class NotAcceptableHttpException extends OaStatusException
    {
        const OA_STATUS = 406;
    }

    class ConflictHttpException extends OaStatusException
    {
        const OA_STATUS = 409;
    }

    class GoneHttpException extends OaStatusException
    {
        const OA_STATUS = 410;
    }

    class UnsupportedMediaTypeHttpException extends OaStatusException
    {
        const OA_STATUS = 415;
    }

    class RangeNotSatisfiableHttpException extends OaStatusException
    {
        const OA_STATUS = 416;
    }

    class UnprocessableEntityHttpException extends OaStatusException
    {
        const OA_STATUS = 422;
    }

    class TooManyRequestsHttpException extends OaStatusException
    {
        const OA_STATUS = 429;
    }

    class ServerErrorHttpException extends OaStatusException
    {
        const OA_STATUS = 500;
    }
}
