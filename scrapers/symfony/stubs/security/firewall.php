<?php

namespace OaGen\Symfony;

use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\RedirectResponse;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\Security\Core\Exception\AuthenticationException;
use Symfony\Component\Security\Http\EntryPoint\AuthenticationEntryPointInterface;

use function OaGen\{anyInt, anyString, attempt, eachOutcome, isConstant, isKnown, label};

/** One entry of `security.firewalls`. */
final class Firewall
{
    const BEARER = ['bearerAuth' => ['type' => 'http', 'scheme' => 'bearer']];
    const JWT = ['bearerAuth' => ['type' => 'http', 'scheme' => 'bearer', 'bearerFormat' => 'JWT']];
    const BASIC = ['basicAuth' => ['type' => 'http', 'scheme' => 'basic']];
    const SESSION_LOGINS = ['form_login', 'form_login_ldap', 'json_login', 'json_login_ldap', 'login_link'];

    public array $settings;

    public function __construct(public string $name)
    {
        $this->settings = array_filter(
            Config::$extensions['security']['firewalls'][$name] ?? [],
            static fn (mixed $value): bool => $value !== false,
        );
    }

    /** The first whose conditions a request to the route meets. Null for one that has `security: false`. */
    public static function of(Endpoint $endpoint, CurrentRequest $request): ?self
    {
        foreach (Config::get('security.firewalls') ?? [] as $name => $settings) {
            if (self::matches($settings ?? [], 'pattern', $endpoint, $request)) {
                return ($settings['security'] ?? true) ? new self($name) : null;
            }
        }

        return null;
    }

    /** For a firewall, or a rule of `access_control`. */
    public static function matches(array $rule, string $pathKey, Endpoint $endpoint, CurrentRequest $request): bool
    {
        if (isset($rule['request_matcher'])) {
            $answer = aside(static fn () => Container::get($rule['request_matcher'])->matches($request));

            return !isConstant($answer) || $answer === true;
        }
        $methods = preg_split(
            '/\W+/',
            strtoupper(implode(',', (array) ($rule['methods'] ?? []))),
            -1,
            PREG_SPLIT_NO_EMPTY
        );

        return self::fits($rule[$pathKey] ?? null, $endpoint->samplePath())
            && self::fits($rule['host'] ?? null, $endpoint->domain ?: '')
            && ($methods === [] || in_array($request->getMethod(), $methods, true))
            && ($rule['route'] ?? $endpoint->name) === $endpoint->name
            && !isset($rule['ip']) && !isset($rule['ips']) && !isset($rule['port']) && !isset($rule['attributes']);
    }

    private static function fits(mixed $pattern, mixed $text): bool
    {
        $fits = $pattern === null || preg_match('{' . implode('|', (array) Config::resolve($pattern)) . '}', $text);

        return isConstant($fits) && $fits;
    }

    public function has(string $key): bool
    {
        return array_key_exists($key, $this->settings);
    }

    public function authenticators(): array
    {
        $own = $this->settings['custom_authenticators'] ?? $this->settings['custom_authenticator'] ?? [];

        return [...(array) $own, ...$this->settings['guard']['authenticators'] ?? []];
    }

    private function usesJwt(): bool
    {
        return $this->has('jwt') || str_contains(implode($this->authenticators()), 'lexik_jwt');
    }

    /** What `authenticate()` takes. */
    public static function schemes(string $name): array
    {
        $firewall = new self($name);
        $schemes = $firewall->usesJwt() ? self::jwtSchemes() : [];
        if ($firewall->has('access_token')) {
            foreach ((array) ($firewall->settings['access_token']['token_extractors'] ?? 'header') as $extractor) {
                $schemes += match ($extractor) {
                    'header', 'security.access_token_extractor.header' => self::BEARER,
                    'query_string' => self::key('query', 'access_token'),
                    default => self::readBy($extractor, ['extractAccessToken']),
                };
            }
        }
        $schemes += $firewall->has('oauth2') || $firewall->has('fos_oauth') ? self::BEARER : [];
        $schemes += $firewall->has('http_basic') || $firewall->has('http_basic_ldap') ? self::BASIC : [];
        foreach ($firewall->authenticators() as $id) {
            $isJwt = is_a(
                Container::classOf($id),
                \Lexik\Bundle\JWTAuthenticationBundle\Security\Authenticator\JWTAuthenticator::class,
                true
            );
            $schemes = array_merge(
                $schemes,
                $isJwt ? self::jwtSchemes() : self::readBy($id, ['supports', 'authenticate', 'getCredentials'])
            );
        }
        $logsIn = array_intersect(self::SESSION_LOGINS, array_keys($firewall->settings)) !== [];
        if (!$firewall->has('stateless') && ($logsIn || $schemes === [])) {
            $cookie = Config::get('framework.session.name');
            $schemes['sessionCookie'] = [
                'type' => 'apiKey',
                'in' => 'cookie',
                'name' => isConstant($cookie) ? $cookie ?? 'PHPSESSID' : 'PHPSESSID',
            ];
        }

        return ApiDoc::renamed($schemes);
    }

