<?php

declare(strict_types=1);

namespace OaGen\Testing;

final class Verdict implements \Stringable
{
    /**
     * @param string|null $operation Such as `GET /users/{id}`.
     * @param list<Finding> $findings Root causes first.
     */
    public function __construct(public readonly ?string $operation, public readonly array $findings)
    {
    }

    public function passed(): bool
    {
        return $this->findings === [];
    }

    public function __toString(): string
    {
        return implode("\n", array_map(static fn (Finding $finding): string => "  {$finding}", $this->findings));
    }
}
