#!/usr/bin/env bash
# Times `oa-gen validate` beside `redocly lint`, on the given documents or on one of 1 MB as JSON and as YAML.
set -euo pipefail
# shellcheck source=benchmarks/common.sh
source "$(dirname "$0")/common.sh"
build --package oa-gen --bin oa-gen

npm install --silent --no-fund --no-audit --prefix "$root/target/benchmarks" @redocly/cli@2.77.0
export REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true

if (($# == 0)); then
    jq --null-input --argjson resources 190 --from-file "$root/benchmarks/document.jq" >"$work/api.json"
    jq --null-input --argjson resources 300 --from-file "$root/benchmarks/document.jq" |
        "$BINARIES/oa-gen" convert --silent --resolve-none - "$work/api.yaml"
    set -- "$work/api.json" "$work/api.yaml"
fi

for document in "$@"; do
    validate=("$BINARIES/oa-gen" validate --silent "$document")
    # Only the rules that the specification sets, so that the two do the same work.
    lint=("$root/target/benchmarks/node_modules/.bin/redocly" lint --extends spec "$document")
    "${validate[@]}"
    "${lint[@]}" >"$work/lint.log" 2>&1 || { cat "$work/lint.log" >&2 && exit 1; }
    ours=$(cpu_seconds "${validate[@]}")
    theirs=$(cpu_seconds "${lint[@]}")
    printf '%s, %d kB: validate %.3f s, redocly lint %.2f s: %.0f times as fast\n' "${document##*/}" \
        "$(($(wc -c <"$document") / 1000))" "$ours" "$theirs" "$(jq --null-input "$theirs / $ours")"
done
