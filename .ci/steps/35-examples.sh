# shellcheck shell=bash
# An independent validator reads every example's documents, in both versions.
source .ci/tools.sh

pip_install openapi-spec-validator
cargo build --quiet --locked -p oa-gen

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
for example in examples/*/; do
    for version in 3.0 3.1; do
        cargo run --quiet --locked -p oa-gen -- generate "$example" "$out/$(basename "$example")-$version/" \
            --openapi "$version" --format yaml,json
    done
done
openapi-spec-validator "$out"/*/*
