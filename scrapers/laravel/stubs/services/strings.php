<?php

// Services that give strings: hashes, ciphertexts and URLs.

namespace Illuminate\Contracts\Hashing {
    interface Hasher {}
}

namespace Illuminate\Hashing {
    class HashManager implements \Illuminate\Contracts\Hashing\Hasher
    {
        public function driver(?string $driver = null): static {}

        public function make(string $value, array $options = []): string {}

        public function check(string $value, ?string $hashedValue, array $options = []): bool {}

        public function needsRehash(string $hashedValue, array $options = []): bool {}

        public function isHashed(string $value): bool {}
    }
}

namespace Illuminate\Contracts\Encryption {
    interface Encrypter {}

    interface StringEncrypter {}

    class DecryptException extends \RuntimeException {}
}

namespace Illuminate\Encryption {
    class Encrypter implements \Illuminate\Contracts\Encryption\Encrypter
    {
        public static function generateKey(string $cipher): string {}

        public function encrypt(mixed $value, bool $serialize = true): string {}

        public function encryptString(string $value): string {}

        public function decrypt(string $payload, bool $unserialize = true): mixed {}

        public function decryptString(string $payload): string {}

        public function getKey(): string {}
    }
}

namespace Illuminate\Contracts\Routing {
    interface UrlGenerator {}
}

namespace Illuminate\Routing {
    class UrlGenerator implements \Illuminate\Contracts\Routing\UrlGenerator
    {
        public function hasValidSignature(mixed $request): bool {}

        public function hasValidRelativeSignature(mixed $request): bool {}

        public function hasCorrectSignature(mixed $request): bool {}

        public function signatureHasNotExpired(mixed $request): bool {}

        public function isValidUrl(string $path): bool {}

        public function getRequest(): \Illuminate\Http\Request
        {
            return app('request');
        }

        /** The rest make a URL, or set how one is made. */
        public function __call(string $method, array $arguments): string {}
    }
}

namespace Mcamara\LaravelLocalization\Facades {
    /** Routes are documented without the optional prefix of a language. */
    class LaravelLocalization
    {
        public static function setLocale(?string $locale = null): null {}

        public static function getCurrentLocale(): string {}
    }
}

namespace {
    class LaravelLocalization extends Mcamara\LaravelLocalization\Facades\LaravelLocalization {}
}
