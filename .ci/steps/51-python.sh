#!/usr/bin/env bash
# Lints all Python, and checks the types of what is not a test.
set -euo pipefail

"$MINDPACE_PYTHON" -m ruff check --config tests/pyproject.toml .
"$MINDPACE_PYTHON" -m ruff format --check --config tests/pyproject.toml $(git ls-files '*.py')
"$MINDPACE_PYTHON" -m mypy --config-file tests/pyproject.toml deploy simulations tests/benchmarks tests/compatibility
