# shellcheck shell=bash
source .ci/tools.sh

apt_install cc build-essential
apt_install cargo cargo-web rustfmt-web rust-web-clippy
if command -v rustup >/dev/null; then
    cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
    cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
fi
cargo --version
