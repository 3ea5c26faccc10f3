#!/bin/bash
# usage: ci/checkout.sh COMMIT FOLDER
#
# Unpacks the commit in the folder, and prints its hash. If it is there already it stays, with
# whatever was built from it.
set -euo pipefail

if [[ -z $1 ]]; then
    echo "Name the commit to compare with, as in: make regress BASE=HEAD~1" >&2
    exit 2
fi
if ! commit=$(git rev-parse --quiet --verify --end-of-options "$1^{commit}"); then
    echo "BASE: there is no commit '$1'" >&2
    exit 2
fi
if ! grep -qsx "$commit" "$2/.commit"; then
    rm -rf -- "$2"
    mkdir -p -- "$2"
    git archive "$commit" | tar -x --touch -C "$2"
    echo "$commit" >"$2/.commit"
fi
echo "${commit:0:12}"
