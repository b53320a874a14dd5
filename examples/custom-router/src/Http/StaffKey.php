<?php

declare(strict_types=1);

namespace Office\Http;

final class StaffKey
{
    public function __invoke(): void
    {
        $key = getenv('STAFF_KEY');
        if (!$key || !hash_equals($key, $_SERVER['HTTP_X_STAFF_KEY'] ?? '')) {
            throw new Refusal(401, 'This is for staff only.');
        }
    }
}
