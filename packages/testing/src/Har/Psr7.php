<?php

declare(strict_types=1);

namespace OaGen\Testing\Har;

use Psr\Http\Message\MessageInterface;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Message\UploadedFileInterface;

/**
 * Reads PSR-7 messages, and leaves their streams as they were.
 *
 * @internal
 */
final class Psr7
{
    public static function request(RequestInterface $request): Message
    {
        $headers = [];
        foreach ($request->getHeaders() as $name => $values) {
            // Slim 3 keeps the names that the headers have in $_SERVER.
            $isVariable = preg_match('/^(?:HTTP|CONTENT|PHP_AUTH)_[A-Z0-9_]+$/', (string) $name) === 1;
            $name = (string) ($isVariable ? preg_replace(['/^HTTP_/', '/_/'], ['', '-'], (string) $name) : $name);
            $headers[$name] = $values;
        }
        $body = self::body($request);
        if ($request instanceof ServerRequestInterface) {
            $headers = Message::addCookies($request->getCookieParams(), $headers);
            $body = $body->size > 0 ? $body : self::parsedBody($request) ?? $body;
        }

        return new Message($headers, $body, "HTTP/{$request->getProtocolVersion()}");
    }

    public static function response(ResponseInterface $response): Message
    {
        return new Message($response->getHeaders(), self::body($response), "HTTP/{$response->getProtocolVersion()}");
    }

    private static function body(MessageInterface $message): Body
    {
        $type = $message->getHeaderLine('Content-Type');
        $stream = $message->getBody();
        if (!$stream->isSeekable() || !$stream->isReadable()) {
            $length = (int) $message->getHeaderLine('Content-Length');

            return Body::unread($type, $length > 0 ? $length : null);
        }
        $position = $stream->tell();
        $stream->rewind();
        $bytes = $stream->getContents();
        $stream->seek($position);

        return Body::of($type, $bytes);
    }

    /** PHP keeps no raw copy of a multipart body, and a test may give only the parsed one. */
    private static function parsedBody(ServerRequestInterface $request): ?Body
    {
        $type = $request->getHeaderLine('Content-Type');
        $parsed = $request->getParsedBody() ?? [];
        $fields = is_object($parsed) ? get_object_vars($parsed) : $parsed;
        $files = $request->getUploadedFiles();
        if ($fields === [] && $files === []) {
            return null;
        }
        if (str_contains($type, 'json')) {
            return Body::of($type, (string) json_encode($fields, JSON_PRESERVE_ZERO_FRACTION));
        }
        $describe = static fn (object $file): ?array
            => $file instanceof UploadedFileInterface && $file->getError() !== UPLOAD_ERR_NO_FILE
                ? [$file->getClientFilename() ?? 'file', $file->getClientMediaType() ?? '']
                : null;
        $implied = $files === [] ? 'application/x-www-form-urlencoded' : 'multipart/form-data';

        return Body::form($type === '' ? $implied : $type, $fields, $files, $describe);
    }
}
