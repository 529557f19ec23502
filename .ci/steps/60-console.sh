#!/usr/bin/env bash
# Checks that the committed bundle is what the sources give, lints them, and runs the browser tests.
set -euo pipefail

rebuilt="$(mktemp -d)"
trap 'rm -r "$rebuilt"' EXIT
npm --prefix crates/console run --silent build -- "$rebuilt"
if ! diff --brief --recursive crates/console/dist "$rebuilt"; then
    echo "crates/console/dist is out of date: run \`npm run build\` in crates/console and commit it." >&2
    exit 1
fi

npm --prefix crates/console run --silent check
# The desktop project works a real window, on an X server of its own.
npm --prefix tests/browser test -- --project desktop
