<?php

namespace Illuminate\Contracts\View;

interface View extends \Illuminate\Contracts\Support\Renderable
{
    const OA_IMPLEMENTATION = \Illuminate\View\View::class;
}

interface Factory
{
    const OA_IMPLEMENTATION = \Illuminate\View\Factory::class;
}

namespace Illuminate\View;

class View implements \Illuminate\Contracts\View\View
{
    public function render(?callable $callback = null): string {}

    public function toHtml(): string {}

    public function __toString(): string {}

    public function __call(string $name, array $arguments): static
    {
        return $this;
    }
}

class Factory implements \Illuminate\Contracts\View\Factory
{
    public function exists(string $view): bool {}

    public function __call(string $name, array $arguments): View
    {
        return new View();
    }
}
