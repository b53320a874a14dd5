<?php

namespace OaGen\Symfony;

use Symfony\Component\HttpKernel\Exception\AccessDeniedHttpException;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\Security\Core\Authentication\Token\NullToken;
use Symfony\Component\Security\Core\Authorization\Voter\Voter;
use Symfony\Component\Security\Core\Exception\AccessDeniedException;
use Symfony\Component\Security\Core\Exception\AuthenticationException;
use Symfony\Component\Security\Core\User\UserInterface;
use Throwable;

use function OaGen\DI\implementations;
use function OaGen\Http\authenticate;
use function OaGen\{anyBool, anyString, assume, either, isCertain, isConstant, mayThrow, withoutNull};

/** Who is asking, as far as the request has got. */
final class Security
{
    public static $firewall = null;
    public static $isLoggedIn = false;

    public static function isUserInterface(string $class): bool
    {
        return str_starts_with($class, 'Symfony\Component\Security\Core\User\\')
            && str_ends_with($class, 'UserInterface');
    }

    public static function requireLogin(): void
    {
        if (self::$isLoggedIn !== true) {
            self::useCredentials(!isCertain());
            mayThrow(new AuthenticationException(anyString()));
            self::$isLoggedIn = true;
        }
    }

    public static function useCredentials(bool $isOptional = true): void
    {
        $firewall = withoutNull(self::$firewall);
        if ($firewall !== null && self::$isLoggedIn === false) {
            $schemes = once([Firewall::class, 'schemes'], $firewall->name) ?? [];
            authenticate($schemes, $isOptional);
            // A token that need not be sent is still refused if it is wrong.
            if (array_diff_key($schemes, ['sessionCookie' => true]) !== []) {
                mayThrow(new AuthenticationException(anyString()));
            }
        }
    }

    public static function user(?string $class = null): mixed
    {
        $user = $class === null ? self::anyUser() : assume($class);
        self::useCredentials();

        return self::$isLoggedIn ? $user : either($user, null);
    }

    public static function anyUser(): mixed
    {
        $classes = once([self::class, 'userClasses']) ?? [];

        return $classes === [] ? \OaGen\allocate(UserInterface::class) : assume(\OaGen\anyValue($classes));
    }

    public static function userClasses(): array
    {
        $providers = Config::get('security.providers') ?? [];
        $classes = array_filter(array_column(array_column($providers, 'entity'), 'class'), class_exists(...));
        // The application's own provider may give any of its classes.
        $isOpen = $classes === [] || array_column($providers, 'id') !== [];

        return array_unique([...$classes, ...$isOpen ? implementations(UserInterface::class) : []]);
    }

    public static function isGranted(mixed $attribute): bool
    {
        self::useCredentials();

        return isConstant($attribute)
            && self::$isLoggedIn === true
            && in_array($attribute, Access::ANY_USER, true) ?: anyBool();
    }

    /** What the firewall's listener leaves of an exception: another, the same, or null if it has answered. */
    public static function translate(Throwable $exception): mixed
    {
        $firewall = withoutNull(self::$firewall);
        if ($exception instanceof AuthenticationException) {
            return $firewall === null
                ? new HttpException(401, anyString(), $exception)
                : $firewall->challenge($exception);
        }
        if (!$exception instanceof AccessDeniedException) {
            return $exception;
        }
        $handler = $firewall?->settings['access_denied_handler'] ?? null;
        $denied = $handler === null
            ? new AccessDeniedHttpException($exception->getMessage(), $exception)
            : Firewall::sendEach(static fn () => Container::get($handler)->handle(CurrentRequest::get(), $exception));

        return self::$isLoggedIn === false && $firewall !== null
            ? either($denied, $firewall->challenge(new AuthenticationException(anyString())))
            : $denied;
    }
}

/** `access_control`, and the attributes that guard an action. */
final class Access
{
    const ANYONE = ['PUBLIC_ACCESS', 'IS_AUTHENTICATED_ANONYMOUSLY', 'IS_ANONYMOUS'];

    /** By Symfony's convention, each user has `ROLE_USER`. */
    const ANY_USER = ['IS_AUTHENTICATED', 'IS_AUTHENTICATED_FULLY', 'IS_AUTHENTICATED_REMEMBERED', 'ROLE_USER'];

    const GUARDS = [
        'Symfony\Component\Security\Http\Attribute\IsGranted',
        'Sensio\Bundle\FrameworkExtraBundle\Configuration\IsGranted',
        'Sensio\Bundle\FrameworkExtraBundle\Configuration\Security',
    ];

    public static function notes(Endpoint $endpoint): array
    {
        return $endpoint->notes(self::GUARDS);
    }

