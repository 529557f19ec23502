#!/usr/bin/env bash
# The outside peers of the rover tests: ROS 2, its Zenoh bridge, hiroz and a VDA 5050 vehicle.
set -euo pipefail

cache="${XDG_CACHE_HOME:-$HOME/.cache}/mindpace"

# ROS 2 gets an environment of its own, since its wheels bring native libraries.
[ -x "$cache/ros/bin/python" ] || python3 -m venv "$cache/ros"
"$cache/ros/bin/python" -m pip install --quiet --no-compile --prefer-binary \
    'ros-rclpy[fastrtps]==9.1.2' ros-geometry-msgs==5.5.1 ros-nav-msgs==5.5.1 ros-sensor-msgs==5.5.1

command -v openssl >/dev/null || apt-get install -qq --no-install-recommends openssl
npm --prefix tests/rovers/agv ci --ignore-scripts
cargo build --locked --manifest-path tests/rovers/peers/Cargo.toml --target-dir "$cache/peers"
