<?php

namespace Pdo;

class Mysql extends \PDO {}
class Pgsql extends \PDO {}

class Sqlite extends \PDO
{
    public function createFunction(string $function_name, callable $callback): bool {}
}
