<?php

namespace Illuminate\Contracts\Support;

interface Arrayable
{
    public function toArray(): array;
}

interface Jsonable
{
    public function toJson(int $options = 0): string;
}

interface Responsable
{
    public function toResponse(mixed $request): mixed;
}

interface Htmlable
{
    public function toHtml(): string;
}

interface Renderable
{
    public function render(): string;
}

interface MessageBag extends Arrayable, \Countable
{
    const OA_IMPLEMENTATION = \Illuminate\Support\MessageBag::class;
}

interface MessageProvider
{
    public function getMessageBag(): MessageBag;
}

interface CanBeEscapedWhenCastToString {}

interface DeferrableProvider {}

interface DeferringDisplayableValue {}

interface HasOnceHash {}
