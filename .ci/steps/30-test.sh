# shellcheck shell=bash
cargo test --workspace --locked
