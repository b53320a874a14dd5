<?php

namespace App\Entity;

use DateTimeImmutable;
use Doctrine\ORM\Mapping as ORM;
use Symfony\Component\Serializer\Attribute\Groups;
use Symfony\Component\Serializer\Attribute\SerializedName;

#[ORM\Entity]
class Packet
{
    #[ORM\Id, ORM\GeneratedValue, ORM\Column]
    #[Groups(['list', 'detail'])]
    public ?int $id = null;

    #[ORM\Column]
    #[Groups('detail'), SerializedName('packed_at')]
    public DateTimeImmutable $packedAt;

    /** Only the keepers know it. */
    #[ORM\Column(length: 8, nullable: true)]
    public ?string $drawer = null;

    public function __construct(
        #[ORM\Column(length: 60)]
        #[Groups(['list', 'detail'])]
        public string $plant,
        #[ORM\Column(enumType: Season::class)]
        #[Groups(['list', 'detail'])]
        #[SerializedName('sow_in')]
        public Season $sowIn,
        #[ORM\Column]
        #[Groups('detail')]
        public int $seeds,
    ) {
        $this->packedAt = new DateTimeImmutable();
    }
}
