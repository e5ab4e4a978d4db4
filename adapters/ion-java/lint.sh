#!/usr/bin/env bash
# Checks the Java adapter and findings with javac and Checkstyle, in a copy. Run from the project root.
set -euo pipefail

version=$(sed -n 's/.*pinnedVersion: "\(.*\)".*/\1/p' runner/implementations/libraries/ion-java.ts)
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R adapters/ion-java/. "$copy"
cd "$copy"

mvn --batch-mode --quiet "-Dion.version=$version" dependency:copy-dependencies
javac -Xlint:all -Werror -cp 'target/dependency/*' -d target/classes src/*.java
javac -Xlint:all -Werror -cp 'target/dependency/*' -d target/findings findings/*.java
mvn --batch-mode --no-transfer-progress checkstyle:check
