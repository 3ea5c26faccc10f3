#!/bin/sh
# usage: ci/deps.sh [PURPOSE...]
#
# Names the missing packages of the build and of each PURPOSE in packages.txt, then installs them.
# With NO_INSTALL=1, or on a system other than Debian, it names them and stops.
# It runs before there is a compiler or a Python, so it is plain sh.
set -eu

system=${OS_RELEASE:-/etc/os-release}
system_says() {
    grep -Eqsx "$1=\"?$2\"?" "$system"
}

# is_present PACKAGE PROBE
is_present() {
    if system_says ID debian; then
        # shellcheck disable=SC2016 # the dollar is dpkg's
        dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
    elif [ "${2#<}" = "$2" ]; then
        command -v "$2" >/dev/null
    else
        printf '#if !__has_include(%s)\n#error\n#endif\n' "$2" |
            ${CC:-cc} -E - >/dev/null 2>&1
    fi
}

stop() {
    echo "$1" >&2
    exit 2
}

purposes="build $*"
if [ -z "${FLINT_PREFIX:-}" ]; then
    purposes="$purposes flint"
    if system_says ID debian && system_says VERSION_ID 12; then
        purposes="$purposes arb"
    fi
elif [ ! -f "$FLINT_PREFIX/include/flint/flint.h" ]; then
    stop "FLINT_PREFIX: there is no $FLINT_PREFIX/include/flint/flint.h"
fi

set --
while read -r purpose package probe; do
    case " $purposes " in
    *" $purpose "*) is_present "$package" "$probe" || set -- "$@" "$package" ;;
    esac
done <"$(dirname "$0")/packages.txt"
[ $# -gt 0 ] || exit 0

echo "Missing Debian packages: $*" >&2
system_says ID debian ||
    stop "This system is not Debian: install its counterparts of these, then run make again."
by_hand="As root, run: apt-get update && apt-get install $*"
[ "${NO_INSTALL:-0}" = 0 ] || stop "NO_INSTALL is set, so nothing was installed. $by_hand"

as_root=
if [ "$(id -u)" != 0 ]; then
    command -v sudo >/dev/null || stop "Installing them needs root, and there is no sudo. $by_hand"
    as_root=sudo
fi
echo "Installing them${as_root:+ through sudo}." >&2
# One dead source fails the update, and the others may still hold all that we need.
$as_root apt-get -qq update || true
$as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq -o DPkg::Lock::Timeout=120 install --no-install-recommends "$@" ||
    stop "The installation failed. $by_hand"
