#!/usr/bin/env bash
# Refuses a change to proto/ that would break a released client. Once a release adds to the
# protocol, freeze that too: buf build proto --exclude-source-info -o tests/compatibility/protocol.binpb
set -euo pipefail

crates/console/node_modules/.bin/buf breaking proto --against tests/compatibility/protocol.binpb