    private static function jwtSchemes(): array
    {
        $extractors = Config::get('lexik_jwt_authentication.token_extractors') ?? [];
        $header = $extractors['authorization_header'] ?? [];
        $schemes = match (true) {
            !($header['enabled'] ?? true) => [],
            ($header['name'] ?? 'Authorization') === 'Authorization' => self::JWT,
            default => self::key('header', $header['name']),
        };
        $defaults = ['cookie' => ['cookie', 'BEARER'], 'query_parameter' => ['query', 'bearer']];
        foreach ($defaults as $key => [$place, $name]) {
            if (isset($extractors[$key]) && ($extractors[$key]['enabled'] ?? true)) {
                $schemes += self::key($place, $extractors[$key]['name'] ?? $name);
            }
        }

        return $schemes;
    }

    private static function key(string $place, string $name): array
    {
        $words = str_replace(['-', '_'], '', ucwords(strtolower("$name-$place"), '-_'));

        return [lcfirst($words) => ['type' => 'apiKey', 'in' => $place, 'name' => $name]];
    }

    /** Credentials in one place go together, like a user's name and a token. Those in different places are choices. */
    private static function readBy(string $id, array $methods): array
    {
        $read = credentialsReadBy(static function () use ($id, $methods): void {
            $service = Container::get($id);
            foreach ($methods as $method) {
                attempt(static fn () => $service->$method(CurrentRequest::get()));
            }
        });
        $read = self::withBasic($read);
        $headers = array_filter($read, static fn (array $scheme): bool => ($scheme['in'] ?? null) === 'header');

        return count($headers) > 1 ? [$headers] + array_diff_key($read, $headers) : $read;
    }

    /** PHP takes HTTP Basic credentials apart, and Symfony shows the parts as headers. */
    public static function withBasic(array $schemes): array
    {
        $isSent = static fn (array $scheme): bool => !preg_match('/^php[-_]auth[-_]/i', $scheme['name'] ?? '');
        $sent = array_filter($schemes, $isSent);

        return count($sent) === count($schemes) ? $schemes : $sent + self::BASIC;
    }

    /** Sends what a client gets whose credentials are missing or wrong. Gives an exception that is still to be answered. */
    public function challenge(AuthenticationException $exception): ?HttpException
    {
        $request = CurrentRequest::get();
        $entry = $this->settings['entry_point'] ?? $this->settings['guard']['entry_point'] ?? null;
        foreach ($this->authenticators() as $id) {
            if (is_a(Container::classOf($id), AuthenticationEntryPointInterface::class, true)) {
                $entry ??= $id;
            }
            if (self::isForApi($id)) {
                self::sendEach(static fn () => Container::get($id)->onAuthenticationFailure($request, $exception));
            }
        }
        $entry ??= $this->usesJwt()
            ? 'jwt'
            : current(array_intersect(['form_login', 'http_basic'], array_keys($this->settings)));
        $response = match ($entry) {
            'jwt' => self::jwtFailure(),
            'form_login' => new RedirectResponse(''),
            'http_basic' => new Response('', 401, ['WWW-Authenticate' => anyString()]),
            default => null,
        };
        if ($response === null && (!$entry || !class_exists(Container::classOf($entry)))) {
            return new HttpException(401, anyString(), $exception);
        }

        return self::sendEach(static fn () => $response ?? Container::get($entry)->start($request, $exception));
    }

    private static function isForApi(string $id): bool
    {
        return once([self::class, 'readBy'], $id, ['supports', 'authenticate', 'getCredentials']) !== [];
    }

    public static function jwtFailure(): JsonResponse
    {
        $body = label(['code' => anyInt(), 'message' => anyString()], 'AuthenticationFailure');

        return new JsonResponse($body, 401, ['WWW-Authenticate' => 'Bearer']);
    }

    public static function sendEach(callable $produce): null
    {
        attempt(static fn () => eachOutcome($produce, static function (mixed $response): void {
            if (isKnown($response) && $response instanceof Response) {
                Listeners::send($response);
            }
        }));

        return null;
    }
}
