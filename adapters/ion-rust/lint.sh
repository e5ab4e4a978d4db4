#!/usr/bin/env bash
# Checks the Rust adapter with rustfmt and Clippy, in a copy. Run from the project root.
set -euo pipefail

if ! cargo fmt --version || ! cargo clippy --version; then
  rustup component add rustfmt clippy
fi

version=$(sed -n 's/.*pinnedVersion: "\(.*\)".*/\1/p' runner/libraries/ion-rust.ts)
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R adapters/ion-rust/. "$copy"
cd "$copy"

cargo fmt --check
cargo add --quiet "ion-rs@=$version" --features experimental-ion-1-1
cargo clippy --quiet --release --target-dir target -- -D warnings
