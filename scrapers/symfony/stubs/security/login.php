<?php

namespace OaGen\Symfony;

use Lexik\Bundle\JWTAuthenticationBundle\Security\Http\Authentication\AuthenticationSuccessHandler;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\RedirectResponse;
use Symfony\Component\HttpKernel\Exception\BadRequestHttpException;
use Symfony\Component\Security\Core\Authentication\Token\UsernamePasswordToken;
use Symfony\Component\Security\Core\Exception\BadCredentialsException;

use function OaGen\Http\{consume, field};
use function OaGen\{anyString, mayThrow};

/** The routes that a firewall answers itself. */
final class Login
{
    const KINDS = ['json_login', 'json_login_ldap', 'form_login', 'refresh_jwt'];

    public static function isAt(Endpoint $endpoint): bool
    {
        $all = once([self::class, 'all']);

        return isset($all[$endpoint->name]) || isset($all[$endpoint->path]);
    }

    /** The kind and settings of each, by the name or path of its route. */
    public static function all(): array
    {
        $found = [];
        foreach (Config::get('security.firewalls') ?? [] as $firewall) {
            foreach (array_intersect_key($firewall ?? [], array_flip(self::KINDS)) as $kind => $settings) {
                $found[$settings['check_path'] ?? '/login_check'] = [$kind, $settings];
            }
        }

        return $found;
    }

    /** The response to a successful login, or null where the controller gives that. */
    public static function attempt(Endpoint $endpoint, CurrentRequest $request): mixed
    {
        $all = once([self::class, 'all']);
        [$kind, $settings] = $all[$endpoint->name] ?? $all[$endpoint->path];
        if ($kind === 'refresh_jwt') {
            self::requireFields(self::refreshKey());
            Firewall::jwtFailure()->send();

            return (new AuthenticationSuccessHandler())->handleAuthenticationSuccess(Security::anyUser());
        }
        if ($kind === 'form_login') {
            consume('application/x-www-form-urlencoded');
            self::requireFields(
                $settings['username_parameter'] ?? '_username',
                $settings['password_parameter'] ?? '_password'
            );

            return new RedirectResponse('');
        }
        self::requireFields($settings['username_path'] ?? 'username', $settings['password_path'] ?? 'password');
        mayThrow(new BadRequestHttpException(anyString()));
        Firewall::sendEach(static fn () => isset($settings['failure_handler'])
            ? Container::get($settings['failure_handler'])->onAuthenticationFailure(
                $request,
                new BadCredentialsException(anyString())
            )
            : new JsonResponse(['error' => anyString()], 401));
        Security::$isLoggedIn = true;

        return isset($settings['success_handler'])
            ? Container::get($settings['success_handler'])->onAuthenticationSuccess(
                $request,
                new UsernamePasswordToken()
            )
            : null;
    }

    public static function refreshKey(): string
    {
        return Config::get('gesdinet_jwt_refresh_token.token_parameter_name') ?? 'refresh_token';
    }

    private static function requireFields(string ...$paths): void
    {
        foreach ($paths as $path) {
            $keys = explode('.', str_replace(['[', ']'], ['.', ''], $path));
            for ($length = 1; $length <= count($keys); $length++) {
                field('body', array_slice($keys, 0, $length), $length === count($keys) ? anyString() : null, [], true);
            }
        }
    }
}
