<?php

namespace App\Input;

use Symfony\Component\Validator\Constraints as Assert;

final readonly class Page
{
    public function __construct(
        #[Assert\Range(min: 1, max: 100)]
        public int $limit = 25,
        #[Assert\PositiveOrZero]
        public int $offset = 0,
    ) {
    }
}
