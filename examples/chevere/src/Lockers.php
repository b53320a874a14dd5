<?php

declare(strict_types=1);

namespace App;

use PDO;

final class Lockers
{
    public const CODE = '/^[0-9a-f]{8}$/';

    public function __construct(private PDO $database)
    {
    }

    /** @return list<array{number: int, size: string, free: bool}> */
    public function all(): array
    {
        $rows = $this->database->query('SELECT number, size, code FROM lockers')->fetchAll(PDO::FETCH_ASSOC);

        return array_map(
            fn (array $row): array => ['number' => $row['number'], 'size' => $row['size'], 'free' => !$row['code']],
            $rows,
        );
    }

    public function lock(int $number): string
    {
        $code = bin2hex(random_bytes(4));
        $this->database->prepare('UPDATE lockers SET code = ? WHERE number = ?')->execute([$code, $number]);

        return $code;
    }

    public function open(string $code): ?int
    {
        $update = $this->database->prepare('UPDATE lockers SET code = NULL WHERE code = ? RETURNING number');
        $update->execute([$code]);

        return $update->fetchColumn() ?: null;
    }
}
