# shellcheck shell=bash
# What the benchmarks share. They need hyperfine and jq.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Where the release binaries are. Set it to measure some that are already built.
if [[ -z ${BINARIES:-} ]]; then
    cargo build --quiet --release --manifest-path "$root/Cargo.toml" \
        --package oa-gen --bin oa-gen --package oa-contract --example parse_har
    BINARIES=${CARGO_TARGET_DIR:-$root/target}/release
fi

# cpu_seconds COMMAND...: user and system time, the mean of five runs. A busy machine changes it less than wall time.
cpu_seconds() {
    hyperfine --shell=none --runs 5 --ignore-failure --style none --export-json "$work/times.json" \
        "$(printf '%q ' "$@")" 2>/dev/null
    jq '.results[0] | .user + .system' "$work/times.json"
}
