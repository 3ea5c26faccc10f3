#!/bin/bash
# usage: packaging/deb.sh COMMIT     (make sets its environment)
#
# Makes one Debian package of all that `make install` installs.
set -euo pipefail
umask 022

work=$(realpath "$(mktemp -d "$BUILD/deb.XXXXXX")")
trap 'rm -rf "$work"' EXIT
root=$work/debian/trikern
lib=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH) doc=$root/usr/share/doc/trikern
architecture=$(dpkg --print-architecture)
address=${DEBEMAIL:-$(git config user.email 2>/dev/null || echo "$(id -un)@$(uname -n)")}
maintainer="${DEBFULLNAME:-The trikern authors} <$address>"

unset BINDIR INCLUDEDIR MANDIR DOCDIR COMPLETIONDIR
DESTDIR=$root PREFIX=/usr LIBDIR=$lib packaging/install.sh install >/dev/null

# What Debian's policy asks beyond that. The package manager keeps its own manifest.
binaries=("$root/usr/bin/trikern" "$(realpath "$root$lib/$SONAME")")
strip --strip-unneeded --remove-section=.comment "${binaries[@]}"
strip --strip-debug --remove-section=.comment --enable-deterministic-archives "$root$lib/libtrikern.a"
rm "$root/usr/share/trikern/installed.txt"
mv "$doc/LICENSE" "$doc/copyright"
cat >"$doc/changelog" <<EOF
trikern ($VERSION) unstable; urgency=medium

  * Built from commit $1.

 -- $maintainer  $(date -R ${SOURCE_DATE_EPOCH:+-d "@$SOURCE_DATE_EPOCH"})
EOF
gzip -9n "$doc/changelog" "$root/usr/share/man/man1/trikern.1"
install -D -m 644 packaging/lintian-overrides "$root/usr/share/lintian/overrides/trikern"

mkdir "$root/DEBIAN"
echo "libtrikern ${SONAME##*.} trikern (>= $VERSION)" >"$root/DEBIAN/shlibs"
echo 'activate-noawait ldconfig' >"$root/DEBIAN/triggers"
(cd "$root" && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)

# dpkg-shlibdeps runs only beside a debian/control.
touch "$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps --warnings=0 -O "${binaries[@]}")
cat >"$root/DEBIAN/control" <<EOF
Package: trikern
Version: $VERSION
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f1)
Depends: ${libraries#shlibs:Depends=}, python3 (>= 3.11), gnuplot-nox | gnuplot
Recommends: libflint-dev, libgmp-dev, pkgconf
Suggests: msolve, singular
Section: math
Priority: optional
Description: polynomial arithmetic modulo triangular sets, and polynomial systems
 A C library of kernels for computer algebra, and a command that solves systems
 of polynomials. The command also verifies each kernel against a reference,
 times it beside FLINT and NTL, and tunes the cut-offs for the CPU.
EOF

package=trikern_${VERSION}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$work/$package" >/dev/null
mv "$work/$package" "$BUILD"
echo "$BUILD/$package"
