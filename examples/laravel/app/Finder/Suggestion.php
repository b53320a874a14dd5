<?php

declare(strict_types=1);

namespace App\Finder;

/** A tea that suits the wishes. */
final class Suggestion
{
    /** @var string[] The wished-for flavours. */
    public array $flavours = [];

    public function __construct(
        public readonly int $teaId,
        public readonly string $name,
        /** In euros. */
        public readonly float $pricePerBrew,
    ) {
    }
}
