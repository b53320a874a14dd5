<?php

// Functions of which only the result's type is known. Optional parameters are left out, and so is the `false` that
// only a broken system gives: it would spread into every response that holds such a result.

// Text

function addcslashes(string $string, string $characters): string {}
function addslashes(string $string): string {}
function base64_encode(string $string): string {}
function bin2hex(string $string): string {}
function chunk_split(string $string): string {}
function escapeshellarg(string $arg): string {}
function gzcompress(string $data): string {}
function gzdeflate(string $data): string {}
function gzencode(string $data): string {}
function html_entity_decode(string $string): string {}
function htmlentities(string $string): string {}
function htmlspecialchars(string $string): string {}
function htmlspecialchars_decode(string $string): string {}
function http_build_query(object|array $data): string {}
function iconv(string $from_encoding, string $to_encoding, string $string): string {}
function json_last_error_msg(): string {}
function long2ip(int $ip): string {}
function mb_convert_case(string $string, int $mode): string {}
function mb_convert_encoding(array|string $string, string $to_encoding): string {}
function mb_strcut(string $string, int $start): string {}
function mb_strimwidth(string $string, int $start, int $width): string {}
function metaphone(string $string): string {}
function nl2br(string $string): string {}
function pack(string $format): string {}
function preg_last_error_msg(): string {}
function preg_replace_callback_array(array $pattern, array|string $subject): string {}
function print_r(mixed $value): string {}
function quotemeta(string $string): string {}
function serialize(mixed $value): string {}
function soundex(string $string): string {}
function str_rot13(string $string): string {}
function str_shuffle(string $string): string {}
function strip_tags(string $string): string {}
function stripcslashes(string $string): string {}
function stripslashes(string $string): string {}
function utf8_decode(string $string): string {}
function utf8_encode(string $string): string {}
function var_export(mixed $value): string {}
function wordwrap(string $string): string {}
function base64_decode(string $string): string|false {}
function gzdecode(string $data): string|false {}
function gzinflate(string $data): string|false {}
function gzuncompress(string $data): string|false {}
function hex2bin(string $string): string|false {}
function inet_pton(string $ip): string|false {}
function mb_detect_encoding(string $string): string|false {}
function mb_strstr(string $haystack, string $needle): string|false {}
function stristr(string $haystack, string $needle): string|false {}
function strpbrk(string $string, string $characters): string|false {}
function strtok(string $string): string|false {}
function json_last_error(): int {}
function levenshtein(string $string1, string $string2): int {}
function mb_strwidth(string $string): int {}
function mb_substr_count(string $haystack, string $needle): int {}
function preg_last_error(): int {}
function similar_text(string $string1, string $string2): int {}
function str_word_count(string $string): int {}
function strcspn(string $string, string $characters): int {}
function strnatcasecmp(string $string1, string $string2): int {}
function strnatcmp(string $string1, string $string2): int {}
function strncasecmp(string $string1, string $string2, int $length): int {}
function strspn(string $string, string $characters): int {}
function substr_compare(string $haystack, string $needle, int $offset): int {}
function ip2long(string $ip): int|false {}
function mb_stripos(string $haystack, string $needle): int|false {}
function mb_strrpos(string $haystack, string $needle): int|false {}
function strripos(string $haystack, string $needle): int|false {}
function ctype_print(mixed $text): bool {}
function ctype_punct(mixed $text): bool {}
function ctype_space(mixed $text): bool {}
function fnmatch(string $pattern, string $filename): bool {}
function mb_check_encoding(): bool {}

// Hashes and chance

function crypt(string $string, string $salt): string {}
function hash(string $algo, string $data): string {}
function hash_file(string $algo, string $filename): string {}
function hash_hmac(string $algo, string $data, string $key): string {}
function hash_pbkdf2(string $algo, string $password, string $salt, int $iterations): string {}
function md5(string $string): string {}
function md5_file(string $filename): string {}
function openssl_encrypt(string $data, string $cipher_algo, string $passphrase): string {}
function openssl_random_pseudo_bytes(int $length): string {}
function password_hash(string $password, string|int|null $algo): string {}
function random_bytes(int $length): string {}
function sha1(string $string): string {}
function sha1_file(string $filename): string {}
function spl_object_hash(object $object): string {}
function uniqid(): string {}
function openssl_decrypt(string $data, string $cipher_algo, string $passphrase): string|false {}
function crc32(string $string): int {}
function getrandmax(): int {}
function mt_getrandmax(): int {}
function mt_rand(): int {}
function rand(): int {}
function random_int(int $min, int $max): int {}
function hash_equals(string $known_string, string $user_string): bool {}
function password_needs_rehash(string $hash, string|int|null $algo): bool {}
function password_verify(string $password, string $hash): bool {}

// Numbers

