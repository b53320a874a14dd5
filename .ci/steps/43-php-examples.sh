# shellcheck shell=bash
# The examples that have tests run on their real framework, and each exchange is checked against the generated document.
source .ci/tools.sh

php_install
cargo build --locked --package oa-gen
export OA_GEN_BINARY=$PWD/target/debug/oa-gen
for bootstrap in examples/*/tests/bootstrap.php; do
    example=${bootstrap%/tests/bootstrap.php}
    "$OA_GEN_BINARY" generate --strict "$example" "$example/api_docs/"
    phpunit --do-not-cache-result --bootstrap "$bootstrap" "$example/tests"
done
