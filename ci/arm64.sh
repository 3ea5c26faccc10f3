#!/bin/bash
# Cross-compiles for aarch64, and runs the kernels' tests and `verify` on NEON under qemu.
#
# Debian's libraries for arm64 cannot all be installed beside those of this machine, so they are
# unpacked in the build folder, by an apt with its own lists.
set -euo pipefail
cd "$(dirname "$0")/.."
build=build/arm64 root=$PWD/build/arm64/root
libraries=$root/usr/lib/aarch64-linux-gnu

unpack_libraries() {
    local state=$PWD/$build/apt packages
    mkdir -p "$state"/{lists,archives}/partial "$root"
    touch "$state/status"
    local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
        -o "Dir::State=$state" -o "Dir::State::status=$state/status" -o "Dir::Cache=$state"
        -o APT::Sandbox::User="$(id -un)")
    mapfile -t packages < <(awk '$1 ~ /^(compile|ntl|flint|arb|build)$/ && $2 ~ /-dev$/ { print $2 }' ci/packages.txt)
    "${apt[@]}" update
    "${apt[@]}" install --download-only --no-install-recommends "${packages[@]}"
    for package in "$state"/archives/*.deb; do
        dpkg-deb --extract "$package" "$root"
    done
    touch "$root/complete"
}

ci/deps.sh arm64
[[ -f $root/complete ]] || unpack_libraries

tests=(kernels/{field,transform,poly,tower,bivariate}/test/*.c)
tests=("${tests[@]%.c}")
tests=("${tests[@]/#/$build/test/}")
make all "${tests[@]}" BUILD=$build CC=aarch64-linux-gnu-gcc CXX=aarch64-linux-gnu-g++ \
    CFLAGS="-O1 -idirafter $root/usr/include -idirafter $root/usr/include/aarch64-linux-gnu" \
    LDFLAGS="-L$libraries -L$root/usr/lib -Wl,-rpath-link,$libraries"

export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu TRIKERN_ISA=neon
export QEMU_SET_ENV=LD_LIBRARY_PATH=/usr/aarch64-linux-gnu/lib:$libraries:$root/usr/lib
python3 ci/run_tests.py --emulator=qemu-aarch64 --verify-options='--effort 0.1' \
    $build/trikern "${tests[@]}"
