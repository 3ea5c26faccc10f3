#!/bin/bash
# usage: ci/lint.sh [--fix] [FILE...]
#
# Checks the files, or all of them: clang-format and clang-tidy for C and C++, ruff for Python,
# mypy for Python other than tests, shellcheck for scripts. With any C file, it also checks that
# the modules depend one way, and that the library keeps clear of FLINT's faulty product.
# --fix only formats them.
set -euo pipefail

fix=
if [[ ${1:-} == --fix ]]; then
    fix=1
    shift
fi
root=$(dirname "$(dirname "$(realpath "$0")")")
if (($#)); then
    listing=$(realpath -e --relative-to="$root" -- "$@")
else
    listing=$(git -C "$root" ls-files --cached --others --exclude-standard)
fi
cd "$root"

c=() python=() typed=() shell=()
while read -r file; do
    [[ -f $file ]] || continue
    case $file in
    *.c | *.h | *.cpp | *.hpp) c+=("$file") ;;
    */test/*.py) python+=("$file") ;;
    *.py) python+=("$file") typed+=("$file") ;;
    *.sh | *.bash | .ci/run) shell+=("$file") ;;
    esac
done <<<"$listing"

ci/deps.sh lint emulate
venv=build/venv
if ((${#python[@]})) && ! cmp -s ci/requirements.txt $venv/requirements.txt; then
    python3 -m venv $venv
    $venv/bin/pip install --quiet --disable-pip-version-check -r ci/requirements.txt
    cp ci/requirements.txt $venv
fi

status=0
# over ARRAY COMMAND...: runs the command on the files in the array, if there are any.
over() {
    local -n files=$1
    shift
    ((${#files[@]})) || return 0
    echo "  ${*##*/}: ${#files[@]} files"
    "$@" "${files[@]}" || status=1
}

# shellcheck disable=SC2317 # called through `over`
clang_tidy() {
    make --keep-going --output-sync tidy FILES="$*"
}

if [[ $fix ]]; then
    over c clang-format -i
    over python $venv/bin/ruff check --quiet --select I --fix
    over python $venv/bin/ruff format --quiet
else
    over c clang-format --dry-run --Werror
    over python $venv/bin/ruff format --quiet --diff
    over python $venv/bin/ruff check --quiet
    over typed $venv/bin/mypy --no-error-summary
    over shell shellcheck --external-sources
    for check in modules flint_calls; do
        ((${#c[@]} == 0)) || python3 ci/$check.py || status=1
    done
    over c clang_tidy
fi
exit $status
