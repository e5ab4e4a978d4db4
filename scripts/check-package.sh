#!/usr/bin/env bash
# Installs the package elsewhere, from a tarball and from a git URL, and uses it as a user would.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

check() {
  mkdir "$work/$1"
  cd "$work/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --silent --no-audit --no-fund --allow-git=root "$2"

  npx --no ion-conformance run --report html=report.html >output.txt
  grep -q '<script' report.html
  echo '(ion_1_0 (text "1") (produces 1))' >one.ion
  npx --no ion-conformance run one.ion --impl ion-js >output.txt

  cat >use.ts <<'SOURCE'
import { equivalent, load, serialize, type Value } from "ion-conformance/codec";
import { readTestFile } from "ion-conformance/dsl";
import { renderJunit } from "ion-conformance/reports";
import { runSuite } from "ion-conformance/runner";

const values: Value[] = load("{a:1.0}");
const results = await runSuite({ paths: ["one.ion"] });
const works =
  equivalent(values, load(serialize(values, { format: "binary" }))) &&
  readTestFile("(ion_1_x (produces))").cases.length === 2 &&
  results.runs[0]?.summary.pass === 2 &&
  renderJunit(results).includes("<testcase");
if (!works) throw new Error("the installed library gives wrong results");
SOURCE
  "$project/node_modules/.bin/tsc" --strict --module nodenext --target es2023 \
    --typeRoots "$project/node_modules/@types" --types node use.ts
  node use.js
  echo "Installed from a $1, it works."
}

cd "$project"
npm pack --silent --pack-destination "$work" >/dev/null
check tarball "$work"/ion-conformance-*.tgz
check git-url "git+file://$project"
