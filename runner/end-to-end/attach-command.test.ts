import { mkdirSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { invalid, suiteOf, valid } from "../implementations/testing/attach.js";
import { cli, CLI_PATH } from "../testing/needs.js";

const DUMP = `"${process.execPath}" "${CLI_PATH}" dump`;
const WHOLE_DUMP = [
  ...["--command", `${DUMP} --format binary --ion-version 1.1 --catalog "$ION_CATALOG"`],
  ...["--ion-versions", "1.0,1.1", "--command-supports", "catalog,unknown-symbols,utf-16,utf-32"],
];
const TESTS = [valid("values", "a::[1] 2.0", "a::[1] 2.0"), invalid("bad", "1 ", "[")];

describe("--command with dump", () => {
  // One process for each document makes the whole suite too slow for a test.
  it("passes a sample from all over the bundled suite", () => {
    const { status, stdout } = cli(["run", ...WHOLE_DUMP, "--shard", "1/199", "--timeout", "60000"]);
    expect(Number(/: (\d+) passed/.exec(stdout)?.[1])).toBeGreaterThan(20);
    expect(status).toBe(0);
  });

  it("reads a file in place of {}, and is asked for Ion 1.0 alone unless more is declared", () => {
    const { run, saved } = suiteOf(...TESTS, '(ion_1_1 "macro" (text "(:values 1)") (produces 1))');
    expect(run("--command", `${DUMP} {}`).status).toBe(0);
    expect(saved().verdicts).toEqual({ values: "pass", bad: "pass", macro: "skip" });
  });

  it("is handed the catalog", () => {
    const { run, saved, path } = suiteOf(
      valid("import", '$ion_symbol_table::{imports:[{name:\\"t\\",version:1}]} $10', "a"),
    );
    mkdirSync(path("catalog"));
    writeFileSync(
      path("catalog/catalog.ion"),
      '$ion_shared_symbol_table::{name:"t",version:1,symbols:["a"]}',
    );
    expect(run(...WHOLE_DUMP).status).toBe(0);
    expect(saved().verdicts).toEqual({ import: "pass" });
  });

  it("does not pass `signals` by meeting a limit", () => {
    const { run, saved } = suiteOf(invalid("deep", "[[[["));
    expect(run("--command", `${DUMP} --max-depth 2`).status).toBe(1);
    expect(saved().verdicts).toEqual({ deep: "error" });
  });
});

describe("a faulty command", () => {
  it.each([
    ["false", { values: "fail", bad: "fail" }],
    ["true", { values: "fail", bad: "fail" }],
    ["cat", { values: "pass", bad: "error" }],
    ["kill -s SEGV $$", { values: "error", bad: "error" }],
  ])("`%s` passes no test that it should not", (command, verdicts) => {
    const { run, saved } = suiteOf(...TESTS);
    expect(run("--command", command).status).toBe(1);
    expect(saved().verdicts).toEqual(verdicts);
  });

  it("that does not exist ends the run with status 2", () => {
    const { status, stderr } = suiteOf(...TESTS).run("--command", "no-such-program-anywhere");
    expect(stderr).toContain("cannot start `no-such-program-anywhere`");
    expect(status).toBe(2);
  });
});
