#!/usr/bin/env bash
# Times `oa-gen verify` on 100,000 exchanges, the given ones over and over, beside only parsing their JSON.
set -euo pipefail

if (($# == 0 || $# % 2 == 1)); then
    echo "usage: $0 SPEC TRAFFIC.har [SPEC TRAFFIC.har]..." >&2
    exit 1
fi
# shellcheck source=benchmarks/common.sh
source "$(dirname "$0")/common.sh"
build --package oa-gen --bin oa-gen --package oa-contract --example parse_har

while (($# > 0)); do
    spec=$1 traffic=$2
    shift 2
    jq --compact-output '.log.entries[]' "$traffic" | awk '
        { entries[NR - 1] = $0 }
        END {
            print "{\"log\": {\"entries\": ["
            for (i = 0; i < 100000; i++) print (i ? "," : "") entries[i % NR]
            print "]}}"
        }' >"$work/traffic.har"
    verify=("$BINARIES/oa-gen" verify "$spec" "$work/traffic.har" --format json)
    # Exit code 2 is findings, which real traffic has.
    "${verify[@]}" >"$work/report.json" || (($? == 2))
    parsing=$(cpu_seconds "$BINARIES/examples/parse_har" "$work/traffic.har")
    checking=$(cpu_seconds "${verify[@]}")
    printf '%s: %s, %d MB\n' "$traffic" "$(jq --raw-output '"\(.exchanges) exchanges, \(.failed) with findings"' \
        "$work/report.json")" "$(($(wc -c <"$work/traffic.har") / 1000000))"
    printf '  parsing %.2f s, verify %.2f s: %.1f times as long\n' \
        "$parsing" "$checking" "$(jq --null-input "$checking / $parsing")"
done
