<?php

namespace Symfony\Component\HttpFoundation\File;

class File extends \SplFileInfo
{
    public function __construct(string $path, bool $checkPath = true) {}

    public function guessExtension(): ?string {}

    public function getMimeType(): ?string {}

    public function getContent(): string {}

    public function move(string $directory, ?string $name = null): File {}
}

class UploadedFile extends File
{
    public function getClientOriginalName(): string {}

    public function getClientOriginalExtension(): string {}

    public function getClientMimeType(): string {}

    public function guessClientExtension(): ?string {}

    public function getError(): int {}

    public function getErrorMessage(): string {}

    public function isValid(): bool {}

    public static function getMaxFilesize(): int {}
}
