<?php

declare(strict_types=1);

namespace OaGen\Testing\Har;

/**
 * The body of a message: its bytes, the fields of a form, or only its size.
 *
 * @internal
 */
final class Body
{
    /** @param list<array<string, string>> $params */
    private function __construct(
        private readonly string $type,
        public readonly int $size,
        private readonly ?string $bytes = null,
        private readonly array $params = [],
    ) {
    }

    public static function of(string $type, string $bytes): self
    {
        return new self($type, strlen($bytes), $bytes);
    }

    /** A stream that the application still needs. */
    public static function unread(string $type, ?int $size): self
    {
        return new self($type, $size ?? -1);
    }

    /**
     * A form that PHP has taken apart already. A file is recorded without its content.
     *
     * @param array<array-key, mixed> $fields
     * @param array<array-key, mixed> $files
     * @param \Closure(object): (array{string, string}|null) $describe The name and the media type of a file.
     */
    public static function form(string $type, array $fields, array $files, \Closure $describe): self
    {
        $params = [];
        foreach (self::leaves(array_replace_recursive($fields, $files), null) as [$name, $value]) {
            $file = is_object($value) ? $describe($value) : null;
            if ($file !== null) {
                $params[] = ['name' => $name, 'fileName' => $file[0], 'contentType' => $file[1]];
            } elseif (!is_object($value) || $value instanceof \Stringable) {
                $params[] = ['name' => $name, 'value' => $value === false ? '0' : (string) $value];
            }
        }

        return $params === [] ? self::of($type, '') : new self($type, -1, null, $params);
    }

    /**
     * @param array<array-key, mixed> $tree
     * @return list<array{string, scalar|object}>
     */
    private static function leaves(array $tree, ?string $prefix): array
    {
        $leaves = [];
        /** @var array<array-key, mixed>|scalar|object|null $value */
        foreach ($tree as $key => $value) {
            $name = $prefix === null ? (string) $key : "{$prefix}[{$key}]";
            if (is_array($value)) {
                array_push($leaves, ...self::leaves($value, $name));
            } elseif ($value !== null) {
                $leaves[] = [$name, $value instanceof \BackedEnum ? $value->value : $value];
            }
        }

        return $leaves;
    }

    /**
     * @param string $encodingKey HAR has `encoding` only for a response.
     * @return array<string, mixed>
     */
    public function toArray(string $encodingKey): array
    {
        return ['mimeType' => $this->type] + match (true) {
            $this->params !== [] => ['params' => $this->params],
            $this->bytes === null => [],
            preg_match('//u', $this->bytes) === 1 => ['text' => $this->bytes],
            default => ['text' => base64_encode($this->bytes), $encodingKey => 'base64'],
        };
    }
}
