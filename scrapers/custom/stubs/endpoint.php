<?php

namespace OaGen\Custom;

use OaGen\Http\Output;
use Throwable;

use function OaGen\Http\field;
use function OaGen\Http\send;
use function OaGen\input;
use function OaGen\isKnown;

/** A route of an application without a framework. */
class Endpoint extends \OaGen\Http\Endpoint
{
    private $guards = [];

    public function __construct(array $methods, string $path, mixed $handler, array $details)
    {
        $this->guards = $details['middleware'];
        [$this->methods, $this->path, $this->handler] = [$methods, $path, $handler];
        ['name' => $this->name, 'domain' => $this->domain, 'patterns' => $this->patterns] = $details;
        foreach ($details['middleware'] as $middleware) {
            if (isKnown($middleware) && !$middleware instanceof \Closure) {
                $this->middleware[] = is_object($middleware) ? get_class($middleware) : $middleware;
            }
        }
    }

    /** How middleware is called is the router's secret, so only what it throws or answers itself counts. */
    public function respond(string $method): mixed
    {
        foreach ($this->guards as $guard) {
            $code = self::codeOf($guard);
            if ($code !== null) {
                $work = fn (): mixed => \OaGen\invoke($code, ['next' => fn (): mixed => null]);
                \OaGen\attempt(fn (): mixed => \OaGen\eachOutcome($work, $this->replyForGuard(...)));
            }
        }

        return parent::respond($method);
    }

    private static function codeOf(mixed $guard): mixed
    {
        if (!isKnown($guard) || $guard instanceof \Closure) {
            return isKnown($guard) ? $guard : null;
        }
        foreach (['__invoke', 'handle', 'process'] as $method) {
            if (\OaGen\isOwnMethod($guard, $method)) {
                return [is_object($guard) ? $guard : \OaGen\lazy($guard), $method];
            }
        }

        return null;
    }

    private function replyForGuard(mixed $result): void
    {
        \OaGen\eachCase($result, fn (mixed $case): bool
            => isKnown($case) && is_object($case) && $this->sendResponse($case));
    }

    /** Variables go to parameters by name, and those that are left over by position. Other scalars are input. */
    protected function pathArguments(mixed $handler): array
    {
        $variables = [];
        foreach (\OaGen\Http\parseRoute($this->path)[2] as $name => $_) {
            $variables[$name] = input('matched')[$name];
        }
        $parameters = \OaGen\parameters($handler);
        $left = array_diff_key($variables, array_flip(array_column($parameters, 'name')));
        $arguments = [];
        foreach ($parameters as $parameter) {
            ['name' => $name, 'class' => $class, 'type' => $type] = $parameter;
            if ($class !== null && !enum_exists($class)) {
                continue;
            }
            $arguments[$name] = match (true) {
                array_key_exists($name, $variables) => $variables[$name],
                in_array($name, ['args', 'params', 'vars'], true), $type === 'array' && $left !== [] => $variables,
                $left !== [] => array_shift($left),
                default => self::argumentFromInput($parameter),
            };
        }

        return $arguments;
    }

    private static function argumentFromInput(array $parameter): mixed
    {
        ['name' => $name, 'optional' => $isOptional, 'default' => $default] = $parameter;
        field('input', [$name], null, [], !$isOptional);

        return $isOptional && $default !== null ? input('input')[$name] ?? $default : input('input')[$name];
    }

    public function reply(mixed $result): void
    {
        if (!isKnown($result) || !is_object($result) || !$this->sendResponse($result)) {
            parent::reply($result);
        }
    }

    /** False for an object that is data. */
    private function sendResponse(object $result): bool
    {
        if ($this->sendDescribed($result, Output::$status)) {
            return true;
        }
        if ($result instanceof \OaGen\Psr\Response) {
            send(...$result->oaReply());
        } elseif ($result instanceof \Symfony\Component\HttpFoundation\Response) {
            $result->send();
        } else {
            return false;
        }

        return true;
    }

    public function rescue(Throwable $exception): void
    {
        $this->sendDescribed($exception, 500);
    }

    private function sendDescribed(object $object, mixed $usualStatus): bool
    {
        $parts = describedResponse($object);
        if ($parts === null) {
            return false;
        }
        [$status, $body, $headers] = $parts;
        \OaGen\eachCase($body, function (mixed $case) use ($status, $usualStatus, $headers): void {
            $isText = isKnown($case) && ($case === null || is_string($case));
            send($status ?? $usualStatus, $isText ? $case : json_encode($case), null, $headers ?? []);
        });

        return true;
    }
}
