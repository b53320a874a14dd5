<?php

// PHP's own way to answer, which code without a framework uses.

namespace OaGen\Http {
    final class Output
    {
        public static $status = 200;
        public static $headers = [];
    }
}

namespace {
    use OaGen\Http\Output;

    function http_response_code(int $response_code = 0): int
    {
        if ($response_code !== 0) {
            Output::$status = $response_code;
        }

        return Output::$status;
    }

    function header(string $header, bool $replace = true, int $response_code = 0): void
    {
        if (OaGen\isConstant($header) && str_starts_with($header, 'HTTP/')) {
            Output::$status = (int) explode(' ', $header)[1];

            return;
        }
        [$name, $value] = explode(':', $header, 2);
        if (OaGen\isConstant($name)) {
            Output::$headers[$name] = trim($value);
            if (strtolower($name) === 'location' && Output::$status === 200) {
                Output::$status = 302;
            }
        }
        http_response_code($response_code);
    }
}
