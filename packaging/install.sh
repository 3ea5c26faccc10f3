#!/bin/bash
# usage: packaging/install.sh check | install | uninstall     (make sets its environment)
#
# All that is created is recorded in a manifest. Uninstalling removes just that, and so does
# installing again, so that no file of an older version stays.
set -euo pipefail
umask 022

stop() {
    echo "$1" >&2
    exit 2
}

PREFIX=${PREFIX-/usr/local} DESTDIR=${DESTDIR:-}
PREFIX=${PREFIX%/}
: "${BINDIR:=$PREFIX/bin}" "${LIBDIR:=$PREFIX/lib}" "${INCLUDEDIR:=$PREFIX/include}"
: "${MANDIR:=$PREFIX/share/man}" "${DOCDIR:=$PREFIX/share/doc/trikern}"
: "${COMPLETIONDIR:=$PREFIX/share/bash-completion/completions}"
data=$PREFIX/share/trikern
manifest=$data/installed.txt format='trikern manifest 1'

check() {
    local name
    for name in PREFIX BINDIR LIBDIR INCLUDEDIR MANDIR DOCDIR COMPLETIONDIR; do
        [[ ${!name}/ == /* ]] || stop "$name: '${!name}' is not an absolute path"
        [[ ${!name} != *[\$\#\"\'\\$'\n']* ]] ||
            stop "$name: pkg-config cannot take a quote, \\, \$, # or a new line in a path"
    done
    [[ $DESTDIR != '~'* ]] || stop "DESTDIR: the shell left the ~ of '$DESTDIR' as it was"
    [[ ! $DESTDIR$data -ef . ]] || stop "PREFIX: $data is the source itself"
}

# require_writable FOLDER...: each can be written, or made.
require_writable() {
    local folder existing
    for folder; do
        existing=$DESTDIR$folder
        until [[ -e $existing ]]; do existing=$(dirname -- "$existing"); done
        [[ -d $existing && -w $existing ]] ||
            stop "$existing: cannot write there; use sudo, or another PREFIX"
    done
}

uninstall() {
    local paths i
    mapfile -t paths <"$DESTDIR$manifest"
    [[ ${paths[0]:-} == "$format" ]] || stop "$DESTDIR$manifest:1: it is not '$format'"
    for ((i = 1; i < ${#paths[@]}; i++)); do
        [[ ${paths[i]} == */ ]] || printf '%s\0' "$DESTDIR${paths[i]}"
    done | xargs -0 rm -f -- "$DESTDIR$manifest"
    for ((i = ${#paths[@]} - 1; i > 0; i--)); do
        [[ ! -d $DESTDIR${paths[i]} ]] || rmdir --ignore-fail-on-non-empty -- "$DESTDIR${paths[i]}"
    done
}

created=()

make_folder() {
    [[ $1 && ! -d $DESTDIR$1 ]] || return 0
    make_folder "${1%/*}"
    mkdir -p -- "$DESTDIR$1"
    created+=("$1/")
}

# put FILE PATH [MODE]
put() {
    make_folder "${2%/*}"
    install -T -m "${3:-644}" -- "$1" "$DESTDIR$2"
    created+=("$2")
}

# link TARGET PATH
link() {
    make_folder "${2%/*}"
    ln -sfrT -- "$DESTDIR$1" "$DESTDIR$2"
    created+=("$2")
}

# copy FOLDER PATH...: files and trees of the source go under the folder, without their tests.
copy() {
    local file
    while read -r file; do
        put "$file" "$1/$file"
    done < <(find "${@:2}" \( -name test -o -name __pycache__ -o -name rules.mk -o -name '.*' \) \
        -prune -o -type f -print)
}

pkg_config_file() {
    local flint=${FLINT_PREFIX:+ -L$FLINT_LIBDIR -Wl,-rpath,$FLINT_LIBDIR}
    local lib=${LIBDIR/#"$PREFIX"\//\$\{prefix\}/} include=${INCLUDEDIR/#"$PREFIX"\//\$\{prefix\}/}
    cat <<EOF
prefix=${PREFIX// /\\ }
libdir=${lib// /\\ }
includedir=${include// /\\ }

Name: trikern
Description: Polynomial arithmetic modulo triangular sets, and polynomial systems
Version: $VERSION
Cflags: -I\${includedir}${FLINT_PREFIX:+ -I$FLINT_PREFIX/include}
Libs: -L\${libdir} -ltrikern$flint -lflint -lgmp
Libs.private: -fopenmp -lm
EOF
}

# cmake_file NAME: the template, filled in.
# shellcheck disable=SC2034 # two variables are read through their names
cmake_file() {
    local text name FLINT_INCLUDEDIR=${FLINT_PREFIX:+$FLINT_PREFIX/include} INCLUDE_FROM_LIB
    INCLUDE_FROM_LIB=$(realpath -m --relative-to="$DESTDIR$LIBDIR" -- "$DESTDIR$INCLUDEDIR")
    text=$(<"packaging/cmake/$1.in")
    for name in VERSION SONAME FLINT_LIBDIR FLINT_INCLUDEDIR INCLUDE_FROM_LIB; do
        text=${text//"@$name@"/"${!name}"}
    done
    printf '%s\n' "$text"
}

# What can fail is made before anything is replaced. The harness links to the inner functions of
# the static library; the installed one keeps them to itself.
prepare() {
    "$($CC -print-prog-name=objcopy)" --localize-hidden "$BUILD/libtrikern.a" "$work/libtrikern.a"
    $PYTHON -B packaging/manual.py "$BUILD/trikern" "$DOCDIR" "$data" >"$work/trikern.1"
    pkg_config_file >"$work/trikern.pc"
    local name
    for name in trikernConfig.cmake trikernConfigVersion.cmake; do
        cmake_file $name >"$work/$name"
    done
}

install_files() {
    # The command looks for ../share/trikern from where it really is.
    if [[ ${BINDIR%/} == "$PREFIX/bin" ]]; then
        put "$BUILD/trikern" "$BINDIR/trikern" 755
    else
        put "$BUILD/trikern" "$PREFIX/libexec/trikern" 755
        link "$PREFIX/libexec/trikern" "$BINDIR/trikern"
    fi
    local scripts
    mapfile -t scripts < <(find harness -name '*.py' -not -path '*/test/*')
    copy "$data" plots datasets results "${scripts[@]}"
    put "$work/trikern.1" "$MANDIR/man1/trikern.1"
    put packaging/completion.bash "$COMPLETIONDIR/trikern"

    local library=$LIBDIR/$SONAME.${VERSION#*.} name
    put "$BUILD/$SONAME" "$library"
    link "$library" "$LIBDIR/$SONAME"
    link "$library" "$LIBDIR/libtrikern.so"
    put "$work/libtrikern.a" "$LIBDIR/libtrikern.a"
    put "$work/trikern.pc" "$LIBDIR/pkgconfig/trikern.pc"
    for name in trikernConfig.cmake trikernConfigVersion.cmake; do
        put "$work/$name" "$LIBDIR/cmake/trikern/$name"
    done
    for name in packaging/cmake/example/*; do
        put "$name" "$DOCDIR/example/${name##*/}"
    done

    # The links in DOCDIR lead where the manual expects.
    for name in kernels/trikern*.h; do
        put "$name" "$INCLUDEDIR/${name##*/}"
        link "$INCLUDEDIR/${name##*/}" "$DOCDIR/$name"
    done
    copy "$DOCDIR" README.md LICENSE docs
    link "$data/datasets" "$DOCDIR/datasets"
    link "$data/results" "$DOCDIR/results"
}

# Also after a failure, so that half an installation can be removed.
write_manifest() {
    rm -rf "$work"
    [[ -d $DESTDIR$data ]] && ((${#created[@]})) || return 0
    printf '%s\n' "$format" "${created[@]}" >"$DESTDIR$manifest"
}

check
require_writable "$data" "$BINDIR" "$LIBDIR" "$INCLUDEDIR" "$MANDIR" "$DOCDIR" "$COMPLETIONDIR"
case $1 in
check) exit ;;
install)
    work=$(mktemp -d)
    trap write_manifest EXIT
    prepare
    [[ ! -f $DESTDIR$manifest ]] || uninstall
    make_folder "$data"
    install_files
    echo "Installed trikern $VERSION under $DESTDIR${PREFIX:-/}"
    ;;
uninstall)
    [[ -f $DESTDIR$manifest ]] ||
        stop "$DESTDIR$manifest is not there: make install put nothing under this PREFIX"
    uninstall
    echo "Removed trikern from $DESTDIR${PREFIX:-/}"
    ;;
esac
if [[ -z $DESTDIR ]] && ((EUID == 0)); then
    PATH=$PATH:/sbin ${LDCONFIG:-ldconfig} || echo "The loader's cache was not updated." >&2
fi
