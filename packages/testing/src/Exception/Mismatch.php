<?php

declare(strict_types=1);

namespace OaGen\Testing\Exception;

use OaGen\Testing\Verdict;

/** A message differs from the document. The exception's code is the HTTP status that suits the first finding. */
abstract class Mismatch extends OpenApiException
{
    final public function __construct(string $subject, public readonly Verdict $verdict)
    {
        $status = $verdict->findings[0]->status ?? 500;
        parent::__construct("{$subject} does not match the OpenAPI document:\n{$verdict}", $status);
    }
}
