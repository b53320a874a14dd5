# shellcheck shell=bash
# Chromium drives the HTML page and `serve`, and Postman's library reads a collection.
source .ci/tools.sh

node_install
apt_install chromium chromium fonts-liberation
cargo build --quiet --locked -p oa-gen
node --test --test-concurrency=1 tests/consumers/*.test.js
