<?php

declare(strict_types=1);

namespace Shed;

use PDO;
use Slim\Http\Request;
use Slim\Http\Response;

final class Tools
{
    public function __construct(private PDO $db)
    {
    }

    /** List the tools */
    public function index(Request $request, Response $response): Response
    {
        $query = $this->db->prepare(
            'SELECT tools.id, name, COUNT(loans.id) AS loans FROM tools LEFT JOIN loans ON tool_id = tools.id
            GROUP BY tools.id LIMIT ?'
        );
        $query->execute([(int) $request->getQueryParam('limit', 20)]);

        return $response->withJson(['tools' => $query->fetchAll()]);
    }

    /** Show a tool */
    public function show(Request $request, Response $response, array $args): Response
    {
        return $response->withJson($this->find((int) $args['id']));
    }

    public function find(int $id): array
    {
        $query = $this->db->prepare('SELECT * FROM tools WHERE id = ?');
        $query->execute([$id]);

        return $query->fetch() ?: throw new Problem('There is no such tool.', 404);
    }
}
