<?php

declare(strict_types=1);

namespace OaGen\Testing\Exception;

/** Every exception of this package extends this one. */
abstract class OpenApiException extends \RuntimeException
{
}
