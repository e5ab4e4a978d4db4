#!/usr/bin/env bash
# Prints what amazon.ion does on each finding. Usage: check.sh IMPLEMENTATION BUILD_DIRECTORY
set -euo pipefail
if [ $# -ne 2 ]; then
  echo "usage: check.sh IMPLEMENTATION BUILD_DIRECTORY" >&2
  exit 2
fi
exec "$2/venv/bin/python" -E -B "$(dirname "$0")/observe.py" "$1"
