<?php

namespace App\Security;

use Symfony\Component\DependencyInjection\Attribute\Autowire;
use Symfony\Component\Security\Core\Exception\BadCredentialsException;
use Symfony\Component\Security\Http\AccessToken\AccessTokenHandlerInterface;
use Symfony\Component\Security\Http\Authenticator\Passport\Badge\UserBadge;

final class KeeperTokens implements AccessTokenHandlerInterface
{
    public function __construct(#[Autowire(env: 'KEEPER_TOKEN')] private string $token)
    {
    }

    public function getUserBadgeFrom(string $accessToken): UserBadge
    {
        return hash_equals($this->token, $accessToken) ? new UserBadge('keeper') : throw new BadCredentialsException();
    }
}
