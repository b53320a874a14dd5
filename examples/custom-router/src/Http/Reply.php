<?php

declare(strict_types=1);

namespace Office\Http;

final class Reply
{
    public function __construct(public readonly mixed $data, public readonly int $status = 200)
    {
    }
}
