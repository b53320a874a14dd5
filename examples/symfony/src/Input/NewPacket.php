<?php

namespace App\Input;

use App\Entity\Season;
use Symfony\Component\Serializer\Attribute\SerializedName;
use Symfony\Component\Validator\Constraints as Assert;

final readonly class NewPacket
{
    public function __construct(
        #[Assert\NotBlank]
        #[Assert\Length(max: 60)]
        public string $plant,
        #[SerializedName('sow_in')]
        public Season $sowIn,
        #[Assert\Range(min: 5, max: 500)]
        public int $seeds = 20,
    ) {
    }
}
