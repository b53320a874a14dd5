#!/usr/bin/env bash
# Builds what a release consists of. It needs cargo, jq, and zip or 7z.
set -euo pipefail

usage() {
    cat <<'END'
Usage: scripts/release.sh [--target TRIPLE] [--profile NAME] [--out DIR] [archive | composer]

  archive    Build the binary, and pack it as DIR/oa-gen-VERSION-SYSTEM-PROCESSOR.tar.gz (.zip for Windows)
  composer   Pack the binaries of all such archives in DIR as DIR/oa-gen-VERSION-composer.zip

With neither word it does both. The defaults are this machine, the profile `release`, and dist/.
END
}

fail() {
    echo "error: $1" >&2
    exit 1
}

root=$(cd "$(dirname "$0")/.." && pwd)
target='' profile=release out=$root/dist steps=(archive composer)
while (($# > 0)); do
    case $1 in
        --target) target=${2:?needs a value} && shift ;;
        --profile) profile=${2:?needs a value} && shift ;;
        --out) out=${2:?needs a value} && shift ;;
        archive | composer) steps=("$1") ;;
        -h | --help) usage && exit ;;
        *) usage >&2 && fail "unknown argument: $1" ;;
    esac
    shift
done
command -v jq >/dev/null || fail 'jq is not installed'
command -v zip >/dev/null || command -v 7z >/dev/null || fail 'neither zip nor 7z is installed'

mkdir -p "$out"
out=$(cd "$out" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$root"
version=$(sed -n 's/^version = "\(.*\)".*/\1/p' Cargo.toml)

# pack FOLDER FILE: FOLDER is a name in $work.
pack() {
    case $2 in
        *.tar.gz) tar -C "$work" -czf "$work/$2" "$1" ;;
        *) (cd "$work" && if command -v zip >/dev/null; then zip -qr "$2" "$1"; else 7z a -bso0 "$2" "$1"; fi) ;;
    esac
    mv "$work/$2" "$out/$2"
    echo "Wrote $out/$2"
}

# The name that the Composer package's launcher works out for a machine.
platform_of() {
    case $1 in
        *-linux-*) echo "linux-${1%%-*}" ;;
        *-apple-darwin) echo "macos-${1%%-*}" ;;
        *-windows-*) echo "windows-${1%%-*}" ;;
        *) fail "no release is made for $1" ;;
    esac
}

# The licence of each crate that the binary is built from.
notices() {
    local used name licence manifest
    used=$(cargo tree --locked --package oa-gen --target "$1" --edges normal --prefix none --format '{p}')
    # shellcheck disable=SC2016
    local rows='.packages[] | select(.source) | "\(.name) v\(.version)" as $name | select($used | contains("\n" + $name))
        | [$name, .license // "see below", (.manifest_path | gsub("\\\\"; "/"))] | @tsv'
    cargo metadata --locked --format-version 1 --filter-platform "$1" | jq -r --arg used "$used" "$rows" |
        while IFS=$'\t' read -r name licence manifest; do
            printf '==== %s (%s)\n\n' "$name" "$licence"
            find "${manifest%/*}" -maxdepth 1 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' \) -exec cat {} +
            echo
        done
}

archive() {
    local triple platform binary ending=tar.gz
    triple=${target:-$(rustc -vV | sed -n 's/^host: //p')}
    platform=$(platform_of "$triple")
    binary=$(cargo build --locked --package oa-gen --profile "$profile" ${target:+--target "$target"} \
        --message-format json-render-diagnostics | jq -r '.executable // empty' | tr -d '\r')
    local name=oa-gen-$version-$platform
    mkdir -p "$work/$name"
    cp "$binary" LICENSE "$work/$name/"
    cp -R docs "$work/$name/"
    notices "$triple" >"$work/$name/THIRD-PARTY.txt"
    [[ $platform != windows-* ]] || ending=zip
    pack "$name" "$name.$ending"
}

composer() {
    local package=$work/oa-gen file folder
    mkdir -p "$package/libexec" "$work/unpacked"
    for file in "$out/oa-gen-$version-"{linux,macos}-*.tar.gz "$out/oa-gen-$version-"windows-*.zip; do
        [[ -f $file ]] || continue
        if [[ $file == *.zip ]]; then unzip -q "$file" -d "$work/unpacked"; else tar -C "$work/unpacked" -xzf "$file"; fi
    done
    for folder in "$work/unpacked"/*; do
        [[ -d $folder ]] || fail "$out has no archive of version $version; run the step \`archive\` first"
        rm -r "$folder/docs" "$folder/LICENSE"
        mv "$folder" "$package/libexec/${folder##*/oa-gen-"$version"-}"
    done
    cp -R LICENSE packages/binary/bin packages/binary/Launcher.php packages/testing/src "$package/"
    cp "$package/bin/oa-gen" "$package/bin/oa-doc-parser"
    cp "$package/bin/oa-gen" "$package/bin/openapi-generator"
    jq --arg version "$version" '. + {$version}' packages/binary/composer.json >"$package/composer.json"
    pack oa-gen "oa-gen-$version-composer.zip"
}

for step in "${steps[@]}"; do
    case $step in
        archive) archive ;;
        composer) composer ;;
    esac
done
