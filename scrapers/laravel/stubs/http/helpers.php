<?php

use Illuminate\Http\RedirectResponse;
use Illuminate\Http\Response;
use Illuminate\Routing\Redirector;
use Illuminate\Routing\ResponseFactory;

function request(mixed $key = null, mixed $default = null): mixed
{
    $request = app('request');

    return $key === null ? $request : (is_array($key) ? $request->only($key) : $request->__get($key) ?? $default);
}

function response(mixed $content = null, int $status = 200, array $headers = []): mixed
{
    return func_num_args() === 0 && $content === null && $status === 200
        ? new ResponseFactory()
        : new Response($content, $status, $headers);
}

function redirect(?string $to = null, int $status = 302, array $headers = [], ?bool $secure = null): mixed
{
    return func_num_args() === 0 && $to === null ? new Redirector() : new RedirectResponse($to, $status, $headers);
}

function back(int $status = 302, array $headers = [], mixed $fallback = false): RedirectResponse
{
    return new RedirectResponse('', $status, $headers);
}

function to_route(mixed $route, mixed $parameters = [], int $status = 302, array $headers = []): RedirectResponse
{
    return new RedirectResponse('', $status, $headers);
}

function view(?string $view = null, mixed $data = [], array $mergeData = []): mixed
{
    return func_num_args() === 0 ? new Illuminate\View\Factory() : new Illuminate\View\View();
}

function validator(?array $data = null, array $rules = [], array $messages = [], array $attributes = []): mixed
{
    $factory = new Illuminate\Validation\Factory();

    return func_num_args() === 0 && $data === null ? $factory : $factory->make($data, $rules);
}
