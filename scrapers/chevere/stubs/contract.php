<?php

namespace OaGen\Chevere;

use Chevere\Http\Attributes;
use Chevere\Http\Header;
use Chevere\Http\MiddlewareName;
use Chevere\Http\Status;
use Chevere\Parameter\NullParameter;
use OaGen\Psr\Response;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Server\RequestHandlerInterface;

use function OaGen\anyString;
use function OaGen\attempt;
use function OaGen\attributes;
use function OaGen\eachOutcome;
use function OaGen\Http\authenticate;
use function OaGen\Http\consume;
use function OaGen\Http\credentialsReadBy;
use function OaGen\Http\field;
use function OaGen\Http\send;
use function OaGen\isKnown;
use function OaGen\isOwnMethod;

/** The statuses and headers that a controller or a middleware declares. */
final class Contract
{
    public $status = 200;
    private $others = [];
    private $headers = [];
    private $mediaType = null;

    public function __construct(private string $class)
    {
        $attributes = attributes($class);
        $parts = [...instances($attributes, Status::class), ...instances($attributes, Header::class)];
        foreach (instances($attributes, Attributes\Response::class)[0]->oaParts ?? $parts as $part) {
            if ($part instanceof Status) {
                [$this->status, $this->others] = [$part->primary, $part->other];
            } else {
                $this->setHeader($part->name, $part->value);
            }
        }
    }

    /** What came before attributes. A view turns the result into a page. */
    public function readMethods(object $controller, string $view): void
    {
        if (method_exists($controller, 'statusSuccess')) {
            $this->status = $controller->statusSuccess();
            $this->others = isOwnMethod($controller, 'statusError') ? [$controller->statusError()] : [];
            foreach ($controller->responseHeaders() as $name => $value) {
                $this->setHeader($name, $value);
            }
        }
        if ($view !== '') {
            $this->mediaType ??= 'text/html';
        }
    }

    private function setHeader(string $name, string $value): void
    {
        if (strtolower($name) === 'content-type') {
            $this->mediaType = $value;
        } else {
            $this->headers[$name] = $value;
        }
    }

    /** Gives whether it asks for credentials. */
    public function declareRequest(): bool
    {
        $asks = false;
        foreach (instances(attributes($this->class), Attributes\Request::class)[0]->oaParts ?? [] as $header) {
            $word = strtolower(explode(' ', $header->value)[0]);
            if (strtolower($header->name) === 'content-type') {
                consume(explode(';', $header->value)[0]);
            } elseif (strtolower($header->name) !== 'authorization') {
                field('header', [$header->name], $header->value, [], true);
            } else {
                $asks = true;
                authenticate(
                    in_array($word, ['bearer', 'basic', 'digest'], true)
                        ? ["{$word}Auth" => ['type' => 'http', 'scheme' => $word]]
                        : ['authorizationHeader' => ['type' => 'apiKey', 'in' => 'header', 'name' => 'Authorization']],
                );
            }
        }

        return $asks;
    }

    public function sendOthers(): void
    {
        foreach ($this->others as $status) {
            send($status);
        }
    }

    public function sendDeclared(Parameter $parameter): void
    {
        $this->sendResult($parameter instanceof NullParameter ? null : $parameter->oaSchema());
    }

    public function sendResult(mixed $result): void
    {
        $body = match (true) {
            isKnown($result) && $result === null && $this->mediaType === null => null,
            str_contains($this->mediaType ?? 'json', 'json') => json_encode($result),
            str_starts_with($this->mediaType, 'text/') => anyString(),
            default => anyString('binary'),
        };
        send($this->status, $body, $this->mediaType, $this->headers);
    }

    /** A middleware's own statuses are those with which it turns a request away. */
    public function sendRefusals(): void
    {
        if ($this->status >= 300) {
            send($this->status, null, null, $this->headers);
        }
        $this->sendOthers();
    }
}

/** What the inner layers answer, as a middleware sees it. */
final class InnerResponse extends Response {}

final class Next implements RequestHandlerInterface
{
    public $request = null;

    public function handle(mixed $request): ResponseInterface
    {
        $this->request = $request;
        $response = new InnerResponse();
        $response->__assume();

        return $response;
    }
}

/** Reports what a middleware declares, reads and answers. Gives the request that it hands on. */
function pass(MiddlewareName $name, object $request): object
{
    $class = (string) $name;
    if (!class_exists($class)) {
        return $request;
    }
    [$contract, $asks, $next, $layer] = [new Contract($class), false, new Next(), \OaGen\lazy($class)];
    onBehalfOf($class, function () use ($contract, &$asks): void {
        $asks = $contract->declareRequest();
        $contract->sendRefusals();
    });
    if (isOwnMethod($class, 'setUp')) {
        $layer->setUp(...$name->arguments());
    }
    $reply = function (mixed $response): void {
        if (isKnown($response) && $response instanceof Response && !$response instanceof InnerResponse) {
            send(...$response->oaReply());
        }
    };
    $process = fn (): mixed => eachOutcome(fn (): mixed => $layer->process($request, $next), $reply);
    $schemes = credentialsReadBy(fn (): mixed => attempt($process))[1];
    if ($schemes !== [] && $asks === false) {
        onBehalfOf($class, fn (): mixed => authenticate($schemes));
    }

    return \OaGen\withoutNull($next->request) ?? $request;
}
