#!/usr/bin/env bash
# Checks that only the crates whose job is the network can reach it.
set -euo pipefail

status=0
for manifest in crates/*/Cargo.toml; do
    crate="$(basename "$(dirname "$manifest")")"
    case "$crate" in
    mindpace | nodes | rovers) continue ;;
    # Its transport is a default feature, which the other crates leave off.
    wire) flags=(--no-default-features) ;;
    *) flags=() ;;
    esac
    linked="$(cargo tree --locked -p "mindpace-$crate" "${flags[@]}" --edges normal --prefix none --format '{p} {f}')"
    if grep -E '^(zenoh|actix|hyper|h2|mio|socket2|rumqttc) |^tonic .*\b(transport|channel|server)\b' <<<"$linked"; then
        echo "mindpace-$crate links the above, and must not be able to reach the network." >&2
        status=1
    fi
done
exit $status
