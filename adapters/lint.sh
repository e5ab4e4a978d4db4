#!/usr/bin/env bash
# Lints and type-checks every adapter with its language's usual tools. Run from the project root, after `npm ci`.
set -euo pipefail

tools=$(mktemp -d)
trap 'rm -rf "$tools"' EXIT

echo "Checking adapters/ion-js"
npx eslint adapters/ion-js
npx tsc --noEmit --allowJs --checkJs --strict --skipLibCheck --target es2023 --module nodenext --types node \
  adapters/ion-js/*.mjs adapters/ion-js/findings/*.mjs

echo "Checking adapters/ion-python"
python3 -m venv "$tools/venv"
"$tools/venv/bin/pip" install --quiet --disable-pip-version-check ruff==0.17.8 mypy==2.5.0
(
  cd adapters/ion-python
  "$tools/venv/bin/ruff" check --no-cache .
  "$tools/venv/bin/ruff" format --no-cache --diff .
  "$tools/venv/bin/mypy" --strict --cache-dir "$tools/mypy" .
)

echo "Checking adapters/ion-go"
(
  cd adapters/ion-go
  # Not every release of gofmt sets its exit status.
  if [ -n "$(gofmt -l .)" ]; then
    gofmt -d .
    exit 1
  fi
  if [[ ",${ION_CONFORMANCE_SKIP_LIBRARIES:-}," == *,ion-go,* ]]; then
    echo "Skipped go vet, which downloads ion-go: ION_CONFORMANCE_SKIP_LIBRARIES names it."
  else
    GOWORK=off go vet .
  fi
)

echo "Checking adapters/ion-java"
bash adapters/ion-java/lint.sh

echo "Checking adapters/ion-rust"
bash adapters/ion-rust/lint.sh
