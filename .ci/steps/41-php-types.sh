# shellcheck shell=bash
source .ci/tools.sh

php_install
cargo_install mago 1.29.0
MAGO_LOG=warn mago --workspace packages/testing analyze --minimum-fail-level warning
