#!/usr/bin/env bash
# Builds a Debian package and a tarball in target/package, with the manual, the example scenarios
# and the licences of the dependencies. It needs Rust, Python and dpkg-dev. Set MINDPACE_BIN to
# pack a binary that is built already.
set -euo pipefail
cd "$(dirname "$0")/.."

# Lists the project's own files under these paths. A working copy can also hold keys and tokens, so
# this asks git. An unpacked source archive is searched for the kinds of file that the project has.
own_files() {
    if git ls-files --error-unmatch deploy/package.sh >/dev/null 2>&1; then
        git ls-files -z -- "$@"
    else
        find "$@" -type d \( -exec test -e '{}/authority.pem' \; -o -name tokens \) -prune -o \
            -type f -regextype posix-extended \( -name 'Dockerfile*' -o -name mindpace.env -o -name router.env -o \
            -regex '.*\.(csv|json|json5|md|png|proto|py|service|sh|svg|toml|yaml)' \) -print0
    fi
}

pack() {
    own_files "${@:2}" | xargs --null cp --parents --target-directory "$1"
}

target=${CARGO_TARGET_DIR:-target}
if [ -z "${MINDPACE_BIN:-}" ]; then
    cargo build --release --locked
    MINDPACE_BIN=$target/release/mindpace
fi
version=$("$MINDPACE_BIN" --version | cut -d' ' -f2)
mkdir -p "$target/package"
out=$(realpath "$target/package")
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
chmod 755 "$root"

share=$root/usr/share
install -D --strip "$MINDPACE_BIN" "$root/usr/bin/mindpace"
install -d "$share"/{mindpace,doc/mindpace,bash-completion/completions,zsh/vendor-completions,fish/vendor_completions.d}
pack "$share/mindpace" simulations proto deploy
pack "$share/doc/mindpace" README.md docs
if grep --recursive --files-with-matches -e '^-----BEGIN .*PRIVATE KEY-----' "$share" >&2; then
    echo "error: no package is made, since the files above hold a private key" >&2
    exit 1
fi
cp LICENSE "$share/doc/mindpace/copyright"
python3 deploy/licences.py >"$share/doc/mindpace/third-party-licences.txt"
"$MINDPACE_BIN" completions bash >"$share/bash-completion/completions/mindpace"
"$MINDPACE_BIN" completions zsh >"$share/zsh/vendor-completions/_mindpace"
"$MINDPACE_BIN" completions fish >"$share/fish/vendor_completions.d/mindpace.fish"

name=mindpace-$version-$(uname -m)-linux
tar --create --gzip --owner=0 --group=0 --file "$out/$name.tar.gz" --directory "$root" --transform "s,^usr,$name," usr

install -Dm644 -t "$root/usr/lib/systemd/system" deploy/mindpace@.service
install -Dm644 -t "$root/etc/mindpace" deploy/mindpace.env deploy/router.env
libraries=$(cd "$root" && mkdir debian && touch debian/control && dpkg-shlibdeps -O usr/bin/mindpace 2>/dev/null && rm -r debian)
install -d "$root/DEBIAN"
printf '/etc/mindpace/%s\n' mindpace.env router.env >"$root/DEBIAN/conffiles"
cat >"$root/DEBIAN/control" <<CONTROL
Package: mindpace
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: The mindpace contributors
Section: science
Priority: optional
Depends: adduser, ${libraries#shlibs:Depends=}
Recommends: ca-certificates
Description: supervise a fleet of rovers at the pace your mind can hold
 Paces task messages by the P300 that each one evokes in the operator's EEG.
CONTROL
install -m755 /dev/stdin "$root/DEBIAN/postinst" <<'SCRIPT'
#!/bin/sh
set -e
adduser --quiet --system --group --home /var/lib/mindpace --no-create-home mindpace
SCRIPT
dpkg-deb --root-owner-group -Zgzip --build "$root" "$out" >/dev/null
ls "$out"/*
