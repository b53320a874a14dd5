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
