#!/usr/bin/env bash
# Repeats each finding by calling ion-java directly. Usage: check.sh IMPLEMENTATION BUILD_DIRECTORY
set -euo pipefail
if [ $# -ne 2 ]; then
  echo "usage: check.sh IMPLEMENTATION BUILD_DIRECTORY" >&2
  exit 2
fi

here=$(dirname "${BASH_SOURCE[0]}")
classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT

jars="$2/target/dependency/*"
javac -J-XX:TieredStopAtLevel=1 -cp "$jars" -d "$classes" "$here"/*.java
java -Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$classes:$jars" Findings "$here/findings.json" "$1"
