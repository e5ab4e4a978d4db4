#!/usr/bin/env bash
# Checks the Rust adapter and its findings with rustfmt and Clippy, in a copy. Run from the project root, once built.
set -euo pipefail

if ! cargo fmt --version || ! cargo clippy --version; then
  rustup component add rustfmt clippy
fi

version=$(sed -n 's/.*pinnedVersion: "\(.*\)".*/\1/p' runner/implementations/libraries/ion-rust.ts)
# The folder in which builds of the adapter share compiled crates.
cache=$(node -p 'require("./dist/runner/implementations/libraries/cache.js").cacheRoot()')
export CARGO_BUILD_BUILD_DIR="$cache/ion-rust/crates"
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R adapters/ion-rust/. "$copy"
cd "$copy"
[ ! -d findings ] || { mkdir examples; mv findings examples; }

clippy() {
  cargo add --quiet "ion-rs@=$1" --features experimental-serde,bigdecimal
  cargo clippy --quiet --release --bins --examples --features "$2" -- -D warnings
}
cargo fmt --check
clippy "$version" ion-1-1,ion-rs/experimental-ion-1-1
clippy 1.2.0 writer-reuse
