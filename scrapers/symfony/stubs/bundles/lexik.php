<?php

// lexik/jwt-authentication-bundle, and gesdinet/jwt-refresh-token-bundle on top of it.

namespace Lexik\Bundle\JWTAuthenticationBundle {
    final class Events
    {
        const AUTHENTICATION_SUCCESS = 'lexik_jwt_authentication.on_authentication_success';
        const AUTHENTICATION_FAILURE = 'lexik_jwt_authentication.on_authentication_failure';
        const JWT_CREATED = 'lexik_jwt_authentication.on_jwt_created';
        const JWT_DECODED = 'lexik_jwt_authentication.on_jwt_decoded';
        const JWT_INVALID = 'lexik_jwt_authentication.on_jwt_invalid';
        const JWT_NOT_FOUND = 'lexik_jwt_authentication.on_jwt_not_found';
        const JWT_EXPIRED = 'lexik_jwt_authentication.on_jwt_expired';
    }
}

namespace Lexik\Bundle\JWTAuthenticationBundle\Event {
    class AuthenticationSuccessEvent extends \Symfony\Contracts\EventDispatcher\Event
    {
        public function __construct(private array $data, private mixed $user, private mixed $response) {}

        public function getData(): array
        {
            return $this->data;
        }

        public function setData(array $data): void
        {
            $this->data = $data;
        }

        public function getUser(): mixed
        {
            return $this->user;
        }

        public function getResponse(): mixed
        {
            return $this->response;
        }
    }
}

namespace Lexik\Bundle\JWTAuthenticationBundle\Security\Http\Authentication {
    use Lexik\Bundle\JWTAuthenticationBundle\Event\AuthenticationSuccessEvent;
    use Lexik\Bundle\JWTAuthenticationBundle\Events;
    use OaGen\Symfony\{Firewall, Framework, Listeners, Login};
    use Symfony\Component\HttpFoundation\JsonResponse;

    use function OaGen\anyString;

    class AuthenticationSuccessHandler
    {
        public function onAuthenticationSuccess(mixed $request, mixed $token): JsonResponse
        {
            return $this->handleAuthenticationSuccess($token->getUser());
        }

        public function handleAuthenticationSuccess(mixed $user, mixed $jwt = null): JsonResponse
        {
            $data = ['token' => anyString()];
            if (Framework::has('gesdinet/jwt-refresh-token-bundle', 'gesdinet_jwt_refresh_token')) {
                $data[Login::refreshKey()] = anyString();
            }
            $event = new AuthenticationSuccessEvent($data, $user, new JsonResponse());
            Listeners::notify(Events::AUTHENTICATION_SUCCESS, $event);

            return $event->getResponse()->setData($event->getData());
        }
    }

    class AuthenticationFailureHandler
    {
        public function onAuthenticationFailure(mixed $request, mixed $exception): JsonResponse
        {
            return Firewall::jwtFailure();
        }
    }
}

namespace Lexik\Bundle\JWTAuthenticationBundle\Security\Authenticator {
    use OaGen\Symfony\Firewall;
    use Symfony\Component\HttpFoundation\JsonResponse;

    class JWTAuthenticator implements \Symfony\Component\Security\Http\EntryPoint\AuthenticationEntryPointInterface
    {
        public function start(mixed $request, mixed $authException = null): JsonResponse
        {
            return Firewall::jwtFailure();
        }
    }
}

namespace Lexik\Bundle\JWTAuthenticationBundle\Services {
    interface JWTTokenManagerInterface
    {
        public function create(mixed $user): string;

        public function createFromPayload(mixed $user, array $payload = []): string;
    }
}
