<?php

// Sanctum and Passport.

namespace Laravel\Sanctum {
    use Illuminate\Database\Eloquent\Model;

    use function OaGen\anyString;
    use function OaGen\assume;

    trait HasApiTokens
    {
        public function tokens(): mixed
        {
            return $this->morphMany(Sanctum::$personalAccessTokenModel, 'tokenable');
        }

        public function createToken(string $name, array $abilities = ['*'], mixed $expiresAt = null): NewAccessToken
        {
            return new NewAccessToken(assume(Sanctum::$personalAccessTokenModel), anyString());
        }

        /** It is the guard that gives a user its token, whichever package's trait the user has. */
        public function currentAccessToken(): mixed
        {
            return \OaGen\Laravel\Guard::currentToken();
        }

        public function withAccessToken(mixed $accessToken): static
        {
            return $this;
        }

        public function tokenCan(string $ability): bool {}

        public function tokenCant(string $ability): bool {}
    }

    class Sanctum
    {
        const STATEFUL_MIDDLEWARE = 'Laravel\Sanctum\Http\Middleware\EnsureFrontendRequestsAreStateful';

        public static $personalAccessTokenModel = PersonalAccessToken::class;

        public static function usePersonalAccessTokenModel(string $model): void
        {
            self::$personalAccessTokenModel = $model;
        }

        public static function currentApplicationUrlWithPort(): string {}

        public static function __callStatic(string $method, array $arguments): void {}
    }

    /** The token of a user who came with a session. It is no model, so code that takes it for one fails. */
    class TransientToken
    {
        public function can(string $ability): bool
        {
            return true;
        }

        public function cant(string $ability): bool
        {
            return false;
        }

        public function __get(string $name): never
        {
            \OaGen\stop();
        }

        public function __call(string $method, array $arguments): never
        {
            \OaGen\stop();
        }
    }

    class NewAccessToken implements \Illuminate\Contracts\Support\Arrayable, \Illuminate\Contracts\Support\Jsonable
    {
        public function __construct(public PersonalAccessToken $accessToken, public string $plainTextToken) {}

        public function toArray(): array
        {
            return ['accessToken' => $this->accessToken, 'plainTextToken' => $this->plainTextToken];
        }

        public function toJson(int $options = 0): string
        {
            return json_encode($this->toArray());
        }
    }

    class PersonalAccessToken extends Model
    {
        protected $table = 'personal_access_tokens';
        protected $casts = ['abilities' => 'json', 'last_used_at' => 'datetime', 'expires_at' => 'datetime'];
        protected $hidden = ['token'];

        public static function findToken(string $token): ?static
        {
            return \OaGen\either(null, assume(static::class));
        }

        public function tokenable(): mixed
        {
            return $this->belongsTo(app('auth')->someUser(null)::class, 'tokenable_id');
        }

        public function can(string $ability): bool {}

        public function cant(string $ability): bool {}
    }
}

namespace Laravel\Sanctum\Exceptions {
    class MissingAbilityException extends \Illuminate\Auth\Access\AuthorizationException
    {
        /** @return list<string> */
        public function abilities(): array {}
    }
}

namespace Laravel\Sanctum\Http\Middleware {
    use Closure;
    use Illuminate\Http\Request;

    class EnsureFrontendRequestsAreStateful
    {
        public static function fromFrontend(Request $request): bool {}

        public function handle(Request $request, Closure $next): mixed
        {
            return $next($request);
        }
    }

    class CheckAbilities
    {
        const ANY_ONE = false;

        public function handle(Request $request, Closure $next, string ...$abilities): mixed
        {
            \OaGen\Http\requireScopes($abilities, static::ANY_ONE);
            \OaGen\mayThrow(new \Laravel\Sanctum\Exceptions\MissingAbilityException());

            return $next($request);
        }
    }

    class CheckForAnyAbility extends CheckAbilities
    {
        const ANY_ONE = true;
    }
}

namespace Laravel\Passport {
    use Illuminate\Database\Eloquent\Model;

    use function OaGen\anyString;
    use function OaGen\assume;

