#!/usr/bin/env bash
# check-documents.sh FILE...: Redocly finds no error in each document, and the types made from it compile.
set -euo pipefail
tools=$(cd "$(dirname "$0")" && pwd)/node_modules/.bin
types=$(mktemp -d)
trap 'rm -rf "$types"' EXIT

export REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true
"$tools/redocly" lint --extends minimal --format summary "$@"
number=0
for document in "$@"; do
    "$tools/openapi-typescript" "$document" --output "$types/$((++number))-${document##*/}.ts"
done
cd "$types"
"$tools/tsc" --strict --noEmit --lib es2020 --target es2020 ./*.ts
