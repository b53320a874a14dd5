<?php

namespace Symfony\Bundle\SecurityBundle {
    use Symfony\Component\Security\Core\Authentication\Token\Storage\TokenStorage;

    class Security implements \Symfony\Component\Security\Core\Authorization\AuthorizationCheckerInterface
    {
        public function getUser(): mixed
        {
            return \OaGen\Symfony\Security::user();
        }

        public function getToken(): mixed
        {
            return (new TokenStorage())->getToken();
        }

        public function isGranted(mixed $attributes, mixed $subject = null): bool
        {
            return \OaGen\Symfony\Security::isGranted($attributes);
        }
    }
}

namespace Symfony\Component\Security\Core {
    class Security extends \Symfony\Bundle\SecurityBundle\Security {}
}

namespace Symfony\Component\Security\Core\Authorization {
    interface AuthorizationCheckerInterface
    {
        const OA_IMPLEMENTATION = \Symfony\Bundle\SecurityBundle\Security::class;
    }
}

namespace Symfony\Component\Security\Core\Authorization\Voter {
    interface VoterInterface
    {
        const ACCESS_GRANTED = 1;
        const ACCESS_ABSTAIN = 0;
        const ACCESS_DENIED = -1;
    }

    class AuthenticatedVoter
    {
        const IS_AUTHENTICATED = 'IS_AUTHENTICATED';
        const IS_AUTHENTICATED_FULLY = 'IS_AUTHENTICATED_FULLY';
        const IS_AUTHENTICATED_REMEMBERED = 'IS_AUTHENTICATED_REMEMBERED';
        const IS_AUTHENTICATED_ANONYMOUSLY = 'IS_AUTHENTICATED_ANONYMOUSLY';
        const PUBLIC_ACCESS = 'PUBLIC_ACCESS';
    }

    abstract class Voter implements VoterInterface
    {
        /** Null where it abstains. */
        public function oaVote(mixed $attribute, mixed $subject, object $token): ?bool
        {
            return $this->supports($attribute, $subject) ? $this->voteOnAttribute($attribute, $subject, $token) : null;
        }
    }
}

namespace Symfony\Component\Security\Core\Authentication\Token {
    interface TokenInterface
    {
        const OA_IMPLEMENTATION = AbstractToken::class;
    }

    class AbstractToken implements TokenInterface
    {
        public function getUser(): mixed
        {
            return \OaGen\Symfony\Security::user();
        }

        public function getUserIdentifier(): string {}

        /** @return list<string> */
        public function getRoleNames(): array {}
    }

    class UsernamePasswordToken extends AbstractToken {}

    class RememberMeToken extends AbstractToken {}

    class PreAuthenticatedToken extends AbstractToken {}

    class SwitchUserToken extends UsernamePasswordToken {}

    class NullToken extends AbstractToken
    {
        public function getUser(): mixed
        {
            return null;
        }
    }
}

namespace Symfony\Component\Security\Core\Authentication\Token\Storage {
    use Symfony\Component\Security\Core\Authentication\Token\AbstractToken;

    interface TokenStorageInterface
    {
        const OA_IMPLEMENTATION = TokenStorage::class;
    }

    class TokenStorage implements TokenStorageInterface
    {
        public function getToken(): mixed
        {
            $token = \OaGen\assume(AbstractToken::class);

            return \OaGen\Symfony\Security::$isLoggedIn ? $token : \OaGen\either($token, null);
        }
    }
}

namespace Symfony\Component\Security\Core\User {
    interface UserInterface
    {
        public function getUserIdentifier(): string;

        /** @return list<string> */
        public function getRoles(): array;
    }

    interface PasswordAuthenticatedUserInterface {}
}

namespace Symfony\Component\Security\Core\Exception {
    class AuthenticationException extends \RuntimeException
    {
        public function getMessageKey(): string {}

        /** @return array<string, string> */
        public function getMessageData(): array {}
    }

    class BadCredentialsException extends AuthenticationException {}

    class UserNotFoundException extends AuthenticationException {}

    class AccountStatusException extends AuthenticationException {}

    class CustomUserMessageAccountStatusException extends AccountStatusException {}

    class CustomUserMessageAuthenticationException extends AuthenticationException {}

    class AuthenticationCredentialsNotFoundException extends AuthenticationException {}

    class InsufficientAuthenticationException extends AuthenticationException {}

    class AccessDeniedException extends \RuntimeException
    {
        public function __construct(string $message = 'Access Denied.', ?\Throwable $previous = null, int $code = 403)
        {
            parent::__construct($message, $code, $previous);
        }
    }
}

namespace Symfony\Component\Security\Http\Authenticator\Token {
    class PostAuthenticationToken extends \Symfony\Component\Security\Core\Authentication\Token\AbstractToken {}
}

namespace Symfony\Component\Security\Http\EntryPoint {
    interface AuthenticationEntryPointInterface {}
}

namespace Symfony\Component\Security\Http\Authenticator {
    use Symfony\Component\HttpFoundation\RedirectResponse;
    use Symfony\Component\Security\Http\EntryPoint\AuthenticationEntryPointInterface;

    abstract class AbstractAuthenticator {}

    abstract class AbstractLoginFormAuthenticator extends AbstractAuthenticator implements
        AuthenticationEntryPointInterface
    {
        public function start(mixed $request, mixed $authException = null): RedirectResponse
        {
            return new RedirectResponse('');
        }
    }
}

namespace Symfony\Component\Security\Guard {
    use Symfony\Component\Security\Http\EntryPoint\AuthenticationEntryPointInterface;

    abstract class AbstractGuardAuthenticator implements AuthenticationEntryPointInterface {}
}

namespace Symfony\Component\Security\Http\AccessToken {
    final class HeaderAccessTokenExtractor
    {
        public function __construct(private string $headerParameter = 'Authorization') {}

        public function extractAccessToken(mixed $request): ?string
        {
            return $request->headers->get($this->headerParameter);
        }
    }
}

namespace Symfony\Component\PasswordHasher\Hasher {
    interface UserPasswordHasherInterface
    {
        public function hashPassword(mixed $user, string $plainPassword): string;

        public function isPasswordValid(mixed $user, string $plainPassword): bool;
    }
}
