<?php

declare(strict_types=1);

namespace OaGen\Testing;

/** What to check. Each option is a flag of `oa-gen verify`. */
final class Options
{
    public function __construct(
        public readonly bool $responsesOnly = false,
        public readonly bool $ignoreUndocumentedPaths = false,
        public readonly bool $ignoreRefusedRequests = false,
        public readonly bool $ignoreCredentials = false,
        public readonly bool $undocumentedFields = false,
    ) {
    }

    public function withResponsesOnly(): self
    {
        return new self(
            true,
            $this->ignoreUndocumentedPaths,
            $this->ignoreRefusedRequests,
            $this->ignoreCredentials,
            $this->undocumentedFields,
        );
    }
}
