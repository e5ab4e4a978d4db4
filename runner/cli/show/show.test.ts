import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { cli } from "../../testing/needs.js";

const TESTS = `(ion_1_0 "numbers"
  (toplevel 1)
  (each "as text"
        (text "2")
        "as binary"
        (binary "21 02")
        (produces 1 2))
  (then "wrong"
        (text "3")
        (produces 1 4)))
(ion_1_1 "both" (toplevel a) (produces a))
(ion_1_0 "../\\x1b[2J" (text "\\x1b") (signals "bad"))
`;

const cwd = mkdtempSync(join(tmpdir(), "show-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function write(path: string, content: string) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), content);
}
write("suite/conformance/t.ion", TESTS);
write("suite/iontestdata/good/one.ion", "1");

const show = (...args: string[]) => cli(["show", ...args], { cwd });
const shownIds = (...args: string[]) => show(...args).stdout.match(/^\S.*/gm);
const namesOf = (ids: string[] | null) => ids?.map((id) => id.replace(/^.*: | @\w+$/g, ""));

describe("finding a case", () => {
  it.each([
    [2, ["numbers / as text", "numbers / as binary", "numbers / wrong"]],
    [6, ["numbers / as binary"]],
    [7, ["numbers / as text", "numbers / as binary"]],
    [8, ["numbers / wrong"]],
  ])("line %d stands for the cases that pass through it", (line, names) => {
    expect(namesOf(shownIds(`suite/conformance/t.ion:${line}`))).toEqual(names);
  });

  it("finds the suite from an ID, unless two have it", () => {
    const [id] = shownIds("*both*", "suite")!;
    expect(shownIds(id!)).toEqual([id]);
    expect(shownIds("iontestdata/good/one.ion [write]")).toEqual(["iontestdata/good/one.ion [write]"]);
    write("copy/conformance/t.ion", TESTS);
    expect(show(id!)).toMatchObject({ status: 2, stderr: expect.stringMatching(/in both copy.* and suite/) });
    rmSync(join(cwd, "copy"), { recursive: true });
  });

  it("says where it looked when nothing matches", () => {
    expect(show("t.ion:99", "suite")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no case in suite"),
    });
  });

  it("reports the malformed test that a line falls in", () => {
    write("bad.ion", "(ion_1_0 (prodcues))");
    expect(show("bad.ion:1")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("did you mean produces?"),
    });
  });
});

it("prints the path, the document and the expectation, and asks nobody", () => {
  const { status, stdout } = show("*as binary*", "suite");
  expect(status).toBe(0);
  expect(stdout).toMatch(/line 1 {2}ion_1_0 "numbers"\n +line 6 {4}each "as binary"\n +line 7 {6}produces\n/);
  expect(stdout).toMatch(/6 \| +2 \| 21 02 +\| 2\n/);
  expect(stdout).toMatch(/expectation: \(produces 1 2\)\n$/);
});

it("prints the values read when the case passes, and the difference when it fails", () => {
  expect(show("*both*", "suite", "--impl", "reference")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/text: pass\n +read as: a\n +binary: pass\n +read as: a\n/),
  });
  expect(show("*wrong*", "suite", "--impl", "reference")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/text: fail\n[^]*- 4\n +\+ 3\n/),
  });
});

it("asks a command", () => {
  const { status, stdout } = show("*as text*", "suite", "--command", `"${process.execPath}" -p 77`);
  expect(status).toBe(1);
  expect(stdout).toContain("read as: 77");
});

it("gives an erratum's reason, and judges its case as written without failing", () => {
  write("flawed/conformance/w.ion", '(ion_1_0 (text "3") (produces 4))');
  const [fingerprint] = cli(["list", "flawed", "--fingerprints"], { cwd }).stdout.split(" ");
  write(
    "flawed/errata/slip.ion",
    `erratum::{format: 1, title: "A slip", reason: "Three is not four.", evidence: "Arithmetic.",
      cases: [{file: "conformance/w.ion", fingerprint: "${fingerprint}"}]}
    (ion_1_0 (text "3") (produces 3))`,
  );
  const { status, stdout } = show("flawed/conformance/w.ion:1", "--impl", "reference");
  expect(status).toBe(0);
  expect(stdout).toMatch(/erratum slip:\n +A slip\n +Three is not four\.\n[^]*: fail \(as written/);
  const [id] = shownIds("errata/*", "flawed")!;
  expect(show(id!).stdout).toContain("replaces the cases of erratum slip");
});

it("saves the documents, and what was written, byte for byte", () => {
  const saved = (folder: string) =>
    Object.fromEntries(
      readdirSync(join(cwd, folder)).map((name) => [
        name.replace(/^.*?\./, ""),
        readFileSync(join(cwd, folder, name), "latin1"),
      ]),
    );
  show("*both*", "suite", "--out", "read");
  expect(saved("read")).toEqual({ ion: "$ion_1_1\na\n", "11n": "\xe0\x01\x01\xea\xa1a" });
  show("iontestdata/good/one.ion [write]", "--impl", "reference", "--out", "written");
  expect(Object.values(saved("written")).sort()).toEqual(["1", "1\n", "\xe0\x01\x00\xea\x21\x01"]);
});

it("keeps escapes in names and documents from the terminal", () => {
  const { stdout } = show("suite/conformance/t.ion:12", "--impl", "reference");
  expect(stdout).toContain("rejected with");
  expect(stdout).not.toContain("\x1b");
});
