<?php

declare(strict_types=1);

namespace OaGen\Testing\Tests\Support;

use PHPUnit\Framework\Assert;
use PHPUnit\Framework\ExpectationFailedException;

final class Notes
{
    public const DOCUMENT = __DIR__ . '/notes.yaml';

    /** The note 13 has an id of the wrong type. */
    public static function find(int $id): array
    {
        return ['id' => $id === 13 ? '13' : $id, 'title' => 'Milk'];
    }

    public static function assertFails(string $expected, callable $test): void
    {
        try {
            $test();
        } catch (ExpectationFailedException $failure) {
            Assert::assertStringContainsString($expected, $failure->getMessage());

            return;
        }
        Assert::fail("Expected a failure with: {$expected}");
    }
}
