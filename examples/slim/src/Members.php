<?php

declare(strict_types=1);

namespace Shed;

use PDO;
use Slim\Http\Request;
use Slim\Http\Response;

/** Middleware that lets only members through. */
final class Members
{
    public function __construct(private PDO $db)
    {
    }

    public function __invoke(Request $request, Response $response, callable $next): Response
    {
        $query = $this->db->prepare('SELECT id FROM members WHERE token = ?');
        $query->execute([str_replace('Bearer ', '', $request->getHeaderLine('Authorization'))]);
        $member = $query->fetchColumn() ?: throw new Problem('Only members may borrow.', 401);

        return $next($request->withAttribute('member', $member), $response);
    }
}
