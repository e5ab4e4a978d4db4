import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readVerdicts } from "../../search/testing/verdicts.js";
import { scratch } from "../../implementations/testing/processes.js";
import { mayInstall } from "../../implementations/libraries/testing/launch.js";
import { cli } from "../../testing/needs.js";

function resultsOn(path: string, ...flags: string[]) {
  const results = join(scratch(), "results.json");
  cli(["run", path, ...flags, "--report", `json=${results}`]);
  return JSON.parse(readFileSync(results, "utf8"));
}

const verdictsOn = (path: string, ...flags: string[]) => readVerdicts(resultsOn(path, ...flags));

it("writes a file that lint finds clean and the reference passes", () => {
  const path = join(scratch(), "new folder", "random.ion");
  expect(cli(["generate", "--count", "200", "-o", path])).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "Wrote 200 tests (1.0 text, 1.0 binary, 1.1 text, 1.1 binary).\n",
  });
  expect(cli(["lint", "--strict", path]).status).toBe(0);
  expect(verdictsOn(path)).toEqual({ pass: 200 });
});

it("writes the same file in any time zone and locale", () => {
  const [first, second] = [
    { TZ: "UTC", LC_ALL: "C" },
    { TZ: "Pacific/Chatham", LC_ALL: "tr_TR.UTF-8" },
  ].map((env) => cli(["generate", "--seed", "0", "--count", "300"], { env }).stdout);
  expect(first).toContain('"seed 0, document 300"');
  expect(second).toBe(first);
});

it("exits 0 when the implementation agrees", () => {
  const { status, stderr } = cli(["generate", "--count", "100", "--encoding", "text", "--impl", "reference"]);
  expect(stderr).toMatch(/^reference \S+: 100 documents \(1.0 text, 1.1 text\), no disagreement.\n$/);
  expect(status).toBe(0);
});

it.each([
  [["--count", "0"], "--count must be a whole number from 1"],
  [["--seed", "1.5"], "--seed must be a whole number from 0"],
  [["--ion-version", "2.0"], 'Given: "2.0"'],
  [["--encoding", "utf-16"], 'Given: "utf-16"'],
  [["--ion-versions", "1.1"], "--ion-versions is for --command only"],
  [["-o", "."], "cannot write .: it is a folder"],
])("refuses %j", (flags, message) => {
  const { status, stdout, stderr } = cli(["generate", ...flags]);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});

describe.skipIf(process.platform === "win32")("with a command", () => {
  it("leaves the old file when the run breaks", () => {
    const folder = scratch();
    writeFileSync(join(folder, "old.ion"), "old");
    const { status, stderr } = cli(
      ["generate", "--command", "cat", "--ion-version", "1.1", "-o", "old.ion"],
      { cwd: folder },
    );
    expect([status, stderr]).toEqual([2, "ion-conformance: cat does not read Ion 1.1 text or 1.1 binary\n"]);
    expect(readdirSync(folder)).toEqual(["old.ion"]);
    expect(readFileSync(join(folder, "old.ion"), "utf8")).toBe("old");
  });

  it("outlives a crash and a hang", () => {
    const path = join(scratch(), "faults.ion");
    const command = "grep -qx true {} && kill -KILL $$; grep -qxF '()' {} && sleep 600; cat {}";
    const flags = ["--command", command, "--command-supports", "system-values", "--timeout", "3000"];
    expect(cli(["generate", "--count", "12", "--encoding", "text", ...flags, "-o", path]).status).toBe(1);
    expect(readFileSync(path, "utf8")).toMatch(
      /"the implementation crashes on 1.0 text: bool"\n {2}\(text "true"\)/,
    );
    expect(readFileSync(path, "utf8")).toMatch(/hangs on 1.0 text: sexp"\n {2}\(text "\(\)"\)/);
    expect(verdictsOn(path, ...flags)).toEqual({ error: 2 });
  });
});

it.runIf(mayInstall("ion-js"))(
  "finds faults of ion-js, the same with any number of processes",
  { timeout: 900_000 },
  () => {
    const [one, three] = ["1", "3"].map((jobs) =>
      cli(["generate", "--count", "100", "--impl", "ion-js", "--jobs", jobs]),
    );
    expect(one!.stdout).toContain('(text "0b1")');
    expect(three!.stdout).toBe(one!.stdout);
    const path = join(scratch(), "faults.ion");
    writeFileSync(path, one!.stdout);
    const { pass } = verdictsOn(path);
    // Some faults are those of another reader than the plain one.
    const { cases } = resultsOn(path, "--impl", "ion-js", "--max-size", "0").runs[0];
    const misread = cases.filter(({ effect, kind, via }) => effect && (via ? via.reader : kind !== "write"));
    expect(new Set(misread.map(({ id, base }) => base ?? id)).size).toBe(pass);
    expect(pass).toBe(one!.stdout.match(/^\(/gm)!.length);
  },
);
