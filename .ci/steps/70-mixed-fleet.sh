#!/usr/bin/env bash
# Drives a ROS 2 rover, a VDA 5050 vehicle and a simulated rover from the console, in a browser.
set -euo pipefail

cd tests/browser
# DDS multicasts, so the peers get a network that has only loopback.
unshare --net sh -c 'ip link set lo up && npx playwright test --project mixed-fleet'
