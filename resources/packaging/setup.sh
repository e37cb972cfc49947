# shellcheck shell=bash
# What app/run, tests/run and .ci/run share. It talks on standard error and reads nothing from standard input,
# which both belong to the program that is started afterwards.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
readonly root

is_installed() {
    [[ $(dpkg-query --show --showformat=' ${db:Status-Status}' "$1" 2>/dev/null) == *" installed"* ]]
}

# install_packages GROUP...: installs what is missing of those groups of debian-packages.txt.
install_packages() {
    local -a missing=() as_root=()
    local group package
    if ! command -v dpkg-query >/dev/null; then
        echo "This is no Debian system: install the like of resources/packaging/debian-packages.txt yourself." >&2
        return
    fi
    while read -r group package; do
        if [[ -n $group && " $* " == *" $group "* ]] && ! is_installed "$package"; then
            missing+=("$package")
        fi
    done <"$root/resources/packaging/debian-packages.txt"
    ((${#missing[@]})) || return 0

    echo "Installing the missing packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update </dev/null >&2 || echo "The package lists were not updated; trying anyway." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "${missing[@]}" </dev/null >&2
}

# configure FOLDER CMAKE_OPTION...: makes .build/FOLDER ready for building.
configure() {
    cmake -S "$root" -B "$root/.build/$1" -G Ninja --log-level=WARNING "${@:2}" </dev/null >/dev/null
}

# build FOLDER CMAKE_OPTION...: brings .build/FOLDER up to date.
build() {
    configure "$@"
    cmake --build "$root/.build/$1" --parallel "$(nproc)" </dev/null >&2
}
