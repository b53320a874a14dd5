<?php

declare(strict_types=1);

namespace OaGen\Testing\Exception;

final class InvalidRequest extends Mismatch
{
}
