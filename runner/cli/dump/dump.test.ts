import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { encodeWide, toHex } from "../../../codec/testing/bytes.js";
import { show } from "../../../codec/testing/outcome.js";
import { cli, CLI_PATH } from "../../testing/needs.js";
import { dump as dumpInProcess } from "./dump.js";

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "dump test "))));
afterEach(() => rmSync(folder, { recursive: true }));

const dump = (input: string | Uint8Array, ...args: string[]) =>
  cli(["dump", ...args], { input, cwd: folder });
const start = (...args: string[]) => spawn(process.execPath, [CLI_PATH, "dump", ...args], { cwd: folder });
const save = (name: string, content: string | Uint8Array) => writeFileSync(join(folder, name), content);
const saved = (name: string) => readFileSync(join(folder, name));

describe("conversion", () => {
  it.each([
    [[], "{\n  a: [\n    1.5\n  ]\n}\n2\n"],
    [["--format", "lines"], "{a:[1.5]}\n2\n"],
    [["--format", "lines", "--format", "text", "--ion-version", "1.1"], "$ion_1_1 {a:[1.5]} 2\n"],
  ])("writes JSON as text with %j", (args, stdout) => {
    expect(dump('{"a": [1.5]} 2', ...args)).toMatchObject({ status: 0, stdout, stderr: "" });
  });

  it("writes binary of either version, and reads it", () => {
    const { bytes } = dump("$ion_1_1 (:repeat 2 7)", "-f", "binary");
    expect(toHex(bytes)).toBe("E0 01 00 EA 21 07 21 07");
    expect(toHex(dump(bytes, "-f", "binary", "--ion-version", "1.1").bytes)).toBe("E0 01 01 EA 61 07 61 07");
  });

  it("joins files and standard input, each with its own symbols and encoding", () => {
    save("a b.ion", '$ion_symbol_table::{symbols:["a"]} $10');
    save("007", encodeWide("\ufeff'é'::1", "utf-16le"));
    expect(dump("in", "-f", "lines", "a b.ion", "-", "007").stdout).toBe("a\nin\n'é'::1\n");
    expect(dump("$10", "a b.ion", "-").status).toBe(1);
    expect(dump("in", "--", "a b.ion").stdout).toBe("a\n");
  });

  it("resolves imports in a catalog, and keeps them without one", () => {
    save("catalog.ion", '$ion_shared_symbol_table::{name:"t", version:1, symbols:["tin"]}');
    const document = '$ion_symbol_table::{imports:[{name:"t", version:1, max_id:1}]} $10';
    expect(dump(document, "--catalog", "catalog.ion").stdout).toBe("tin\n");
    expect(show(dump(document).stdout)).toBe("'#$t#1'");
  });
});

describe("gzip", () => {
  const VALUES = "a::1\n".repeat(20_000);

  it("is read from a file or a pipe, whatever its name, and in several members", () => {
    save("data", gzipSync(dump(VALUES, "-f", "binary").bytes));
    const members = Buffer.concat([gzipSync("[1,"), gzipSync("2]"), Buffer.alloc(9)]);
    expect(dump(members, "-f", "lines", "data", "-")).toMatchObject({
      status: 0,
      stdout: `${VALUES}[1,2]\n`,
    });
  });

  it("is known when its first byte comes alone", async () => {
    const child = start("-f", "json");
    const bytes = gzipSync("a::{b:(c)}");
    child.stdin.write(bytes.subarray(0, 1));
    await setTimeout(500);
    child.stdin.end(bytes.subarray(1));
    expect(await text(child.stdout)).toBe('{"b":["c"]}\n');
  });

  it.each([
    ["cut short", (bytes) => bytes.subarray(0, -3)],
    ["with a wrong checksum", (bytes) => bytes.fill(0, bytes.length - 8, bytes.length - 4)],
    ["followed by something else", (bytes) => Buffer.concat([bytes, Buffer.from("1 2 3")])],
  ])("is invalid data when %s", (_, damage) => {
    expect(dump(damage(gzipSync("1 2")))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^standard input: invalid-gzip: .+\n$/),
    });
  });

  it("is under the limits", () => {
    const bomb = gzipSync(`"${"x".repeat(1e7)}"`);
    expect(dump(bomb, "--max-value-bytes", "1000")).toMatchObject({
      status: 126,
      stderr: expect.stringContaining("--max-value-bytes"),
    });
  });
});

