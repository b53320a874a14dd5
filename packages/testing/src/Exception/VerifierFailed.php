<?php

declare(strict_types=1);

namespace OaGen\Testing\Exception;

/** Nothing was checked: oa-gen could not be run, or could not read the document. */
final class VerifierFailed extends OpenApiException
{
}
