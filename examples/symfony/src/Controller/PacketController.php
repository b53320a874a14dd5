<?php

namespace App\Controller;

use App\Entity\Packet;
use App\Input\NewPacket;
use App\Input\Page;
use Doctrine\ORM\EntityManagerInterface;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Attribute\MapQueryParameter;
use Symfony\Component\HttpKernel\Attribute\MapQueryString;
use Symfony\Component\HttpKernel\Attribute\MapRequestPayload;
use Symfony\Component\Routing\Attribute\Route;

#[Route('/packets', name: 'packet_')]
final class PacketController extends AbstractController
{
    public function __construct(private EntityManagerInterface $entities)
    {
    }

    /** List the packets. */
    #[Route('', name: 'list', methods: 'GET')]
    public function list(#[MapQueryParameter] ?string $plant, #[MapQueryString] Page $page = new Page()): JsonResponse
    {
        $wanted = $plant === null ? [] : ['plant' => $plant];
        $packets = $this->entities->getRepository(Packet::class)->findBy($wanted, [], $page->limit, $page->offset);

        return $this->json(['packets' => $packets], context: ['groups' => 'list']);
    }

    /** Show a packet. */
    #[Route('/{id<\d+>}', name: 'show', methods: 'GET')]
    public function show(Packet $packet): JsonResponse
    {
        return $this->json($packet, context: ['groups' => 'detail']);
    }

    /** Add a packet. */
    #[Route('', name: 'add', methods: 'POST')]
    public function add(#[MapRequestPayload] NewPacket $input): JsonResponse
    {
        $packet = new Packet($input->plant, $input->sowIn, $input->seeds);
        $this->entities->persist($packet);
        $this->entities->flush();
        $location = $this->generateUrl('packet_show', ['id' => $packet->id]);

        return $this->json($packet, Response::HTTP_CREATED, ['Location' => $location], ['groups' => 'detail']);
    }

    /** Hand a packet out. */
    #[Route('/{id<\d+>}', name: 'remove', methods: 'DELETE')]
    public function remove(Packet $packet): Response
    {
        $this->entities->remove($packet);
        $this->entities->flush();

        return new Response(status: Response::HTTP_NO_CONTENT);
    }
}
