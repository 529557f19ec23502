#!/usr/bin/env bash
# Packs the binary under test, and runs each package's copy from an empty folder.
set -euo pipefail

folder="$(mktemp -d)"
trap 'rm -r "$folder"' EXIT
mapfile -t packages < <(bash deploy/package.sh)
dpkg-deb --extract "$(printf '%s\n' "${packages[@]}" | grep '\.deb$')" "$folder/deb"
tar --extract --file "$(printf '%s\n' "${packages[@]}" | grep '\.tar\.gz$')" --one-top-level="$folder/tar" --strip-components=1

mkdir "$folder/empty"
cd "$folder/empty"
for prefix in ../deb/usr ../tar; do
    grep --quiet '^zenoh ' "$prefix/share/doc/mindpace/third-party-licences.txt"
    "$prefix/bin/mindpace" run "$prefix/share/mindpace/simulations/default.toml" --headless --tasks 1 --speed 40 --json |
        grep --quiet '"tasks_done":1,'
done
