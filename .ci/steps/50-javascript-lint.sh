# shellcheck shell=bash
source .ci/tools.sh

node_install
tests/consumers/node_modules/.bin/oxlint --deny-warnings templates tests/consumers/*.js
tests/consumers/node_modules/.bin/tsc --project tests/consumers