    trait HasApiTokens
    {
        public function tokens(): mixed
        {
            return $this->hasMany(Token::class, 'user_id');
        }

        public function clients(): mixed
        {
            return $this->hasMany(Client::class, 'user_id');
        }

        public function createToken(string $name, array $scopes = []): PersonalAccessTokenResult
        {
            return new PersonalAccessTokenResult(anyString(), assume(Token::class));
        }

        public function token(): ?Token {}

        public function currentAccessToken(): ?Token {}

        public function tokenCan(string $scope): bool {}

        public function withAccessToken(mixed $accessToken): static
        {
            return $this;
        }
    }

    class Passport
    {
        public static $scopes = [];

        public static function tokensCan(array $scopes): void
        {
            self::$scopes = $scopes;
        }

        /** The Security Scheme Object. */
        public static function scheme(): array
        {
            $prefix = '/' . config()->settled('passport.path', 'oauth');
            $scopes = self::$scopes !== [] && \OaGen\isConstant(self::$scopes) ? self::$scopes : null;
            $flow = ['authorizationUrl' => "$prefix/authorize", 'tokenUrl' => "$prefix/token", 'scopes' => $scopes];

            return $scopes === null
                ? \OaGen\Laravel\Guard::BEARER
                : ['type' => 'oauth2', 'flows' => ['authorizationCode' => $flow]];
        }

        public static function __callStatic(string $method, array $arguments): void {}
    }

    class PersonalAccessTokenResult implements \Illuminate\Contracts\Support\Arrayable
    {
        public function __construct(public string $accessToken, public Token $token) {}

        public function toArray(): array
        {
            return ['accessToken' => $this->accessToken, 'token' => $this->token];
        }
    }

    /**
     * @property string $id
     * @property ?string $name
     * @property list<string> $scopes
     * @property bool $revoked
     * @property \Illuminate\Support\Carbon $expires_at
     */
    class Token extends Model
    {
        protected $table = 'oauth_access_tokens';
        protected $keyType = 'string';
        protected $casts = ['scopes' => 'array', 'revoked' => 'bool', 'expires_at' => 'datetime'];

        public function revoke(): bool {}

        public function can(string $scope): bool {}
    }

    class Client extends Model
    {
        protected $table = 'oauth_clients';
        protected $hidden = ['secret'];
    }
}

namespace Laravel\Passport\Exceptions {
    class MissingScopeException extends \Illuminate\Auth\Access\AuthorizationException
    {
        /** @return list<string> */
        public function scopes(): array {}
    }
}

namespace Laravel\Passport\Http\Middleware {
    use Closure;
    use Illuminate\Http\Request;

    use function OaGen\mayThrow;

    class CheckScopes
    {
        const ANY_ONE = false;

        public static function using(mixed ...$scopes): string
        {
            return static::class . ':' . implode(',', is_array($scopes[0]) ? $scopes[0] : $scopes);
        }

        public function handle(Request $request, Closure $next, string ...$scopes): mixed
        {
            \OaGen\Http\requireScopes($scopes, static::ANY_ONE);
            if ($scopes !== []) {
                mayThrow(new \Laravel\Passport\Exceptions\MissingScopeException());
            }

            return $next($request);
        }
    }

    class CheckForAnyScope extends CheckScopes
    {
        const ANY_ONE = true;
    }

    class CheckClientCredentials extends CheckScopes
    {
        public function handle(Request $request, Closure $next, string ...$scopes): mixed
        {
            \OaGen\Http\authenticate(\OaGen\Laravel\Guard::schemes('passport'));
            mayThrow(new \Illuminate\Auth\AuthenticationException());

            return parent::handle($request, $next, ...$scopes);
        }
    }

    class CheckClientCredentialsForAnyScope extends CheckClientCredentials
    {
        const ANY_ONE = true;
    }

    class CheckToken extends CheckClientCredentials {}

    class CheckTokenForAnyScope extends CheckClientCredentialsForAnyScope {}

    class EnsureClientIsResourceOwner extends CheckClientCredentials {}
}