    /** The guards of a route, as its list of middleware shows them. */
    public static function names(Endpoint $endpoint): array
    {
        $names = [];
        foreach (self::notes($endpoint) as $note) {
            $attribute = self::attributeOf($note);
            $names[] = $note['name'] . (is_string($attribute) && $note['name'] === 'IsGranted' ? ":$attribute" : '');
        }

        return $names;
    }

    private static function attributeOf(array $note): mixed
    {
        $given = named($note, 'attribute');

        return $given['attribute'] ?? $given['attributes'] ?? $given['expression'] ?? $given['data'] ?? null;
    }

    public static function guardPath(Endpoint $endpoint, CurrentRequest $request): void
    {
        Security::$firewall = Firewall::of($endpoint, $request);
        if (Security::$firewall === null || Login::isAt($endpoint)) {
            return;
        }
        foreach (Config::get('security.access_control') ?? [] as $rule) {
            if (Firewall::matches($rule, 'path', $endpoint, $request)) {
                $roles = $rule['roles'] ?? $rule['role'] ?? [];
                $roles = is_string($roles) ? preg_split('/\s*,\s*/', $roles) : $roles;
                at(
                    $endpoint->route->oaPlace,
                    static fn () => self::demandAny([...$roles, ...self::asked($rule['allow_if'] ?? null)])
                );

                return;
            }
        }
    }

    public static function guardAction(array $notes, array $arguments): void
    {
        foreach ($notes as $note) {
            $given = named($note, 'attribute', 'subject', 'message', 'statusCode');
            if (!in_array(CurrentRequest::get()->getMethod(), (array) ($given['methods'] ?? Endpoint::ANY), true)) {
                continue;
            }
            $attribute = self::attributeOf($note);
            $expression = $note['name'] === 'Security'
                ? $attribute
                : (is_array($attribute) ? $attribute['arguments'][0] ?? null : null);
            $subject = is_string($given['subject'] ?? null) ? $arguments[$given['subject']] ?? null : null;
            at($note['place'], static function () use ($given, $attribute, $expression, $subject): void {
                if (isset($given['statusCode'])) {
                    Security::useCredentials(!self::isAboutUsers($attribute));
                    mayThrow(new HttpException($given['statusCode'], anyString()));
                } elseif ($expression === null) {
                    self::demand($attribute, $subject);
                } elseif (preg_match('/ or |\|\||not |!/', $expression)) {
                    self::demandAny(self::asked($expression));
                } else {
                    array_map(static fn (string $one) => self::demandAny([$one]), self::asked($expression));
                }
            });
        }
    }

    /** The attribute that each part of an expression asks for. Any other condition is `?`. */
    private static function asked(?string $expression): array
    {
        $asked = [];
        foreach ($expression === null ? [] : preg_split('/ (or|and) |\|\||&&/', $expression) as $part) {
            $asked[] = match (1) {
                preg_match('/^[\s(]*(?:is_granted|has_role)\([\'"]([^\'"]+)/', $part, $found) => $found[1],
                preg_match('/^[\s(]*is_(fully_)?authenticated/', $part) => 'IS_AUTHENTICATED',
                default => '?',
            };
        }

        return $asked;
    }

    public static function demand(mixed $attribute, mixed $subject): void
    {
        $isRole = self::isAboutUsers($attribute)
            || (isConstant($attribute) && in_array($attribute, self::ANYONE, true));
        if (!$isRole && Security::$isLoggedIn !== true && self::refusesGuests($attribute, $subject)) {
            Security::requireLogin();
        }
        self::demandAny([isConstant($attribute) && is_string($attribute) ? $attribute : '?']);
    }

    private static function demandAny(array $attributes): void
    {
        if ($attributes === [] || array_intersect($attributes, self::ANYONE) !== []) {
            return;
        }
        if (array_filter($attributes, self::isAboutUsers(...)) === $attributes) {
            Security::requireLogin();
        }
        if (array_intersect($attributes, self::ANY_USER) === []) {
            Security::useCredentials();
            mayThrow(new AccessDeniedException());
        }
    }

    private static function isAboutUsers(mixed $attribute): bool
    {
        return isConstant($attribute)
            && is_string($attribute)
            && preg_match('/^(ROLE_|IS_AUTHENTICATED(?!_ANON))/', $attribute);
    }

    /** Whether a voter takes the question, and each that does says no to a request without a user. */
    private static function refusesGuests(mixed $attribute, mixed $subject): bool
    {
        $votes = [];
        foreach (implementations(Voter::class) as $class) {
            $votes[] = aside(static fn () => Container::get($class)->oaVote($attribute, $subject, new NullToken()));
        }
        $votes = array_map(withoutNull(...), $votes);

        return isConstant($votes) && in_array(false, $votes, true) && !in_array(true, $votes, true);
    }
}
