# shellcheck shell=bash
# The evaluator must agree with PHP itself.
source .ci/tools.sh

apt_ensure php-cli php-mbstring
cargo test --locked -p oa-eval -- --ignored
