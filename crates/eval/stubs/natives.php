<?php

// Functions that are written in Rust, and that code calls with named arguments. Only their parameters count here.

function array_chunk(array $array, int $length, bool $preserve_keys = false): mixed {}
function array_column(array $array, string|int|null $column_key, string|int|null $index_key = null): mixed {}
function array_combine(array $keys, array $values): mixed {}
function array_fill(int $start_index, int $count, mixed $value): mixed {}
function array_fill_keys(array $keys, mixed $value): mixed {}
function array_filter(array $array, ?callable $callback = null, int $mode = 0): mixed {}
function array_key_exists(mixed $key, array $array): mixed {}
function array_keys(array $array, mixed $filter_value = null, bool $strict = false): mixed {}
function array_map(?callable $callback, array $array, array ...$arrays): mixed {}
function array_reduce(array $array, callable $callback, mixed $initial = null): mixed {}
function array_reverse(array $array, bool $preserve_keys = false): mixed {}
function array_search(mixed $needle, array $haystack, bool $strict = false): mixed {}
function array_slice(array $array, int $offset, ?int $length = null, bool $preserve_keys = false): mixed {}
function array_unique(array $array, int $flags = 2): mixed {}
function count(Countable|array $value, int $mode = 0): mixed {}
function date(string $format, ?int $timestamp = null): mixed {}
function dirname(string $path, int $levels = 1): mixed {}
function explode(string $separator, string $string, int $limit = 9223372036854775807): mixed {}
function filter_var(mixed $value, int $filter = 516, array|int $options = 0): mixed {}
function implode(array|string $separator, ?array $array = null): mixed {}
function in_array(mixed $needle, array $haystack, bool $strict = false): mixed {}
function is_a(mixed $object_or_class, string $class, bool $allow_string = false): mixed {}
function is_subclass_of(mixed $object_or_class, string $class, bool $allow_string = true): mixed {}
function iterator_to_array(Traversable|array $iterator, bool $preserve_keys = true): mixed {}
function json_decode(string $json, ?bool $associative = null, int $depth = 512, int $flags = 0): mixed {}
function json_encode(mixed $value, int $flags = 0, int $depth = 512): mixed {}
function ltrim(string $string, string $characters = " \n\r\t\v\0"): mixed {}
function mb_substr(string $string, int $start, ?int $length = null, ?string $encoding = null): mixed {}
function number_format(
    float $num,
    int $decimals = 0,
    ?string $decimal_separator = '.',
    ?string $thousands_separator = ',',
): mixed {}
function parse_url(string $url, int $component = -1): mixed {}
function pathinfo(string $path, int $flags = 15): mixed {}
function preg_match(string $pattern, string $subject, mixed $matches = null, int $flags = 0, int $offset = 0): mixed {}
function preg_match_all(
    string $pattern,
    string $subject,
    mixed $matches = null,
    int $flags = 0,
    int $offset = 0,
): mixed {}
function preg_replace(
    array|string $pattern,
    array|string $replacement,
    array|string $subject,
    int $limit = -1,
    mixed $count = null,
): mixed {}
function preg_split(string $pattern, string $subject, int $limit = -1, int $flags = 0): mixed {}
function range(mixed $start, mixed $end, int|float $step = 1): mixed {}
function round(int|float $num, int $precision = 0, int $mode = 1): mixed {}
function rtrim(string $string, string $characters = " \n\r\t\v\0"): mixed {}
function str_contains(string $haystack, string $needle): mixed {}
function str_ends_with(string $haystack, string $needle): mixed {}
function str_pad(string $string, int $length, string $pad_string = ' ', int $pad_type = 1): mixed {}
function str_replace(array|string $search, array|string $replace, array|string $subject, mixed $count = null): mixed {}
function str_starts_with(string $haystack, string $needle): mixed {}
function substr(string $string, int $offset, ?int $length = null): mixed {}
function trim(string $string, string $characters = " \n\r\t\v\0"): mixed {}
function version_compare(string $version1, string $version2, ?string $operator = null): mixed {}