function acos(float $num): float {}
function asin(float $num): float {}
function atan(float $num): float {}
function atan2(float $y, float $x): float {}
function cos(float $num): float {}
function deg2rad(float $num): float {}
function exp(float $num): float {}
function fdiv(float $num1, float $num2): float {}
function hypot(float $x, float $y): float {}
function log(float $num): float {}
function log10(float $num): float {}
function pi(): float {}
function rad2deg(float $num): float {}
function sin(float $num): float {}
function tan(float $num): float {}
function bindec(string $binary_string): int {}
function hexdec(string $hex_string): int {}
function octdec(string $octal_string): int {}
function base_convert(string $num, int $from_base, int $to_base): string {}
function decbin(int $num): string {}
function dechex(int $num): string {}
function decoct(int $num): string {}
function is_finite(float $num): bool {}
function is_infinite(float $num): bool {}
function is_nan(float $num): bool {}

// Files

function file_put_contents(string $filename, mixed $data): int {}
function filectime(string $filename): int {}
function filemtime(string $filename): int {}
function filesize(string $filename): int {}
function fpassthru(mixed $stream): int {}
function fprintf(mixed $stream, string $format): int {}
function fputcsv(mixed $stream, array $fields): int {}
function fputs(mixed $stream, string $data): int {}
function fseek(mixed $stream, int $offset): int {}
function ftell(mixed $stream): int {}
function fwrite(mixed $stream, string $data): int {}
function readfile(string $filename): int {}
function disk_free_space(string $directory): float {}
function disk_total_space(string $directory): float {}
function fread(mixed $stream, int $length): string {}
function mime_content_type(mixed $filename): string {}
function stream_get_contents(mixed $stream): string {}
function sys_get_temp_dir(): string {}
function tempnam(string $directory, string $prefix): string {}
function fgets(mixed $stream): string|false {}
function readdir(): string|false {}
function chdir(string $directory): bool {}
function chmod(string $filename, int $permissions): bool {}
function copy(string $from, string $to): bool {}
function fclose(mixed $stream): bool {}
function feof(mixed $stream): bool {}
function fflush(mixed $stream): bool {}
function flock(mixed $stream, int $operation): bool {}
function is_executable(string $filename): bool {}
function is_link(string $filename): bool {}
function is_uploaded_file(string $filename): bool {}
function is_writable(string $filename): bool {}
function mkdir(string $directory): bool {}
function move_uploaded_file(string $from, string $to): bool {}
function rename(string $from, string $to): bool {}
function rewind(mixed $stream): bool {}
function rmdir(string $directory): bool {}
function touch(string $filename): bool {}
function unlink(string $filename): bool {}

/** @return list<string> */
function file(string $filename): array {}

/** @return list<string>|false */
function fgetcsv(mixed $stream): array|false {}

// The process

function gethostbyname(string $hostname): string {}
function gethostname(): string {}
function ob_get_clean(): string {}
function ob_get_contents(): string {}
function php_sapi_name(): string {}
function php_uname(): string {}
function phpversion(): string {}
function session_id(): string {}
function ini_get(string $option): string|false {}
function ini_set(string $option, string|int|float|bool|null $value): string|false {}
function setlocale(int $category, mixed $locales): string|false {}
function error_reporting(): int {}
function getmypid(): int {}
function memory_get_peak_usage(): int {}
function memory_get_usage(): int {}
function ob_get_level(): int {}
function session_status(): int {}
function sleep(int $seconds): int {}
function error_log(string $message): bool {}
function extension_loaded(string $extension): bool {}
function headers_sent(): bool {}
function mail(string $to, string $subject, string $message): bool {}
function ob_end_clean(): bool {}
function ob_start(): bool {}
function putenv(string $assignment): bool {}
function session_destroy(): bool {}
function session_start(): bool {}
function set_time_limit(int $seconds): bool {}
function setcookie(string $name): bool {}
function spl_autoload_register(): bool {}
function trigger_error(string $message): bool {}
function flush(): void {}
function usleep(int $microseconds): void {}

// From extensions

function bcadd(string $num1, string $num2): string {}
function bcsub(string $num1, string $num2): string {}
function bcmul(string $num1, string $num2): string {}
function bcdiv(string $num1, string $num2): string {}
function bcmod(string $num1, string $num2): string {}
function bcpow(string $num, string $exponent): string {}
function bcsqrt(string $num): string {}
function bcround(string $num): string {}
function bccomp(string $num1, string $num2): int {}
function curl_errno(object $handle): int {}
function curl_error(object $handle): string {}
function gettext(string $message): string {}

// From recent versions

function json_validate(string $json): bool {}
function mb_str_pad(string $string, int $length): string {}
function mb_trim(string $string): string {}
function mb_ucfirst(string $string): string {}

// With a result that depends on the arguments

function array_rand(array $array, int $num = 1): mixed
{
    return $num === 1 ? OaGen\anyKey($array) : OaGen\listOf(OaGen\anyKey($array));
}

function array_udiff(array $array, mixed ...$rest): array
{
    return array_filter($array, OaGen\anyBool(...));
}

function array_uintersect(array $array, mixed ...$rest): array
{
    return array_filter($array, OaGen\anyBool(...));
}

function parse_str(string $string, mixed &$result): void
{
    $result = OaGen\isKnown($string) ? OaGen\mapOf(OaGen\unknown('it is parsed from a query string')) : $string;
}

function getallheaders(): mixed
{
    return OaGen\input('header');
}

function apache_request_headers(): mixed
{
    return OaGen\input('header');
}
