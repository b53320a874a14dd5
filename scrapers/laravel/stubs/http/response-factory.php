<?php

namespace Illuminate\Contracts\Routing;

interface ResponseFactory
{
    const OA_IMPLEMENTATION = \Illuminate\Routing\ResponseFactory::class;
}

namespace Illuminate\Routing;

use Illuminate\Http\JsonResponse;
use Illuminate\Http\RedirectResponse;
use Illuminate\Http\Response;
use Illuminate\Support\Traits\Macroable;
use Symfony\Component\HttpFoundation\BinaryFileResponse;
use Symfony\Component\HttpFoundation\StreamedJsonResponse;
use Symfony\Component\HttpFoundation\StreamedResponse;

use function OaGen\anyString;

class ResponseFactory implements \Illuminate\Contracts\Routing\ResponseFactory
{
    use Macroable;

    public function make(mixed $content = '', int $status = 200, array $headers = []): Response
    {
        return new Response($content, $status, $headers);
    }

    public function noContent(int $status = 204, array $headers = []): Response
    {
        return new Response('', $status, $headers);
    }

    public function view(mixed $view, array $data = [], int $status = 200, array $headers = []): Response
    {
        return new Response(anyString(), $status, $headers);
    }

    public function json(mixed $data = [], int $status = 200, array $headers = [], int $options = 0): JsonResponse
    {
        return new JsonResponse($data, $status, $headers, $options);
    }

    public function jsonp(string $callback, mixed $data = [], int $status = 200, array $headers = []): JsonResponse
    {
        return new JsonResponse($data, $status, $headers);
    }

    public function stream(callable $callback, int $status = 200, array $headers = []): StreamedResponse
    {
        return new StreamedResponse($callback, $status, $headers);
    }

    public function eventStream(\Closure $callback, array $headers = [], mixed $end = null): StreamedResponse
    {
        return new StreamedResponse($callback, 200, ['Content-Type' => 'text/event-stream'] + $headers);
    }

    public function streamJson(array $data, int $status = 200, array $headers = []): StreamedJsonResponse
    {
        return new StreamedJsonResponse($data, $status, $headers);
    }

    public function streamDownload(callable $callback, ?string $name = null, array $headers = []): StreamedResponse
    {
        return new StreamedResponse($callback, 200, $headers + ['Content-Disposition' => anyString()]);
    }

    public function download(mixed $file, ?string $name = null, array $headers = []): BinaryFileResponse
    {
        return new BinaryFileResponse($file, 200, $headers + ['Content-Disposition' => anyString()]);
    }

    public function file(mixed $file, array $headers = []): BinaryFileResponse
    {
        return new BinaryFileResponse($file, 200, $headers);
    }

    public function redirectTo(string $path, int $status = 302, array $headers = []): RedirectResponse
    {
        return new RedirectResponse($path, $status, $headers);
    }

    public function redirectToRoute(string $route, mixed $parameters = [], int $status = 302): RedirectResponse
    {
        return new RedirectResponse($route, $status);
    }

    public function redirectToAction(mixed $action, mixed $parameters = [], int $status = 302): RedirectResponse
    {
        return new RedirectResponse('', $status);
    }
}

class Redirector
{
    use Macroable;

    public function to(string $path, int $status = 302, array $headers = [], ?bool $secure = null): RedirectResponse
    {
        return new RedirectResponse($path, $status, $headers);
    }

    public function away(string $path, int $status = 302, array $headers = []): RedirectResponse
    {
        return $this->to($path, $status, $headers);
    }

    public function secure(string $path, int $status = 302, array $headers = []): RedirectResponse
    {
        return $this->to($path, $status, $headers);
    }

    public function guest(string $path, int $status = 302, array $headers = []): RedirectResponse
    {
        return $this->to($path, $status, $headers);
    }

    public function intended(string $default = '/', int $status = 302, array $headers = []): RedirectResponse
    {
        return $this->to($default, $status, $headers);
    }

    public function back(int $status = 302, array $headers = [], mixed $fallback = false): RedirectResponse
    {
        return $this->to('', $status, $headers);
    }

    public function refresh(int $status = 302, array $headers = []): RedirectResponse
    {
        return $this->to('', $status, $headers);
    }

    public function home(int $status = 302): RedirectResponse
    {
        return $this->to('', $status);
    }

    public function route(
        mixed $route,
        mixed $parameters = [],
        int $status = 302,
        array $headers = []
    ): RedirectResponse {
        return $this->to('', $status, $headers);
    }

    public function action(mixed $action, mixed $parameters = [], int $status = 302): RedirectResponse
    {
        return $this->to('', $status);
    }

    public function signedRoute(mixed $route, mixed ...$details): RedirectResponse
    {
        return $this->to('');
    }
}