describe("faults", () => {
  it("prints the values before invalid data, names the place, and exits 1", () => {
    save("bad.ion", "1 a\n[2, }");
    const { status, bytes, stderr } = dump("", "-f", "binary", "bad.ion");
    expect([status, show(bytes)]).toEqual([1, "1 a"]);
    expect(stderr).toMatch(/^bad\.ion: unexpected-character: .*\(line 2, column 5\)\n$/);
  });

  it.each([
    ["[[1]]", ["--max-depth", "1"], "--max-depth"],
    ["$ion_1_1 '$ion_1_0'", [], "--ion-version 1.1"],
  ])("exits 126 for %s, which is valid", (input, args, hint) => {
    expect(dump(input, ...args)).toMatchObject({ status: 126, stderr: expect.stringContaining(hint) });
  });

  it.each([
    [["absent.ion"], "cannot read absent.ion: no such file or folder"],
    [["."], "cannot read .: it is a folder"],
    [["-o", "."], "cannot write .: it is a folder"],
    [["--format", "xml"], "Invalid values"],
  ])("exits 2 for %j", (args, message) => {
    expect(dump("1", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("refuses to write binary to a terminal", async () => {
    const terminal = vi
      .spyOn(process, "stdout", "get")
      .mockReturnValue({ isTTY: true } as typeof process.stdout);
    const attempt = dumpInProcess(["-"], { format: "binary" });
    terminal.mockRestore();
    await expect(attempt).rejects.toThrow("-o FILE");
  });
});

describe("-o", () => {
  it("converts a file in place, and keeps it private", () => {
    save("data", "a ".repeat(100_000));
    chmodSync(join(folder, "data"), 0o600);
    const { mode } = statSync(join(folder, "data"));
    expect(dump("", "-f", "binary", "-o", "data", "data")).toMatchObject({ status: 0, stdout: "" });
    expect([saved("data")[0], show(saved("data"))]).toEqual([0xe0, "a ".repeat(100_000).trim()]);
    expect([statSync(join(folder, "data")).mode, readdirSync(folder)]).toEqual([mode, ["data"]]);
  });

  it("leaves the file as it was after a fault", () => {
    save("out", "old");
    expect(dump(`${"1 ".repeat(100_000)}]`, "-o", "out").status).toBe(1);
    expect([String(saved("out")), readdirSync(folder)]).toEqual(["old", ["out"]]);
  });

  it.skipIf(process.platform === "win32")("leaves nothing behind when interrupted", async () => {
    const child = start("-o", "out");
    child.stdin.write("1\n");
    await vi.waitUntil(() => readdirSync(folder).some((name) => saved(name).length > 0), 60_000);
    child.kill("SIGINT");
    expect([await once(child, "exit"), readdirSync(folder)]).toEqual([[null, "SIGINT"], []]);
  });
});

describe("as a filter", () => {
  it("prints each value while the pipe is still open, and stops at a fault without its end", async () => {
    const child = start("-f", "lines");
    for (const value of ["1\n", "{a:2}\n"]) {
      child.stdin.write(value);
      expect(String(await once(child.stdout, "data"))).toBe(value);
    }
    child.stdin.write("]");
    expect(await once(child, "exit")).toEqual([1, null]);
  });

  it("stops reading while its output is not read, and ends quietly when that is closed", async () => {
    const child = start();
    const megabyte = `"${"x".repeat(1021)}" `.repeat(1024);
    let accepted = 0;
    child.stdin.on("error", () => {});
    for (let count = 0; count < 16; count++) child.stdin.write(megabyte, (error) => error || accepted++);
    await once(child.stdout, "readable");
    await setTimeout(500);
    expect(accepted).toBeLessThan(4);
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
  });

  it("works as a --command, in which a limit is no rejection", () => {
    save(
      "tests.ion",
      `(ion_1_x "reads" (toplevel a::{b:[1]}) (produces a::{b:[1]}))
       (ion_1_0 "rejects" (text "[1") (signals "unclosed"))
       (ion_1_0 "too deep" (text "[[[[1]]]]") (signals "wrongly"))`,
    );
    const command = `"${process.execPath}" "${CLI_PATH}" dump --ion-version 1.1 --max-depth 3`;
    cli(["run", "tests.ion", "--command", command, "--ion-versions", "1.0,1.1", "--report", "json=r.json"], {
      cwd: folder,
    });
    const [{ cases }] = JSON.parse(String(saved("r.json"))).runs;
    expect(cases.filter(({ kind }) => kind === "dsl").map(({ verdict }) => verdict)).toEqual([
      "pass",
      "pass",
      "pass",
      "error",
    ]);
  });
});
