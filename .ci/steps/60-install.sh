# shellcheck shell=bash
# Each way of installing, outside the checkout. The builds are unoptimised, and share their dependencies with target/.
source .ci/tools.sh

apt_ensure composer jq php-zip unzip zip
checkout=$PWD
work=$(mktemp -d)
source_name=oa-gen-source-${work##*.}
forget_source() {
    rm -rf "${work:?}/$source_name" "${CARGO_HOME:-$HOME/.cargo}"/git/{db,checkouts}/"$source_name"-*
}
trap 'forget_source; rm -rf "$work"' EXIT

cargo run --quiet --locked -p oa-gen -- generate examples/laravel "$work/expected/" --format yaml,html,markdown
cp -R examples/laravel "$work/laravel"
cp -R examples/annotated "$work/annotated"

# does_main_job COMMAND: it gives the same documents as the checkout's own build.
does_main_job() (
    cd "$work/laravel" || exit
    rm -rf api_docs
    "$1" generate
    test -s api_docs/api.yaml
    "$1" generate . "$work/expected/" --format yaml,html,markdown --check
)

echo '-- The release archive'
scripts/release.sh --profile dev --out "$work/dist"
tar -C "$work" -xzf "$work"/dist/*.tar.gz
grep -q '^==== tree-sitter ' "$work"/oa-gen-*/THIRD-PARTY.txt
does_main_job "$work"/oa-gen-*/oa-gen

echo '-- Composer'
(
    export COMPOSER_ALLOW_SUPERUSER=1 COMPOSER_DISABLE_NETWORK=1 COMPOSER_HOME=$work/composer COMPOSER_NO_INTERACTION=1
    composer validate --strict packages/binary/composer.json
    cd "$work/annotated" || exit
    mkdir tools
    cp "$work"/dist/*-composer.zip tools/
    composer config repositories.packagist.org false
    composer config repositories.oa-gen artifact tools
    composer require --dev --no-audit oa-gen/oa-gen
    does_main_job "$PWD/vendor/bin/oa-gen"
    does_main_job "$PWD/vendor/bin/openapi-generator"
    vendor/bin/oa-doc-parser --composer composer.json --swagger-header openapi/header.yaml --swagger-output api.yml
    grep -q listRooms api.yml
    # The exit code comes through where PHP cannot replace its own process, as on Windows.
    status=0
    php -d disable_functions=pcntl_exec vendor/bin/oa-gen generate . missing/ --check || status=$?
    ((status == 2))
    env -u OA_GEN_BINARY php -r 'require "vendor/autoload.php"; exit(OaGen\Testing\Verifier::of("api.yml")->coverage() ? 0 : 1);'
)

echo '-- cargo, from a path'
cargo install --quiet --locked --debug --root "$work/from-path" --path crates/cli
does_main_job "$work/from-path/bin/oa-gen"

echo '-- cargo, from a git URL whose files are gone afterwards'
git clone --quiet --bare "$checkout" "$work/$source_name"
cargo install --quiet --locked --debug --root "$work/from-git" --target-dir target --git "file://$work/$source_name" oa-gen
forget_source
does_main_job "$work/from-git/bin/oa-gen"
