<?php

declare(strict_types=1);

namespace OaGen\Testing\Har;

/**
 * What a request and a response have in common.
 *
 * @internal
 */
final class Message
{
    /** @param array<array-key, array<array-key, string|null>> $headers */
    public function __construct(
        private readonly array $headers,
        public readonly Body $body,
        private readonly string $protocol = 'HTTP/1.1',
    ) {
    }

    /**
     * @param array<array-key, mixed> $cookies
     * @param array<string, array<array-key, string|null>> $headers
     * @return array<string, array<array-key, string|null>> The headers, with `Cookie` if they lacked it.
     */
    public static function addCookies(array $cookies, array $headers): array
    {
        if ($cookies !== [] && !array_key_exists('cookie', array_change_key_case($headers))) {
            $pairs = http_build_query($cookies, '', '; ', PHP_QUERY_RFC3986);
            $headers['Cookie'] = [str_replace(['%5B', '%5D'], ['[', ']'], $pairs)];
        }

        return $headers;
    }

    /**
     * @param list<string> $secrets The headers whose values are replaced.
     * @return array<string, mixed>
     */
    public function toArray(array $secrets): array
    {
        $headers = [];
        foreach ($this->headers as $name => $values) {
            $lowerName = strtolower((string) $name);
            $isSecret = in_array($lowerName, array_map(strtolower(...), $secrets), true);
            foreach ($values as $value) {
                $value = $isSecret ? self::redact($lowerName, $value ?? '') : $value ?? '';
                $headers[] = ['name' => (string) $name, 'value' => $value];
            }
        }

        return [
            'httpVersion' => $this->protocol,
            'cookies' => [],
            'headers' => $headers,
            'headersSize' => -1,
            'bodySize' => $this->body->size,
        ];
    }

    /** Keeps the scheme of an authorization and the names of cookies, which a check looks for. */
    private static function redact(string $header, string $value): string
    {
        return match (true) {
            str_ends_with($header, 'cookie') => (string) preg_replace('/=[^;]*/', '=REDACTED', $value),
            str_ends_with($header, 'authorization') && str_contains($value, ' ')
                => (string) strstr($value, ' ', true) . ' REDACTED',
            default => 'REDACTED',
        };
    }
}
