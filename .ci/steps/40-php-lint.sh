# shellcheck shell=bash
source .ci/tools.sh

apt_ensure php-cli php-xml php-codesniffer
# What the tests feed to oa-gen is untidy on purpose.
mapfile -d '' files < <(git ls-files -z -- '*.php' ':!tests/' ':!crates/*/tests/*' ':!scrapers/*/tests/*' ':!fuzz/')
php .ci/syntax.php "${files[@]}"
phpcs -q -s --report=emacs --parallel="$(nproc)" "${files[@]}"
