# shellcheck shell=bash
source .ci/tools.sh

apt_ensure php-cli php-xml php-codesniffer
# What the tests feed to oa-gen is untidy on purpose.
git ls-files -z -- '*.php' ':!tests/' ':!crates/*/tests/*' ':!scrapers/*/tests/*' ':!fuzz/' | xargs -0 phpcs -q -s
