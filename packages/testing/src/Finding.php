<?php

declare(strict_types=1);

namespace OaGen\Testing;

/**
 * One way in which a message differs from the document.
 *
 * @phpstan-type Fields array{
 *     code: string, in: string, at: string, text: string, status: int, pointer: string, file: string, line: int|null
 * }
 */
final class Finding implements \Stringable
{
    /** Such as `unknown-path` or `invalid-body`. */
    public readonly string $code;
    /** `request` or `response`. */
    public readonly string $in;
    /** A JSON pointer into the body or the parameter. */
    public readonly string $at;
    public readonly string $message;
    /** The HTTP status that suits it. */
    public readonly int $status;
    /** A JSON pointer to the rule, in `$file`. */
    public readonly string $pointer;
    public readonly string $file;
    public readonly ?int $line;

    /** @param Fields $fields */
    public function __construct(array $fields)
    {
        $this->code = $fields['code'];
        $this->in = $fields['in'];
        $this->at = $fields['at'];
        $this->message = $fields['text'];
        $this->status = $fields['status'];
        $this->pointer = $fields['pointer'];
        $this->file = $fields['file'];
        $this->line = $fields['line'];
    }

    public function __toString(): string
    {
        return sprintf("%s\n    %s:%d #%s", $this->message, $this->file, $this->line ?? 1, $this->pointer);
    }
}
