#!/usr/bin/env bash
# watch.sh APPLICATION FILE OLD NEW [FLAG...]: a cold run beside a round of `generate --watch`, in a copy of the
# application in which FILE has OLD replaced with NEW and back. The documents must be those of a cold run.
set -euo pipefail
# shellcheck source=benchmarks/common.sh
source "$(dirname "$0")/common.sh"
(($# >= 4)) || { echo "usage: $0 APPLICATION FILE OLD NEW [FLAG]..." >&2 && exit 1; }
build --package oa-gen --bin oa-gen

application=$1 file=$2 old=$3 new=$4
shift 4
generate=("$BINARIES/oa-gen" generate "$work/application" "$work/documents/" "$@")
# Files with fresh times would be read a second time, as if saved during the first run.
cp -Rp "$application" "$work/application"
original=$(<"$application/$file")
[[ $original == *"$old"* ]] || { echo "$file lacks $old" >&2 && exit 1; }

coproc WATCHER { exec "${generate[@]}" --watch 2>&1; }
watcher=$WATCHER_PID
trap 'kill "$watcher"; rm -rf "$work"' EXIT

# round PATTERN: waits for the line that ends a round. Prints it, after the CPU time that the round took.
ticks=0
round() {
    local line fields
    until read -r line <&"${WATCHER[0]}" || exit; [[ $line == *"$1"* ]]; do :; done
    read -ra fields <"/proc/$watcher/stat"
    printf '%7d ms of CPU  %s\n' $(((fields[13] + fields[14] - ticks) * 1000 / $(getconf CLK_TCK))) "${line//$work\//}"
    ticks=$((fields[13] + fields[14]))
}

round 'Watching for changes'
for text in "${original/"$old"/"$new"}" "$original" "${original/"$old"/"$new"}"; do
    printf '%s\n' "$text" >"$work/application/$file"
    round 'changed:'
done
TIMEFORMAT='A cold run gives the same bytes: %3R s, %3U s of user and %3S s of system CPU'
time "${generate[@]}" --check --quiet
