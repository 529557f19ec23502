#!/usr/bin/env bash
# The outside implementation of the corrected ANOVA.
set -euo pipefail

"$MINDPACE_PYTHON" -m pip install --quiet --no-compile --prefer-binary pingouin
