name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    # This image has Chrome, Python, Java, Maven, Go and Rust.
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      ION_TESTS: ${{ github.workspace }}/../ion-tests
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Clone the official suite
        run: |
          git clone https://github.com/amazon-ion/ion-tests "$ION_TESTS"
          git -C "$ION_TESTS" checkout 7214346
      - run: bash .ci/run
