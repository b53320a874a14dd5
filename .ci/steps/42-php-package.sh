# shellcheck shell=bash
source .ci/tools.sh

php_install
apt_ensure composer
cargo build --locked --package oa-gen
COMPOSER_ALLOW_SUPERUSER=1 COMPOSER_DISABLE_NETWORK=1 composer validate --strict packages/testing/composer.json
OA_GEN_BINARY=$PWD/target/debug/oa-gen phpunit --configuration packages/testing/phpunit.xml
