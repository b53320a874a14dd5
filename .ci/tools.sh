# shellcheck shell=bash
# Installers for the steps to source. Each does nothing when its tools are already there.

# apt_install COMMAND PACKAGE...: installs the Debian packages unless the command is found.
apt_install() {
    command -v "$1" >/dev/null && return
    shift
    apt_get "$@"
}

apt_get() {
    local sudo=()
    ((EUID == 0)) || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# pip_install REQUIREMENT...: installs into a virtual environment under target/, and puts that on the PATH.
pip_install() {
    local environment=$PWD/target/ci/python
    if [[ ! -x $environment/bin/pip ]]; then
        python3 -c 'import ensurepip' 2>/dev/null || apt_get python3 python3-venv
        python3 -m venv "$environment"
    fi
    "$environment/bin/pip" install --quiet --disable-pip-version-check "$@"
    export PATH="$environment/bin:$PATH"
}

# apt_ensure PACKAGE...: installs the Debian packages unless they all are.
apt_ensure() {
    local package
    for package in "$@"; do
        if [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            apt_get "$@"
            return
        fi
    done
}

# php_install: PHP, and the libraries that the package and the examples are tested with.
php_install() {
    apt_ensure php-cli php-mbstring php-sqlite3 php-xml phpunit php-laravel-framework php-mockery php-nyholm-psr7 php-slim
}

# cargo_install CRATE VERSION: builds a tool once for the machine, unoptimised to be quick, and puts it on the PATH.
cargo_install() {
    local root=${XDG_CACHE_HOME:-$HOME/.cache}/oa-gen-ci
    if ! grep -qs "^\"$1 $2 " "$root/.crates.toml"; then
        CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --locked --debug --root "$root" --version "$2" "$1"
    fi
    export PATH="$root/bin:$PATH"
}

# node_install: Node.js, and the packages of tests/consumers.
node_install() {
    apt_install npm nodejs npm
    local stamp=tests/consumers/node_modules/.package-lock.json
    [[ $stamp -nt tests/consumers/package-lock.json ]] || npm ci --prefix tests/consumers --no-audit --no-fund
}
