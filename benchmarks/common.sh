# shellcheck shell=bash
# What the benchmarks share. They need hyperfine and jq.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# build CARGO_ARGUMENT...: builds what is named, optimised. Set BINARIES to a folder of built ones instead.
build() {
    [[ -z ${BINARIES:-} ]] || return 0
    cargo build --quiet --release --manifest-path "$root/Cargo.toml" "$@"
    BINARIES=${CARGO_TARGET_DIR:-$root/target}/release
}

# cpu_seconds COMMAND...: user and system time, the mean of five runs. A busy machine changes it less than wall time.
cpu_seconds() {
    hyperfine --shell=none --runs 5 --ignore-failure --style none --export-json "$work/times.json" \
        "$(printf '%q ' "$@")" 2>/dev/null
    jq '.results[0] | .user + .system' "$work/times.json"
}
