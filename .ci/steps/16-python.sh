# shellcheck shell=bash
source .ci/tools.sh

pip_install ruff mypy
ruff check --no-cache --line-length 120 scripts
ruff format --no-cache --line-length 120 --check scripts
mypy --strict --cache-dir target/ci/mypy scripts
