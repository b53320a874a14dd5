<?php

declare(strict_types=1);

namespace OaGen\Testing\Har;

use Symfony\Component\HttpFoundation\File\UploadedFile;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

/**
 * Reads the messages of Symfony and Laravel.
 *
 * @internal
 */
final class HttpFoundation
{
    /** `getUri()` would sort the query and drop repeated names. */
    public static function url(Request $request): string
    {
        return $request->getSchemeAndHttpHost() . $request->getRequestUri();
    }

    public static function request(Request $request): Message
    {
        /** @var array<string, list<string|null>> $headers */
        $headers = $request->headers->all();
        $headers = Message::addCookies($request->cookies->all(), $headers);
        $type = $request->headers->get('Content-Type') ?? '';
        $bytes = (string) $request->getContent();
        $files = self::holdsFile($request->files->all()) ? $request->files->all() : [];
        if ($files === [] && ($bytes !== '' || $request->request->count() === 0)) {
            return new Message($headers, Body::of($type, $bytes));
        }
        $isJson = str_contains($type, 'json');
        /** @var array<array-key, mixed>|scalar|null $decoded */
        $decoded = $isJson ? json_decode($bytes, true) : null;
        $fields = is_array($decoded) ? $decoded : $request->request->all();
        if ($isJson && $files === []) {
            return new Message($headers, Body::of($type, (string) json_encode($fields, JSON_PRESERVE_ZERO_FRACTION)));
        }
        // A request made in a test has its files beside a body of any type. A client would send them all as one form.
        $isMultipart = $files !== [] || str_starts_with($type, 'multipart/');
        $type = $isMultipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
        $headers['content-type'] = [$type];
        $describe = static fn (object $file): ?array
            => $file instanceof UploadedFile ? [$file->getClientOriginalName(), $file->getClientMimeType()] : null;

        return new Message($headers, Body::form($type, $fields, $files, $describe));
    }

    public static function response(Response $response): Message
    {
        /** @var array<string, list<string|null>> $headers */
        $headers = $response->headers->all();
        $type = $response->headers->get('Content-Type') ?? '';
        $bytes = $response->getContent();

        return new Message($headers, $bytes === false ? Body::unread($type, null) : Body::of($type, $bytes));
    }

    /** Laravel's test helpers leave an empty list among the files for each array of the body. */
    private static function holdsFile(mixed $node): bool
    {
        return is_array($node) ? array_filter($node, self::holdsFile(...)) !== [] : $node !== null;
    }
}
