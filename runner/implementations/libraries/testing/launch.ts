import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { needs } from "../../../testing/needs.js";
import { RECIPES } from "../index.js";
import type { Launch } from "../recipe.js";
import { isOnPath } from "../toolchain.js";

/** Whether to run tests that download and build a library. Plain `npm test` does not. */
export function mayInstall(name: string) {
  const { ION_CONFORMANCE_REQUIRE_ALL, ION_CONFORMANCE_TEST_LIBRARIES } = process.env;
  if (process.env.ION_CONFORMANCE_SKIP_LIBRARIES?.split(",").includes(name)) {
    process.stderr.write(`Skipped the tests of ${name}: ION_CONFORMANCE_SKIP_LIBRARIES names it.\n`);
    return false;
  }
  const programs = RECIPES[name]!.toolchain.map(({ program }) => program);
  return (
    needs(
      `ION_CONFORMANCE_TEST_LIBRARIES=1 to download ${name}`,
      ION_CONFORMANCE_REQUIRE_ALL || ION_CONFORMANCE_TEST_LIBRARIES,
    ) && needs(programs.join(" and "), programs.every(isOnPath))
  );
}

/** An empty folder that lasts for the current test. Its name would trip up a shell. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ion lib $x-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const base64 = (document: string | Uint8Array) => Buffer.from(document).toString("base64");

/** Talks to an adapter without the runner: the handshake, then `requests`. */
export function converse(launch: Launch, requests: object[] = [], catalog: object[] = []) {
  const hello = { op: "hello", protocol: 1, catalog, catalogText: "" };
  const lines = [hello, ...requests.map((request, id) => ({ id, ...request }))];
  const { status, stdout, stderr } = spawnSync(launch.file, launch.args, {
    input: lines.map((line) => `${JSON.stringify(line)}\n`).join(""),
    env: { ...process.env, ...launch.env },
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`the adapter exited with status ${status}: ${stderr}`);
  const [handshake, ...replies] = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  return { handshake, replies };
}

export function read(launch: Launch, document: string | Uint8Array, catalog: object[] = []) {
  return converse(launch, [{ op: "read", document: base64(document) }], catalog).replies[0];
}
