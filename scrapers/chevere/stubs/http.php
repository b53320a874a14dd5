<?php

// chevere/http, without its controllers.

namespace Chevere\Http\Interfaces {
    interface ControllerInterface {}
    interface ControllerNameInterface {}
    interface MethodInterface {}
    interface MiddlewareInterface extends \Psr\Http\Server\MiddlewareInterface {}
    interface MiddlewareNameInterface {}
    interface MiddlewaresInterface {}
    interface StatusInterface {}
}

namespace Chevere\Http {
    class Header
    {
        public function __construct(public string $name, public string $value) {}
    }

    class Status implements Interfaces\StatusInterface
    {
        public $primary;
        public $success;
        public $other;

        /** The first argument was `primary`, and is now `success`. */
        public function __construct(int ...$codes)
        {
            $key = array_find(['primary', 'success'], fn (string $name): bool => isset($codes[$name])) ?? 0;
            $this->primary = $this->success = $codes[$key] ?? 200;
            $this->other = array_diff($codes, [$this->primary]);
        }

        public function success(): int
        {
            return $this->primary;
        }

        public function code(string $name): int
        {
            return $this->other[$name];
        }

        public function __get(string $name): int
        {
            return $this->other[$name];
        }
    }

    final class ControllerName implements Interfaces\ControllerNameInterface
    {
        public function __construct(private string $name) {}

        public function __toString(): string
        {
            return $this->name;
        }
    }

    final class MiddlewareName implements Interfaces\MiddlewareNameInterface
    {
        private $arguments;

        public function __construct(private string $name, mixed ...$arguments)
        {
            $this->arguments = $arguments;
        }

        public function arguments(): array
        {
            return $this->arguments;
        }

        public function __toString(): string
        {
            return $this->name;
        }
    }

    final class Middlewares implements Interfaces\MiddlewaresInterface
    {
        public $oaNames = [];

        /** Takes names, instances and other collections. */
        public function __construct(mixed ...$middleware)
        {
            foreach ($middleware as $item) {
                array_push($this->oaNames, ...match (true) {
                    !\OaGen\isKnown($item), $item === null => [],
                    $item instanceof self => $item->oaNames,
                    $item instanceof MiddlewareName => [$item],
                    default => [new MiddlewareName(is_object($item) ? get_class($item) : $item)],
                });
            }
        }

        public function withAppend(mixed ...$middleware): self
        {
            return new self($this, ...$middleware);
        }

        public function withPrepend(mixed ...$middleware): self
        {
            return new self(...$middleware, ...$this->oaNames);
        }
    }

    abstract class Middleware implements Interfaces\MiddlewareInterface
    {
        use Traits\MiddlewareNameWithArgumentsTrait;
    }

    function middlewares(mixed ...$middleware): Middlewares
    {
        return new Middlewares(...$middleware);
    }
}

namespace Chevere\Http\Traits {
    use Chevere\Http\MiddlewareName;

    trait MiddlewareNameWithArgumentsTrait
    {
        public static function middlewareName(mixed ...$arguments): MiddlewareName
        {
            return new MiddlewareName(static::class, ...$arguments);
        }

        public static function with(mixed ...$arguments): MiddlewareName
        {
            return static::middlewareName(...$arguments);
        }
    }
}

namespace Chevere\Http\Attributes {
    class Description
    {
        public function __construct(public string $description = '') {}

        public function __toString(): string
        {
            return $this->description;
        }
    }

    abstract class Parts
    {
        public $oaParts;

        public function __construct(object ...$parts)
        {
            $this->oaParts = $parts;
        }
    }

    final class Request extends Parts {}
    final class Response extends Parts {}

    // Attributes in their own right, in version 0.1.
    class Header extends \Chevere\Http\Header {}
    class Status extends \Chevere\Http\Status {}
}

namespace Chevere\Http\Exceptions {
    use Exception;
    use Throwable;

    class ControllerException extends Exception
    {
        public function __construct(
            string $message = '',
            int $code = 0,
            public mixed $return = null,
            ?Throwable $previous = null,
        ) {
            // Before there was a `$return`, the previous exception came third.
            $this->return = $return instanceof Throwable && \OaGen\isKnown($return) ? null : $return;
            parent::__construct($message, $code, $previous);
        }
    }

    class MiddlewareException extends Exception {}
    class MethodNotAllowedException extends Exception {}
}

namespace Chevere\Http\Methods {
    abstract class Method implements \Chevere\Http\Interfaces\MethodInterface
    {
        public static function name(): string
        {
            return static::NAME;
        }
    }

    final class ConnectMethod extends Method
    {
        const NAME = 'CONNECT';
    }

    final class DeleteMethod extends Method
    {
        const NAME = 'DELETE';
    }

    final class GetMethod extends Method
    {
        const NAME = 'GET';
    }

    final class HeadMethod extends Method
    {
        const NAME = 'HEAD';
    }

    final class OptionsMethod extends Method
    {
        const NAME = 'OPTIONS';
    }

    final class PatchMethod extends Method
    {
        const NAME = 'PATCH';
    }

    final class PostMethod extends Method
    {
        const NAME = 'POST';
    }

    final class PutMethod extends Method
    {
        const NAME = 'PUT';
    }

    final class TraceMethod extends Method
    {
        const NAME = 'TRACE';
    }
}
