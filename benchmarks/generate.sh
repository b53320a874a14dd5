#!/usr/bin/env bash
# Times a whole `oa-gen generate`, which keeps no cache, and gives its peak memory. Needs GNU time too.
set -euo pipefail

usage() {
    cat >&2 <<TEXT
usage: $0 APP...                            beside tree-sitter parsing each APP's app/, or src/, on one thread
       $0 --dependencies APP [FILES]        without and with a vendor/ and a node_modules/ of 30,000 files each
       $0 --monolith [ENDPOINTS]...         generated Laravel applications, of 1,000 and 10,000 endpoints
       $0 --customers [COUNT [ENDPOINTS]]   one document, and --split-by-tag for 50 customers, on 1,000 endpoints
RUNS is the number of runs (10), and FLAGS goes to oa-gen, as in FLAGS='--filter /api'.
TEXT
    exit 1
}

# shellcheck source=benchmarks/common.sh
source "$(dirname "$0")/common.sh"
read -ra flags <<<"${FLAGS:-}"

# wall_seconds COMMAND...: the median, after a run that brings the files into the system's cache.
wall_seconds() {
    hyperfine --shell=none --warmup 1 --runs "${RUNS:-10}" --style none --export-json "$work/times.json" \
        "$(printf '%q ' "$@")" 2>/dev/null
    jq '.results[0].median' "$work/times.json"
}

# measure APP [FLAG]...: writes to $work/out, and sets seconds, megabytes and operations (of the first file).
measure() {
    local generate=("$BINARIES/oa-gen" generate "$1" "$work/out/" "${flags[@]}" "${@:2}")
    rm -rf "$work/out"
    env time --format %M --output "$work/memory" "${generate[@]}" 2>"$work/log" || { cat "$work/log" >&2 && exit 1; }
    megabytes=$(($(<"$work/memory") * 1024 / 1000000))
    operations=$(awk '/^Wrote / { sub(/ operation.*/, ""); print $NF; exit }' "$work/log")
    seconds=$(wall_seconds "${generate[@]}")
}

# report LABEL [REFERENCE_SECONDS REFERENCE]: prints what was last measured.
report() {
    printf '%-28s %6d operations %8.3f s %5d MB' "$1" "$operations" "$seconds" "$megabytes"
    (($# == 1)) || printf '   %.2f times %s' "$(jq --null-input "$seconds / $2")" "$3"
    printf '\n'
}

applications() {
    local app sources baseline parsed
    for app in "$@"; do
        sources=$app/app
        [[ -d $sources ]] || sources=$app/src
        parsed=$("$BINARIES/examples/parse_php" "$sources")
        baseline=$(wall_seconds "$BINARIES/examples/parse_php" "$sources")
        measure "$app"
        report "$(basename "$app")" "$baseline" "$(printf 'the baseline (%.3f s, %s)' "$baseline" "$parsed")"
    done
}

dependencies() {
    local app=$work/app files=${2:-30000} without
    mkdir "$app"
    tar --create --directory "$1" --exclude ./.git --exclude ./vendor --exclude ./node_modules . |
        tar --extract --directory "$app"
    measure "$app"
    report "$(basename "$1")"
    without=$seconds
    mv "$work/out" "$work/without"
    awk -v app="$app" -v files="$files" -f "$root/benchmarks/dependencies.awk"
    measure "$app"
    report "with 2 x $files files" "$without" "as long"
    diff --recursive --brief "$work/without" "$work/out"
}

# write_monolith ENDPOINTS CUSTOMERS: in $work/monolith.
write_monolith() {
    rm -rf "$work/monolith"
    awk -v app="$work/monolith" -v endpoints="$1" -v customers="$2" -f "$root/benchmarks/monolith.awk" \
        "$root/benchmarks/monolith.txt"
}

monolith() {
    local endpoints first=() first_megabytes
    (($# > 0)) || set -- 1000 10000
    for endpoints in "$@"; do
        write_monolith "$endpoints" 50
        measure "$work/monolith"
        if ((${#first[@]} == 0)); then
            report "monolith of $endpoints"
            first=("$seconds") first_megabytes=$megabytes
        else
            report "monolith of $endpoints" "${first[0]}" \
                "$(printf 'the time of %d, %.2f times the memory' "$1" "$(jq --null-input "$megabytes / $first_megabytes")")"
        fi
    done
}

customers() {
    local whole
    write_monolith "${2:-1000}" "${1:-50}"
    measure "$work/monolith"
    report "one document"
    whole=$seconds
    measure "$work/monolith" --split-by-tag
    report "$(grep --count '^Wrote ' "$work/log") partial documents" "$whole" "as long"
}

case ${1:-} in
    --dependencies) (($# >= 2)) || usage ;&
    --monolith | --customers) mode=${1#--} && shift ;;
    '' | -*) usage ;;
    *) mode=applications ;;
esac
build --package oa-gen --bin oa-gen --package oa-php --example parse_php
case $mode in
    applications) applications "$@" ;;
    dependencies) dependencies "$@" ;;
    monolith) monolith "$@" ;;
    customers) customers "$@" ;;
esac
