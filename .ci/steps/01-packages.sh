#!/usr/bin/env bash
# The Debian and Python packages that the tests share.
set -euo pipefail

packages=(chromium clang cmake dpkg-dev fonts-dejavu-core iproute2 libclang-dev mosquitto nftables openbox xauth xdotool xvfb)
if ! dpkg --status "${packages[@]}" >/dev/null 2>&1; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${packages[@]}"
fi

[ -x "$MINDPACE_PYTHON" ] || python3 -m venv "${MINDPACE_PYTHON%/bin/python}"
"$MINDPACE_PYTHON" -m pip install --quiet --no-compile --prefer-binary -r tests/requirements.txt
