<?php

declare(strict_types=1);

namespace OaGen\Testing\Har;

use OaGen\Testing\Exception\RecordingFailed;

/**
 * A HAR file that several processes may add to. It is whole after each entry.
 *
 * @internal
 */
final class Recording
{
    private const START = '{"log":{"version":"1.2","creator":{"name":"oa-gen/testing","version":"1"},"entries":[';
    private const END = "\n]}}\n";

    public function __construct(private readonly string $path)
    {
    }

    /** @throws RecordingFailed */
    public function append(string $entry): void
    {
        $file = @fopen($this->path, 'c+b');
        if ($file === false || !flock($file, LOCK_EX)) {
            throw new RecordingFailed("Cannot open {$this->path} for writing.");
        }
        try {
            $this->write($file, $entry);
        } finally {
            fclose($file);
        }
    }

    /**
     * @param resource $file
     * @throws RecordingFailed
     */
    private function write(mixed $file, string $entry): void
    {
        $start = fread($file, strlen(self::START));
        $end = 0;
        if ($start !== '') {
            fseek($file, -strlen(self::END), SEEK_END);
            $end = (int) ftell($file);
            if ($start !== self::START || fread($file, strlen(self::END)) !== self::END) {
                throw new RecordingFailed("{$this->path} is not a recording of this middleware; name another file.");
            }
        }
        $text = ($end === 0 ? self::START : ',') . "\n{$entry}" . self::END;
        fseek($file, $end);
        if (@fwrite($file, $text) !== strlen($text)) {
            ftruncate($file, max(0, $end));
            fseek($file, $end);
            @fwrite($file, $end === 0 ? '' : self::END);

            throw new RecordingFailed("Cannot write to {$this->path}.");
        }
    }
}
