<?php

// ramsey/uuid and symfony/uid.

namespace Ramsey\Uuid;

use function OaGen\{allocate, anyString, observeFormat};

interface UuidInterface extends \JsonSerializable, \Stringable, \OaGen\Settled
{
    const OA_IMPLEMENTATION = Uuid::class;
}

class Uuid implements UuidInterface
{
    const NIL = '00000000-0000-0000-0000-000000000000';
    const NAMESPACE_DNS = '6ba7b810-9dad-11d1-80b4-00c04fd430c8';
    const NAMESPACE_URL = '6ba7b811-9dad-11d1-80b4-00c04fd430c8';

    public static function uuid1(mixed ...$arguments): self {}

    public static function uuid3(mixed ...$arguments): self {}

    public static function uuid4(mixed ...$arguments): self {}

    public static function uuid5(mixed ...$arguments): self {}

    public static function uuid6(mixed ...$arguments): self {}

    public static function uuid7(mixed ...$arguments): self {}

    public static function fromBytes(mixed ...$arguments): self {}

    public static function fromInteger(mixed ...$arguments): self {}

    public static function fromDateTime(mixed ...$arguments): self {}

    public static function fromString(string $uuid): self
    {
        observeFormat($uuid, 'uuid');

        return allocate(self::class);
    }

    public static function isValid(string $uuid): bool {}

    public function toString(): string
    {
        return anyString('uuid');
    }

    public function jsonSerialize(): string
    {
        return anyString('uuid');
    }

    public function __toString(): string
    {
        return anyString('uuid');
    }

    public function getBytes(): string {}

    public function getHex(): string {}

    public function getUrn(): string {}

    public function equals(?object $other): bool {}
}

namespace Symfony\Component\Uid;

use function OaGen\{anyString, observeFormat};

abstract class AbstractUid implements \JsonSerializable, \Stringable, \OaGen\Settled
{
    public static function fromString(string $uid): static
    {
        return new static((string) $uid);
    }

    public static function fromBinary(string $uid): static
    {
        return new static((string) $uid);
    }

    public static function fromBase32(string $uid): static
    {
        return new static((string) $uid);
    }

    public static function fromBase58(string $uid): static
    {
        return new static((string) $uid);
    }

    public static function fromRfc4122(string $uid): static
    {
        return new static((string) $uid);
    }

    public static function isValid(string $uid): bool {}

    public function toRfc4122(): string
    {
        return anyString('uuid');
    }

    public function toBase32(): string {}

    public function toBase58(): string {}

    public function toBinary(): string {}

    public function toHex(): string {}

    public function __toString(): string {}

    public function toString(): string
    {
        return $this->__toString();
    }

    public function jsonSerialize(): string
    {
        return $this->__toString();
    }

    public function getDateTime(): \DateTimeImmutable {}

    public function equals(mixed $other): bool {}
}

class Uuid extends AbstractUid
{
    public function __construct(?string $uuid = null)
    {
        observeFormat($uuid, 'uuid');
    }

    public static function fromString(string $uid): static
    {
        return new static($uid);
    }

    public static function v1(mixed ...$arguments): self {}

    public static function v3(mixed ...$arguments): self {}

    public static function v4(mixed ...$arguments): self {}

    public static function v5(mixed ...$arguments): self {}

    public static function v6(mixed ...$arguments): self {}

    public static function v7(mixed ...$arguments): self {}

    public function __toString(): string
    {
        return anyString('uuid');
    }
}

class UuidV1 extends Uuid {}

class UuidV4 extends Uuid {}

class UuidV6 extends Uuid {}

class UuidV7 extends Uuid {}

class Ulid extends AbstractUid
{
    public static function generate(): string {}
}
