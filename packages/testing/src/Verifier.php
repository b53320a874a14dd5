<?php

declare(strict_types=1);

namespace OaGen\Testing;

use OaGen\Testing\Exception\VerifierFailed;
use OaGen\Testing\Har\Entry;

/**
 * Checks exchanges against one document, through one `oa-gen verify` process that starts on first use.
 *
 * @phpstan-import-type Fields from Finding
 * @phpstan-type Coverage array{
 *     operations: int, exercisedOperations: int, statuses: int, exercisedStatuses: int,
 *     unexercised: list<array{operation: string, called: bool, statuses: list<string>}>
 * }
 */
final class Verifier
{
    /** @var array<string, self> */
    private static array $shared = [];

    private function __construct(private readonly Process $process)
    {
    }

    /**
     * The same arguments give the same verifier for as long as PHP runs.
     *
     * @param array<string, string> $formats Regular expressions by the names of formats, without delimiters.
     * @param string|null $binary By default `OA_GEN_BINARY`, the package's own binary, or `oa-gen` on the PATH.
     */
    public static function of(string $document, array $formats = [], ?string $binary = null): self
    {
        $command = $binary === null ? self::defaultCommand() : [$binary];
        array_push($command, 'verify', '--stream');
        foreach ($formats as $name => $pattern) {
            $command[] = "--custom-format={$name}={$pattern}";
        }
        array_push($command, '--', $document);

        return self::$shared[implode("\0", $command)] ??= new self(new Process($command));
    }

    /** @throws VerifierFailed */
    public function check(Entry $entry, Options $options = new Options()): Verdict
    {
        /** @var array{operation: string|null, findings: list<Fields>} $answer */
        $answer = $this->process->ask($entry->toJson(['_oaGen' => $options]));
        $findings = [];
        foreach ($answer['findings'] as $fields) {
            $findings[] = new Finding($fields);
        }

        return new Verdict($answer['operation'], $findings);
    }

    /**
     * What has been checked so far, and what has not.
     *
     * @return Coverage
     * @throws VerifierFailed
     */
    public function coverage(): array
    {
        /** @var Coverage */
        return $this->process->ask('"coverage"');
    }

    /** @return non-empty-list<string> */
    private static function defaultCommand(): array
    {
        $configured = getenv('OA_GEN_BINARY');
        if (is_string($configured) && $configured !== '') {
            return [$configured];
        }
        // These classes also come in the package that carries the binary.
        $launcher = dirname(__DIR__) . '/bin/oa-gen';

        return PHP_SAPI === 'cli' && is_file($launcher) ? [PHP_BINARY, $launcher] : ['oa-gen'];
    }
}
