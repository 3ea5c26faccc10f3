#!/bin/bash
# usage: packaging/dist.sh COMMIT     (make sets its environment)
#
# Packs the files that git tracks, as they are now, and the commit's name. One tree always gives
# the same bytes.
set -euo pipefail

if [[ ! -e .git ]]; then
    echo "make dist needs a git checkout, to tell the project's files from others" >&2
    exit 2
fi
name=trikern-$VERSION
mkdir -p "$BUILD"
work=$(mktemp -d "$BUILD/dist.XXXXXX")
trap 'rm -rf "$work"' EXIT

echo "$1" >"$work/.commit"
git ls-files | grep -vxFf <(git ls-files --deleted) >"$work/files"
tar --create --gzip --file "$work/$name.tar.gz" --transform "s,^,$name/,S" \
    --owner=0 --group=0 --numeric-owner --mode=u+w,go=rX --mtime="@$(git log -1 --format=%ct)" \
    --files-from "$work/files" --directory "$work" .commit
mv "$work/$name.tar.gz" "$BUILD"
echo "$BUILD/$name.tar.gz"
