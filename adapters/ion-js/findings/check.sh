#!/usr/bin/env bash
# Prints what ion-js does on each finding. Usage: check.sh IMPLEMENTATION BUILD_DIRECTORY
set -euo pipefail
if [ $# -ne 2 ]; then
  echo "usage: check.sh IMPLEMENTATION BUILD_DIRECTORY" >&2
  exit 2
fi
TZ=UTC LC_ALL=C exec node "$(dirname "$0")/main.mjs" "$1" "$2"
