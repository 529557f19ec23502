#!/usr/bin/env bash
# The npm packages of the console and of its browser tests.
set -euo pipefail

for folder in crates/console tests/browser; do
    npm --prefix "$folder" ci --ignore-scripts
done
