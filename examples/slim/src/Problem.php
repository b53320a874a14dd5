<?php

declare(strict_types=1);

namespace Shed;

use RuntimeException;

final class Problem extends RuntimeException
{
}
