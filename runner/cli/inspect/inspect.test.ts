import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { binary10 } from "../../../codec/testing/bytes.js";
import { cli, CLI_PATH } from "../../testing/needs.js";

function inspect(input: Uint8Array | string, ...args: string[]) {
  const result = cli(["inspect", ...args, "-"], { input });
  return { ...result, rows: result.stdout.split("\n").slice(2, -1) };
}

it("prints the table for a range", () => {
  expect(inspect(binary10("B5 21 01 71 04 20"), "--skip-bytes", "7", "--limit-bytes", "2")).toMatchObject({
    status: 0,
    rows: [
      "       0 |      4 |                         | // skipped 4 bytes",
      "       4 |      1 | B5                      | [",
      "       5 |      2 |                         |   // skipped 2 bytes",
      "       7 |      2 | 71 04                   |   name, // $4",
      "         |        |                         |   // stopped at the limit, with 1 byte left",
      "         |        |                         | ] // closed at the limit",
    ],
  });
});

it("lists what gzip holds, unless that is too much or is damaged", () => {
  const bytes = binary10("21 07");
  expect(inspect(gzipSync(bytes)).rows).toEqual(inspect(bytes).rows);
  expect(inspect(gzipSync(bytes), "--max-value-bytes", "5")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--max-value-bytes"),
  });
  expect(inspect(gzipSync(bytes).subarray(0, -1)).stderr).toMatch(/^standard input: invalid-gzip: /);
});

it("takes hex as one word, as many, or from standard input, but not with a file", () => {
  const { stdout } = inspect(binary10("21 07"));
  const hex = "E0 01 00 EA 21 07";
  expect(cli(["inspect", "--hex", hex])).toMatchObject({ status: 0, stdout });
  expect(cli(["inspect", "--hex", ...hex.split(" ")]).stdout).toBe(stdout);
  expect(cli(["inspect", "--hex"], { input: hex }).stdout).toBe(stdout);
  for (const args of [[], ["data.10n", "--hex", hex]]) {
    expect(cli(["inspect", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("either a file or --hex"),
    });
  }
});

it("points at a fault and exits 1", () => {
  const { status, rows, stderr } = inspect(binary10("20 F0"));
  expect([status, rows.length]).toEqual([1, 3]);
  expect(rows[2]).toMatch(/^ +>> 5 \|.* F0 /);
  expect(stderr).toMatch(/^standard input: invalid-opcode: .*\(byte 5\)\n$/);
});

it("explains text input, a missing file and a bad count", () => {
  expect(inspect("{}")).toMatchObject({ status: 1, stderr: expect.stringContaining("version marker") });
  expect(cli(["inspect", "absent.10n"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("absent.10n"),
  });
  expect(inspect("", "--skip-bytes", "1.5")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("whole number"),
  });
});

it("ends quietly when its output is closed", async () => {
  const child = spawn(process.execPath, [CLI_PATH, "inspect", "-"]);
  child.stdin.end(binary10("20".repeat(100_000)));
  await once(child.stdout, "readable");
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});
