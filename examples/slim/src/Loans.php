<?php

declare(strict_types=1);

namespace Shed;

use PDO;
use Slim\Http\Request;
use Slim\Http\Response;

final class Loans
{
    public function __construct(private PDO $db, private Tools $tools)
    {
    }

    /** Borrow a tool */
    public function borrow(Request $request, Response $response): Response
    {
        $body = $request->getParsedBody();
        $days = (int) ($body['days'] ?? 7);
        if (!isset($body['tool']) || $days < 1) {
            throw new Problem('Name a tool, and at least one day.', 422);
        }
        $tool = $this->tools->find((int) $body['tool']);
        $this->db->prepare('INSERT INTO loans (tool_id, member_id, days) VALUES (?, ?, ?)')
            ->execute([$tool['id'], $request->getAttribute('member'), $days]);

        return $response->withJson(['id' => (int) $this->db->lastInsertId(), 'tool' => $tool, 'days' => $days], 201);
    }

    /** Give a tool back */
    public function giveBack(Request $request, Response $response, array $args): Response
    {
        $query = $this->db->prepare('DELETE FROM loans WHERE id = ? AND member_id = ?');
        $query->execute([(int) $args['id'], $request->getAttribute('member')]);
        if ($query->rowCount() === 0) {
            throw new Problem('You have no such loan.', 404);
        }

        return $response->withStatus(204);
    }
}
