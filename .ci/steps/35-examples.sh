# shellcheck shell=bash
# Independent tools read every example's documents, in both versions.
source .ci/tools.sh

pip_install openapi-spec-validator
node_install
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
tests/consumers/check-documents.sh "$out"/*/*.yaml
