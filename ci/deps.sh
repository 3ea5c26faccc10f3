#!/bin/sh
# usage: ci/deps.sh [PURPOSE...]
#        ci/deps.sh --to-compile
#
# Names the missing packages of the build and of each PURPOSE in packages.txt, then installs them.
# With NO_INSTALL=1, or on a system other than Debian, it names them and stops.
# --to-compile never installs. It asks only whether the compilers, with CPPFLAGS, find all that plain
# `make` needs, be that from a package or not.
# It runs before there is a compiler or a Python, so it is plain sh.
set -eu

system=${OS_RELEASE:-/etc/os-release}
system_says() {
    grep -Eqsx "$1=\"?$2\"?" "$system"
}

to_compile=
[ "${1:-}" != --to-compile ] || to_compile=1

has_header() {
    # shellcheck disable=SC2086 # the flags are words
    printf '#if !__has_include(%s)\n#error\n#endif\n' "$1" |
        ${CC:-cc} ${CPPFLAGS:-} -E - >/dev/null 2>&1
}

has_command() {
    command -v "${1%% *}" >/dev/null
}

# is_present PACKAGE PROBE
is_present() {
    if [ -z "$to_compile" ] && system_says ID debian; then
        # shellcheck disable=SC2016 # the dollar is dpkg's
        dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
        return
    fi
    case $2 in
    cc) has_command "${CC:-cc}" ;;
    c++) has_command "${CXX:-c++}" ;;
    "<arb.h>") has_header "$2" || has_header "<flint/arb.h>" ;;
    "<"*) has_header "$2" ;;
    *) has_command "$2" ;;
    esac
}

stop() {
    echo "$1" >&2
    exit 2
}

# require_installation VARIABLE PREFIX HEADER LIBRARY
require_installation() {
    [ -f "$2/include/$3" ] || stop "$1: there is no $2/include/$3"
    for folder in "$2"/lib "$2"/lib64 "$2"/lib/*-linux-*; do
        [ ! -f "$folder/$4.so" ] && [ ! -f "$folder/$4.a" ] || return 0
    done
    stop "$1: there is no $4.so or $4.a in $2/lib or $2/lib64"
}

purposes=compile
[ -n "$to_compile" ] || purposes="$purposes build $*"
if [ -n "${FLINT_PREFIX:-}" ]; then
    require_installation FLINT_PREFIX "$FLINT_PREFIX" flint/flint.h libflint
elif system_says ID debian && system_says VERSION_ID 12; then
    purposes="$purposes flint arb"
else
    purposes="$purposes flint"
fi
if [ -n "${NTL_PREFIX:-}" ]; then
    require_installation NTL_PREFIX "$NTL_PREFIX" NTL/version.h libntl
else
    purposes="$purposes ntl"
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
[ -z "$to_compile" ] || stop "'make deps' installs them."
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
