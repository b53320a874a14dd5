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
reference=()

# wall_seconds COMMAND...: of one run.
wall_seconds() {
    hyperfine --shell=none --runs 1 --style none --export-json "$work/times.json" "$(printf '%q ' "$@")" 2>/dev/null
    jq '.results[0].median' "$work/times.json"
}

median() {
    jq --slurp 'sort | .[length / 2 | floor]' "$1"
}

# measure APP [FLAG]...: writes to $work/out, and sets seconds, megabytes and operations (of the first file). The command
# in `reference`, if any, runs in turn with it, so that both meet the same load. That sets reference_seconds and ratio.
measure() {
    local generate=("$BINARIES/oa-gen" generate "$1" "$work/out/" "${flags[@]}" "${@:2}") run own other
    rm -rf "$work"/{out,own,other,ratios}
    env time --format %M --output "$work/memory" "${generate[@]}" 2>"$work/log" || { cat "$work/log" >&2 && exit 1; }
    megabytes=$(($(<"$work/memory") * 1024 / 1000000))
    operations=$(awk '/^Wrote / { sub(/ operation.*/, ""); print $NF; exit }' "$work/log")
    for ((run = 0; run < ${RUNS:-10}; run++)); do
        own=$(wall_seconds "${generate[@]}" | tee --append "$work/own")
        ((${#reference[@]} > 0)) || continue
        other=$(wall_seconds "${reference[@]}" | tee --append "$work/other")
        jq --null-input "$own / $other" >>"$work/ratios"
    done
    seconds=$(median "$work/own")
    ((${#reference[@]} == 0)) || reference_seconds=$(median "$work/other") ratio=$(median "$work/ratios")
}

# report LABEL [RATIO REFERENCE]: prints what was last measured.
report() {
    printf '%-28s %6d operations %8.3f s %5d MB' "$1" "$operations" "$seconds" "$megabytes"
    (($# == 1)) || printf '   %.2f times %s' "$2" "$3"
    printf '\n'
}

applications() {
    local app sources parsed
    for app in "$@"; do
        sources=$app/app
        [[ -d $sources ]] || sources=$app/src
        reference=("$BINARIES/examples/parse_php" "$sources")
        parsed=$("${reference[@]}")
        measure "$app"
        report "$(basename "$app")" "$ratio" "$(printf 'the baseline (%.3f s, %s)' "$reference_seconds" "$parsed")"
    done
}

dependencies() {
    local app=$work/app files=${2:-30000}
    mkdir "$work/bare"
    tar --create --directory "$1" --exclude ./.git --exclude ./vendor --exclude ./node_modules . |
        tar --extract --directory "$work/bare"
    cp --recursive "$work/bare" "$app"
    awk -v app="$app" -v files="$files" -f "$root/benchmarks/dependencies.awk"
    sync
    reference=("$BINARIES/oa-gen" generate "$work/bare" "$work/without/" "${flags[@]}")
    measure "$app"
    report "with 2 x $files files" "$ratio" "as long as without"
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
            report "monolith of $endpoints" "$(jq --null-input "$seconds / ${first[0]}")" \
                "$(printf 'the time of %d, %.2f times the memory' "$1" "$(jq --null-input "$megabytes / $first_megabytes")")"
        fi
    done
}

customers() {
    write_monolith "${2:-1000}" "${1:-50}"
    reference=("$BINARIES/oa-gen" generate "$work/monolith" "$work/whole/" "${flags[@]}")
    measure "$work/monolith" --split-by-tag
    report "$(grep --count '^Wrote ' "$work/log") partial documents" "$ratio" "as long as one"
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
