<?php

// The responses of dingo/api, and their transformers.

namespace Dingo\Api\Http {
    use Dingo\Api\Transformer\Binding;
    use Illuminate\Database\Eloquent\{Collection, Model};
    use Illuminate\Support\Str;

    use function OaGen\{anyValue, either};
    use function OaGen\Support\surely;

    class Response extends \Illuminate\Http\Response
    {
        public function __construct(
            mixed $content,
            int $status = 200,
            array $headers = [],
            protected ?Binding $binding = null,
        ) {
            parent::__construct($content, $status, $headers);
        }

        public function setContent(mixed $content): static
        {
            $binding = $this->binding ??= app('api.transformer')->oaBindingOf($content);
            parent::setContent($binding === null ? self::underTable($content) : $binding->oaTransform($content));
            $this->original = $content;

            return $this;
        }

        public function addMeta(string $key, mixed $value): static
        {
            return $this->setMeta([...$this->getMeta(), $key => $value]);
        }

        public function meta(string $key, mixed $value): static
        {
            return $this->addMeta($key, $value);
        }

        public function setMeta(array $meta): static
        {
            $this->binding->setMeta($meta);

            return $this->setContent($this->original);
        }

        public function getMeta(): array
        {
            return $this->binding->getMeta();
        }

        public function withHeader(string $key, mixed $value, bool $replace = true): static
        {
            return $this->header($key, $value);
        }

        public function statusCode(int $statusCode): static
        {
            return $this->setStatusCode($statusCode);
        }

        /** Models that have no transformer stand under the name of their table. */
        private static function underTable(mixed $content): mixed
        {
            return match (true) {
                surely($content instanceof Model) => [Str::singular($content->getTable()) => $content],
                surely($content instanceof Collection) => either([], [anyValue($content)->getTable() => $content]),
                default => $content,
            };
        }
    }
}

namespace Dingo\Api\Http\Response {
    use Dingo\Api\Http\Response;
    use Dingo\Api\Transformer\Binding;
    use Symfony\Component\HttpKernel\Exception\HttpException;

    class Factory
    {
        public function created(?string $location = null, mixed $content = null): Response
        {
            return new Response($content, 201, $location === null ? [] : ['Location' => $location]);
        }

        public function accepted(?string $location = null, mixed $content = null): Response
        {
            return $this->created($location, $content)->setStatusCode(202);
        }

        public function noContent(): Response
        {
            return new Response(null, 204);
        }

        public function item(mixed $item, mixed $transformer = null, mixed ...$options): Response
        {
            return new Response($item, 200, [], $transformer === null ? null : new Binding($transformer, ...$options));
        }

        public function collection(mixed $collection, mixed $transformer = null, mixed ...$options): Response
        {
            return $this->item($collection, $transformer, ...$options);
        }

        public function paginator(mixed $paginator, mixed $transformer = null, mixed ...$options): Response
        {
            return $this->item($paginator, $transformer, ...$options);
        }

        public function array(mixed $array, mixed $transformer = null, mixed ...$options): Response
        {
            return $this->item($transformer === null ? $array : (object) $array, $transformer, ...$options);
        }

        public function error(string $message, int $statusCode): never
        {
            throw new HttpException($statusCode, $message);
        }

        public function errorBadRequest(string $message = 'Bad Request'): never
        {
            $this->error($message, 400);
        }

        public function errorUnauthorized(string $message = 'Unauthorized'): never
        {
            $this->error($message, 401);
        }

        public function errorForbidden(string $message = 'Forbidden'): never
        {
            $this->error($message, 403);
        }

        public function errorNotFound(string $message = 'Not Found'): never
        {
            $this->error($message, 404);
        }

        public function errorMethodNotAllowed(string $message = 'Method Not Allowed'): never
        {
            $this->error($message, 405);
        }

        public function errorInternal(string $message = 'Internal Error'): never
        {
            $this->error($message, 500);
        }

        /** `withItem()` is `item()`. */
        public function __call(string $method, array $parameters): mixed
        {
            $plain = lcfirst(substr($method, strlen('with')));

            return method_exists($this, $plain)
                ? $this->$plain(...$parameters)
                : \OaGen\unknown("dingo's response factory has no `$method()`");
        }
    }
}

namespace Dingo\Api\Transformer {
    use Closure;
    use Illuminate\Pagination\AbstractPaginator;
    use League\Fractal\Manager;
    use League\Fractal\Pagination\IlluminatePaginatorAdapter;
    use League\Fractal\Resource\{Collection, Item};
    use League\Fractal\TransformerAbstract;

    use function OaGen\{anyString, anyValue, isConstant, isKnown, withoutNull};
    use function OaGen\Laravel\listParameter;
    use function OaGen\Support\surely;

    class Factory
    {
        private static $bindings = [];
        private static $adapter = null;

        public function register(string $class, mixed $resolver, mixed ...$options): Binding
        {
            $binding = new Binding($resolver, ...$options);
            if (isConstant($class)) {
                self::$bindings[$class] = $binding;
            }

            return $binding;
        }

        public function setAdapter(mixed $adapter): void
        {
            self::$adapter = value($adapter, app());
        }

        public function getAdapter(): mixed
        {
            return self::$adapter ??= new Adapter\Fractal(new Manager());
        }

        public function oaBindingOf(mixed $content): ?Binding
        {
            $one = Binding::oaIsMany($content) ? anyValue($content) : $content;
            $binding = surely(is_object($one)) ? withoutNull(self::$bindings[$one::class] ?? null) : null;

            return $binding === null ? null : clone $binding;
        }

        public function __call(string $method, array $parameters): mixed
        {
            return $this->getAdapter()->$method(...$parameters);
        }
    }

    class Binding
    {
        private $meta = [];

        public function __construct(
            private mixed $resolver,
            private mixed $parameters = [],
            private mixed $after = null,
        ) {
            if ($parameters instanceof Closure) {
                [$this->parameters, $this->after] = [[], $parameters];
            }
        }

        public function setMeta(array $meta): void
        {
            $this->meta = $meta;
        }

        public function getMeta(): array
        {
            return $this->meta;
        }

        public static function oaIsMany(mixed $content): bool
        {
            return surely($content instanceof AbstractPaginator || $content instanceof \Illuminate\Support\Collection);
        }

        public function oaTransform(mixed $content): mixed
        {
            $adapter = app('api.transformer')->getAdapter();
            if (!isKnown($content) || !$adapter instanceof Adapter\Fractal) {
                return \OaGen\unknown('it is not known what dingo transforms here, or how');
            }
            $transformer = is_string($this->resolver) ? app($this->resolver) : value($this->resolver, app());
            $class = self::oaIsMany($content) ? Collection::class : Item::class;
            $resource = (new $class($content, $transformer, $this->parameters['key'] ?? null))->setMeta($this->meta);
            if ($content instanceof AbstractPaginator) {
                $resource->setPaginator(new IlluminatePaginatorAdapter($content));
            }
            $manager = $adapter->getFractal();
            $available = $transformer instanceof TransformerAbstract ? $transformer->getAvailableIncludes() : [];
            if ($available !== []) {
                listParameter($adapter->includeKey, 'Related resources to include', $available);
                $manager->parseIncludes(anyString());
            }
            value($this->after, $resource, $manager);

            return $manager->createData($resource)->toArray();
        }
    }
}

namespace Dingo\Api\Transformer\Adapter {
    class Fractal
    {
        public function __construct(protected mixed $fractal, public string $includeKey = 'include') {}

        public function getFractal(): mixed
        {
            return $this->fractal;
        }

        public function disableEagerLoading(): static
        {
            return $this;
        }
    }
}
