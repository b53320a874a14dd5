<?php

// Actions and controllers. The name of a controller's entry method tells which version it was written for.

namespace Chevere\Action\Interfaces {
    interface ActionInterface {}
    interface ControllerInterface extends ActionInterface {}
}

namespace Chevere\Action\Traits {
    use Chevere\Parameter\Cast;

    use function OaGen\Chevere\entryOf;
    use function OaGen\Chevere\resultMethodOf;
    use function OaGen\Chevere\saysSomething;

    trait ActionTrait
    {
        public function __invoke(mixed ...$argument): mixed
        {
            return $this->assertReturn($this->{entryOf(static::class)}(...$argument));
        }

        public function getResponse(mixed ...$argument): Cast
        {
            return new Cast($this->__invoke(...$argument));
        }

        public function assertReturn(mixed $return = null): mixed
        {
            $method = resultMethodOf($this);
            $parameter = $method === null ? null : $this->$method();

            return saysSomething($parameter) ? $parameter($return) : $return;
        }

        public function assertArguments(mixed ...$argument): array {}
    }

    trait NoStrictActionTrait {}
}

namespace Chevere\Action {
    abstract class Action implements Interfaces\ActionInterface
    {
        use Traits\ActionTrait;
    }

    abstract class Controller extends Action implements Interfaces\ControllerInterface {}
}

namespace Chevere\Controller {
    abstract class Controller extends \Chevere\Action\Controller {}
}

namespace Chevere\Http {
    use Chevere\Parameter\Arguments;
    use Chevere\Parameter\ArgumentsString;
    use Chevere\Parameter\ArrayParameter;
    use Chevere\Parameter\Cast;
    use OaGen\Chevere\Bag;
    use OaGen\Psr\ServerRequest;
    use Psr\Http\Message\StreamInterface;

    use function OaGen\Chevere\entryOf;
    use function OaGen\Chevere\instances;
    use function OaGen\Chevere\saysSomething;

    abstract class Controller extends \Chevere\Action\Controller implements Interfaces\ControllerInterface
    {
        protected $oaRequest = null;

        public static function acceptHeaders(): ArrayParameter
        {
            return new ArrayParameter();
        }

        public static function acceptQuery(): ArrayParameter
        {
            return new ArrayParameter();
        }

        public static function acceptBody(): ArrayParameter
        {
            return new ArrayParameter();
        }

        public static function acceptFiles(): ArrayParameter
        {
            return new ArrayParameter();
        }

        private function oaRead(string $source, mixed $parameter): mixed
        {
            return saysSomething($parameter) ? $parameter->oaValue() : \OaGen\input($source);
        }

        private function oaStrings(mixed $values): mixed
        {
            return match (entryOf(static::class)) {
                'run' => $values,
                '__invoke' => new ArgumentsString($values),
                default => new Arguments($values),
            };
        }

        public function headers(): mixed
        {
            return $this->oaStrings($this->oaRead('header', $this->acceptHeaders()));
        }

        public function query(): mixed
        {
            return $this->oaStrings($this->oaRead('query', $this->acceptQuery()));
        }

        public function bodyParsed(): Arguments
        {
            return new Arguments($this->oaRead('body', $this->acceptBody()));
        }

        public function body(): mixed
        {
            $body = $this->oaRead('body', $this->acceptBody());

            return match (entryOf(static::class)) {
                'run' => $body,
                '__invoke' => new Cast($body),
                default => new Arguments($body),
            };
        }

        public function files(): mixed
        {
            $files = $this->oaRead('file', $this->acceptFiles());

            return match (entryOf(static::class)) {
                'run' => $files,
                '__invoke' => new Arguments($files),
                default => array_map(fn (mixed $file): Arguments => new Arguments($file), $files),
            };
        }

        public function serverRequest(): ServerRequest
        {
            return $this->oaRequest ?? new ServerRequest();
        }

        public function bodyStream(): StreamInterface
        {
            return $this->serverRequest()->getBody();
        }

        public function attributes(): Bag
        {
            return new Bag($this->serverRequest()->getAttributes());
        }

        public function cookieParams(): Bag
        {
            return new Bag(\OaGen\input('cookie'));
        }

        public function uploadedFiles(): Bag
        {
            return new Bag(\OaGen\mapOf(\OaGen\assume(\OaGen\Psr\UploadedFile::class)));
        }

        public function status(): Status
        {
            $parts = instances(\OaGen\attributes(static::class), Attributes\Response::class)[0]->oaParts ?? [];

            return array_find($parts, fn (object $part): bool => $part instanceof Status) ?? new Status();
        }
    }
}

namespace Chevere\Http\Controllers {
    final class NullController extends \Chevere\Http\Controller
    {
        public function main(): void {}
    }
}

namespace Chevere\HttpController {
    abstract class HttpController extends \Chevere\Http\Controller
    {
        use Traits\StatusOkTrait;

        public function responseHeaders(): array
        {
            return [];
        }
    }
}

namespace Chevere\HttpController\Traits {
    trait ResponseHtmlTrait
    {
        public function responseHeaders(): array
        {
            return ['Content-Type' => 'text/html'];
        }
    }

    trait StatusInternalServerErrorTrait {}

    trait StatusOkTrait
    {
        public function statusSuccess(): int
        {
            return 200;
        }
    }

    trait StatusCreatedTrait
    {
        public function statusSuccess(): int
        {
            return 201;
        }
    }

    trait StatusAcceptedTrait
    {
        public function statusSuccess(): int
        {
            return 202;
        }
    }

    trait StatusNonAuthoritativeInformationTrait
    {
        public function statusSuccess(): int
        {
            return 203;
        }
    }

    trait StatusNoContentTrait
    {
        public function statusSuccess(): int
        {
            return 204;
        }
    }

    trait StatusResetContentTrait
    {
        public function statusSuccess(): int
        {
            return 205;
        }
    }

    trait StatusPartialContentTrait
    {
        public function statusSuccess(): int
        {
            return 206;
        }
    }

    trait StatusMultiStatusTrait
    {
        public function statusSuccess(): int
        {
            return 207;
        }
    }

    trait StatusAlreadyReportedTrait
    {
        public function statusSuccess(): int
        {
            return 208;
        }
    }

    trait StatusIMUsedTrait
    {
        public function statusSuccess(): int
        {
            return 226;
        }
    }
}
