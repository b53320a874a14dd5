<?php

declare(strict_types=1);

namespace OaGen\Testing\PHPUnit;

use OaGen\Testing\Har\Entry;
use OaGen\Testing\Options;
use OaGen\Testing\Verdict;
use OaGen\Testing\Verifier;
use PHPUnit\Framework\Constraint\Constraint;

/** Holds for an {@see Entry} in which the verifier finds nothing wrong. */
final class MatchesOpenApi extends Constraint
{
    private ?Verdict $verdict = null;

    public function __construct(private readonly Verifier $verifier, private readonly Options $options = new Options())
    {
    }

    public function toString(): string
    {
        return 'matches the OpenAPI document';
    }

    protected function matches(mixed $other): bool
    {
        $this->verdict = $other instanceof Entry ? $this->verifier->check($other, $this->options) : null;

        return $this->verdict?->passed() ?? false;
    }

    protected function failureDescription(mixed $other): string
    {
        return ($other instanceof Entry ? (string) $other : get_debug_type($other)) . ' ' . $this->toString();
    }

    protected function additionalFailureDescription(mixed $other): string
    {
        return (string) $this->verdict;
    }
}
