<?php

declare(strict_types=1);

namespace Office\Http;

use RuntimeException;

final class Refusal extends RuntimeException
{
    public function __construct(public readonly int $status, string $message)
    {
        parent::__construct($message);
    }
}
