#!/usr/bin/env bash
# Prints what ion-rs does on each finding. Usage: check.sh IMPLEMENTATION BUILD_DIRECTORY
set -euo pipefail
if [ $# -ne 2 ]; then
  echo "usage: check.sh IMPLEMENTATION BUILD_DIRECTORY" >&2
  exit 2
fi
here=$(cd "$(dirname "$0")" && pwd)
cd "$2"

# As an example of the adapter's package it gets the crates already compiled for that, and none of its code.
mkdir -p examples/findings
cp "$here"/*.rs examples/findings/
features=$(if grep -q experimental-ion-1-1 Cargo.toml; then echo ion-1-1; fi)
cargo build --quiet --release --target-dir target --example findings --features="$features" >&2
RUST_BACKTRACE=0 exec target/release/examples/findings "$here/findings.json" "$1"
