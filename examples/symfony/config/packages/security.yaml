security:
    providers:
        keepers:
            memory:
                users:
                    keeper: {roles: [ROLE_KEEPER]}
    firewalls:
        api:
            pattern: ^/api
            stateless: true
            access_token:
                token_handler: App\Security\KeeperTokens
    access_control:
        - {path: ^/api, methods: [POST, DELETE], roles: ROLE_KEEPER}
