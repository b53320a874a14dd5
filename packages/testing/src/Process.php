<?php

declare(strict_types=1);

namespace OaGen\Testing;

use OaGen\Testing\Exception\VerifierFailed;

/**
 * A child process that answers each line with a line of JSON. It ends when its input closes, which is when PHP does.
 *
 * @internal
 */
final class Process
{
    private const PROTOCOL = 1;

    /** @var array{process: resource, input: resource, output: resource, errors: resource}|null */
    private ?array $running = null;
    /** A forked worker must not share its parent's pipes. */
    private int|false $owner = false;

    /** @param list<string> $command */
    public function __construct(private readonly array $command)
    {
    }

    /**
     * @return array<array-key, mixed>
     * @throws VerifierFailed
     */
    public function ask(string $line): array
    {
        $running = ($this->owner === getmypid() ? $this->running : null) ?? $this->start();
        // A failure to write shows as a missing answer, with the process's own reason.
        @fwrite($running['input'], "{$line}\n");
        $answer = $this->read($running);
        if (is_string($answer['error'] ?? null)) {
            throw new VerifierFailed($answer['error']);
        }

        return $answer;
    }

    /**
     * @return array{process: resource, input: resource, output: resource, errors: resource}
     * @throws VerifierFailed
     */
    private function start(): array
    {
        $pipes = [];
        // A file, since a pipe that nobody reads would fill up and block the process.
        $errors = tmpfile();
        if ($errors === false) {
            throw new VerifierFailed('Cannot create a file in ' . sys_get_temp_dir());
        }
        $process = @proc_open($this->command, [['pipe', 'r'], ['pipe', 'w'], $errors], $pipes);
        if ($process === false || !isset($pipes[0], $pipes[1])) {
            throw $this->notFound();
        }
        $running = ['process' => $process, 'input' => $pipes[0], 'output' => $pipes[1], 'errors' => $errors];
        if (($this->read($running)['protocol'] ?? null) !== self::PROTOCOL) {
            throw new VerifierFailed('oa-gen and this package are of different versions; update the older one.');
        }
        $this->owner = getmypid();

        return $this->running = $running;
    }

    /**
     * @param array{process: resource, input: resource, output: resource, errors: resource} $running
     * @return array<array-key, mixed>
     * @throws VerifierFailed
     */
    private function read(array $running): array
    {
        $line = fgets($running['output']);
        /** @var array<array-key, mixed>|scalar|null $answer */
        $answer = $line === false ? null : json_decode($line, true);
        if (is_array($answer)) {
            return $answer;
        }
        $this->running = null;
        $status = proc_close($running['process']);
        rewind($running['errors']);
        $reason = trim((string) stream_get_contents($running['errors']));

        throw $status === 127 ? $this->notFound() : new VerifierFailed("oa-gen stopped with {$status}. {$reason}");
    }

    private function notFound(): VerifierFailed
    {
        $binary = $this->command[0] ?? '';

        return new VerifierFailed("Cannot run {$binary}. Put oa-gen on the PATH, or name it in OA_GEN_BINARY.");
    }
}
