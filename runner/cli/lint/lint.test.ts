import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { cli, needs, officialSuite } from "../../testing/needs.js";
import { folderWith } from "../../testing/scratch.js";

const cwd = mkdtempSync(join(tmpdir(), "lint-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function lint(source: string, ...flags: string[]) {
  writeFileSync(join(cwd, "a.ion"), source);
  return cli(["lint", "a.ion", ...flags], { cwd });
}

test("a sound file exits 0", () => {
  expect(lint("(ion_1_x (produces))", "--strict")).toMatchObject({
    status: 0,
    stdout: "1 file, 2 cases: 0 errors, 0 warnings\n",
  });
});

test("a warning exits 1 only with --strict", () => {
  const source = "// @rules no.such-rule\n(ion_1_0 (produces))";
  expect(lint(source).status).toBe(0);
  expect(lint(source, "--strict")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("[unknown-rule]"),
  });
});

test("an empty file is a warning in a folder of tests, and exits 2 when it is named", () => {
  const folder = folderWith({ "a.ion": "(ion_1_0 (produces))", "b.ion": "// nothing yet" });
  expect(cli(["lint", "."], { cwd: folder })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("[no-tests]"),
  });
  expect(cli(["lint", "a.ion", "b.ion"], { cwd: folder })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("b.ion holds no tests"),
  });
});

test("a malformed test exits 2, and its text cannot steer the terminal", () => {
  const { status, stdout } = lint('(ion_1_0 (txet "1") (produces 1)) // \x1b[2J');
  expect(status).toBe(2);
  expect(stdout).toMatch(/^ {2}a\.ion:1:11: error: .*did you mean text\? \[unknown-keyword\] at \(0 1 0\)$/m);
  expect(stdout).toContain("// \\x1B[2J\n");
});

test("--json gives the same findings", () => {
  const { status, stdout } = lint('(ion_1_0 (txet "1") (produces 1))', "--json");
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({
    format: 1,
    summary: { files: 1, cases: 0, errors: 1, warnings: 0 },
    findings: [{ file: "a.ion", severity: "error", violations: [{ suggestion: "text", path: [0, 1, 0] }] }],
  });
});

test("a suite's errata are checked with it", () => {
  for (const folder of ["conformance", "errata"]) mkdirSync(join(cwd, "suite", folder), { recursive: true });
  writeFileSync(join(cwd, "suite/conformance/a.ion"), "(ion_1_0 (produces))");
  writeFileSync(join(cwd, "suite/errata/e.ion"), "erratum::{}\n(ion_1_0 (prodcues))");
  const { findings } = JSON.parse(cli(["lint", "suite", "--json"], { cwd }).stdout);
  expect(findings).toMatchObject([{ file: join("suite", "errata", "e.ion"), line: 2 }]);
});

test("paths without test files are bad usage", () => {
  mkdirSync(join(cwd, "empty"));
  expect(cli(["lint", "empty"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("empty holds no tests"),
  });
});

test("the bundled suite is clean", () => {
  expect(cli(["lint", "--strict"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("0 warnings"),
  });
});

test.runIf(needs("the official suite", officialSuite))(
  "the official suite has only its real problems",
  () => {
    const { findings } = JSON.parse(cli(["lint", "conformance", "--json"], { cwd: officialSuite }).stdout);
    const found = findings.map(
      ({ file, line, code }: Record<string, string>) => `${file!.replaceAll("\\", "/")}:${line} ${code}`,
    );
    expect(found).toEqual([
      "conformance/data_model/integer.ion:404 duplicate-case",
      "conformance/data_model/integer.ion:405 duplicate-case",
      "conformance/eexp/binary/argument_encoding.ion:404 conflicting-cases",
      "conformance/eexp/binary/argument_encoding.ion:425 conflicting-cases",
      "conformance/ivm.ion:10 mixed-path",
      "conformance/ivm.ion:11 mixed-path",
      "conformance/system_macros/make_blob.ion:1 no-tests",
      "conformance/tdl/macro_invocation.ion:1 no-tests",
    ]);
  },
  60_000,
);
