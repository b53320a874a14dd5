<?php

namespace Illuminate\Contracts\Auth\Access {
    interface Authorizable {}

    interface Gate {}
}

namespace Illuminate\Auth\Access {
    use OaGen\Laravel\Policies;
    use Throwable;

    use function OaGen\{anyBool, anyString, eachCase, either, mayThrow};
    use function OaGen\Support\surely;

    class AuthorizationException extends \Exception
    {
        protected $status;

        public function __construct(?string $message = null, mixed $code = null, ?Throwable $previous = null)
        {
            parent::__construct($message ?? 'This action is unauthorized.', $code ?? 0, $previous);
        }

        /** One that is only documented with `@throws` is the plain kind. */
        public function __assume(): void
        {
            $this->status = null;
        }

        public function withStatus(?int $status): static
        {
            $this->status = $status;

            return $this;
        }

        public function asNotFound(): static
        {
            return $this->withStatus(404);
        }

        public function hasStatus(): bool
        {
            return $this->status !== null;
        }

        public function status(): ?int
        {
            return $this->status;
        }

        public function response(): Response {}
    }

    class Response
    {
        protected $status;

        public function __construct(
            protected bool $allowed,
            protected ?string $message = '',
            protected mixed $code = null
        ) {}

        public static function allow(?string $message = null, mixed $code = null): static
        {
            return new static(true, $message, $code);
        }

        public static function deny(?string $message = null, mixed $code = null): static
        {
            return new static(false, $message, $code);
        }

        public static function denyWithStatus(int $status, ?string $message = null, mixed $code = null): static
        {
            return static::deny($message, $code)->withStatus($status);
        }

        public static function denyAsNotFound(?string $message = null, mixed $code = null): static
        {
            return static::denyWithStatus(404, $message, $code);
        }

        public function withStatus(?int $status): static
        {
            $this->status = $status;

            return $this;
        }

        public function asNotFound(): static
        {
            return $this->withStatus(404);
        }

        public function authorize(): static
        {
            if (!$this->allowed) {
                throw (new AuthorizationException($this->message))->withStatus($this->status);
            }

            return $this;
        }

        /** Records the refusal that a policy's or a form request's verdict may be. */
        public static function oaEnforce(mixed $verdict): void
        {
            eachCase($verdict, static function (mixed $case): void {
                if (surely($case instanceof self) && $case->denied()) {
                    eachCase($case->status, static fn (?int $status) => mayThrow(
                        (new AuthorizationException($case->message))->withStatus($status),
                    ));
                }
            });
        }

        public function allowed(): bool
        {
            return $this->allowed;
        }

        public function denied(): bool
        {
            return !$this->allowed;
        }

        public function message(): ?string
        {
            return $this->message;
        }

        public function code(): mixed
        {
            return $this->code;
        }

        public function status(): ?int
        {
            return $this->status;
        }
    }

    trait HandlesAuthorization
    {
        protected function allow(?string $message = null, mixed $code = null): Response
        {
            return Response::allow($message, $code);
        }

        protected function deny(?string $message = null, mixed $code = null): Response
        {
            return Response::deny($message, $code);
        }

        public function denyWithStatus(int $status, ?string $message = null, mixed $code = null): Response
        {
            return Response::denyWithStatus($status, $message, $code);
        }

        public function denyAsNotFound(?string $message = null, mixed $code = null): Response
        {
            return Response::denyAsNotFound($message, $code);
        }
    }

    /** Any check may fail. A policy is followed for other statuses than 403, and for what it loads. */
    class Gate implements \Illuminate\Contracts\Auth\Access\Gate
    {
        public function define(mixed $ability, mixed $callback): static
        {
            Policies::define($ability, $callback);

            return $this;
        }

        public function policy(string $class, string $policy): static
        {
            Policies::assign($class, $policy);

            return $this;
        }

        public function authorize(mixed $ability, mixed $arguments = []): Response
        {
            mayThrow(new AuthorizationException());
            Policies::consult($ability, $arguments, Response::oaEnforce(...));

            return new Response(true);
        }

        public function allowIf(mixed $condition): Response
        {
            mayThrow(new AuthorizationException());
            Response::oaEnforce(value($condition, app('auth')->user()));

            return new Response(true);
        }

        public function denyIf(mixed $condition): Response
        {
            return $this->allowIf($condition);
        }

        public function inspect(mixed $ability, mixed $arguments = []): Response
        {
            $response = new Response(anyBool(), either(null, anyString()));
            Policies::consult($ability, $arguments, static function (mixed $verdict) use ($response): void {
                if (surely($verdict instanceof Response)) {
                    $response->withStatus(either($response->status(), $verdict->status()));
                }
            });

            return $response;
        }

        public function allows(mixed $ability, mixed $arguments = []): bool {}

        public function denies(mixed $ability, mixed $arguments = []): bool {}

        public function check(mixed $abilities, mixed $arguments = []): bool {}

        public function any(mixed $abilities, mixed $arguments = []): bool {}

        public function none(mixed $abilities, mixed $arguments = []): bool {}

        public function has(mixed $ability): bool {}

        public function abilities(): array {}

        public function getPolicyFor(mixed $class): mixed {}

        /** `before()`, `forUser()` and the like. */
        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }
}

namespace Illuminate\Foundation\Auth\Access {
    use Illuminate\Auth\Access\Response;

    trait Authorizable
    {
        public function can(mixed $abilities, mixed $arguments = []): bool {}

        public function canAny(mixed $abilities, mixed $arguments = []): bool {}

        public function cant(mixed $abilities, mixed $arguments = []): bool {}

        public function cannot(mixed $abilities, mixed $arguments = []): bool {}
    }

    trait AuthorizesRequests
    {
        public function authorize(mixed $ability, mixed $arguments = []): Response
        {
            return app('gate')->authorize($ability, $arguments);
        }

        public function authorizeForUser(mixed $user, mixed $ability, mixed $arguments = []): Response
        {
            return app('gate')->authorize($ability, $arguments);
        }

        public function authorizeResource(mixed $model, mixed $parameter = null, array $options = []): void
        {
            foreach ($this->resourceAbilityMap() as $method => $ability) {
                $this->middleware("can:$ability", $options)->only($method);
            }
        }

        protected function resourceAbilityMap(): array
        {
            return ['index' => 'viewAny', 'show' => 'view', 'create' => 'create', 'store' => 'create']
                + ['edit' => 'update', 'update' => 'update', 'destroy' => 'delete'];
        }
    }

    trait AuthorizesResources {}
}
