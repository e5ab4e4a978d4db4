import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { XMLValidator } from "fast-xml-parser";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { isFailure, renderJson, rerunCommand } from "../../reports/index.js";
import { shellQuote } from "../../reports/internal.js";
import { HOSTILE, hostile } from "../../reports/testing/sample.js";
import { schemaChecker } from "../../reports/testing/schema.js";
import { packagePath } from "../system/package-root.js";
import { cli, CLI_PATH, needs } from "../testing/needs.js";

const TESTS = `(ion_1_x "sound" (each (text "1") (text "0x1") (toplevel 1) (produces 1)))
(ion_1_0 "it's $(wrong) & \\"odd\\" </script>" (toplevel {a: [1, 2]}) (produces {a: [1, 3]}))
(ion_1_0 "cut short" (binary "22 01") (produces 1))
`;

const folder = mkdtempSync(join(tmpdir(), "ion-report-"));
const inFolder = (args: string[], env = {}) => cli(args, { cwd: folder, env });
const read = (name: string) => readFileSync(join(folder, name), "utf8");
const write = (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content);
const hasBash = needs("bash", spawnSync("bash", ["-c", ":"]).status === 0);
let live: ReturnType<typeof cli>;

beforeAll(() => {
  write("my tests.ion", TESTS);
  live = inFolder(["run", "my tests.ion", "--report", "json=whole.json"]);
  for (const index of [1, 2, 3])
    inFolder(["run", "my tests.ion", "--shard", `${index}/3`, "--report", `json=shard-${index}.json`]);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe("report", () => {
  it("prints what the run printed, and judges it only when asked", () => {
    expect(live).toMatchObject({ status: 1, stdout: expect.stringContaining("[0].a[1]") });
    expect(inFolder(["report", "whole.json"])).toMatchObject({ status: 0, stdout: live.stdout });
    expect(inFolder(["report", "whole.json", "--check"]).status).toBe(1);
  });

  it("writes every format", () => {
    const flags = ["json", "junit", "markdown", "html", "badge"].flatMap((format) => [
      "--report",
      `${format}=out/a=${format}`,
    ]);
    expect(inFolder(["report", ...flags, "whole.json"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(readdirSync(join(folder, "out"))).toHaveLength(5);
    expect(JSON.parse(read("out/a=json")).runs).toEqual(JSON.parse(read("whole.json")).runs);
    expect(XMLValidator.validate(read("out/a=junit"))).toBe(true);
  });

  it("joins shards into the whole run, in its order", () => {
    expect(inFolder(["report", "shard-*.json", "--report", "json=joined.json"]).stderr).toBe("");
    expect(JSON.parse(read("joined.json")).runs).toEqual(JSON.parse(read("whole.json")).runs);
  });

  it("notices a missing shard", () => {
    const args = ["report", "shard-1.json", "shard-3.json", "--report", "badge=partial.svg"];
    expect(inFolder(args).stderr).toContain("shard 2/3 is missing");
    expect(inFolder([...args, "--check"]).status).toBe(2);
  });

  it("reads a file that a shell saved as UTF-16", () => {
    write("wide.json", Buffer.from(`\ufeff${read("whole.json")}`, "utf16le"));
    expect(inFolder(["report", "wide.json"]).stdout).toBe(live.stdout);
  });

  it.each([
    [["absent.json"], "cannot read absent.json: no such file"],
    [["my tests.ion"], "cannot read my tests.ion: it is not valid JSON"],
    [["shard-1.json", "shard-1.json"], "shard 1/3 was given twice"],
    [["whole.json", "--report", "pdf=a.pdf"], "one of json, junit, markdown, html, badge"],
    [["whole.json", "--report", "html"], "name the file"],
    [["whole.json", "--report", "html=a", "--report", "junit=./a"], "the same file"],
    [["whole.json", "--report", "html=."], "cannot write .: it is a folder"],
  ])("explains %j", (args, complaint) => {
    const { status, stderr } = inFolder(["report", ...args]);
    expect(stderr).toContain(complaint);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
  });

  it("writes the other reports when one cannot be written", () => {
    expect(
      inFolder(["report", "whole.json", "--report", "html=.", "--report", "badge=kept.svg"]).status,
    ).toBe(2);
    expect(read("kept.svg")).toContain("<svg");
  });
});

describe("diff", () => {
  it("exits 1 on a regression, and 0 the other way", () => {
    const fixed = JSON.parse(read("whole.json"));
    Object.assign(fixed.runs[0].cases.find(isFailure), { verdict: "pass", checks: [] });
    write("fixed.json", JSON.stringify(fixed));
    expect(inFolder(["diff", "fixed.json", "whole.json"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("1 newly failing"),
    });
    expect(inFolder(["diff", "whole.json", "fixed.json"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 newly passing"),
    });
  });

  it("names the file that it cannot read", () => {
    write("newer.json", '{"format":2}');
    expect(inFolder(["diff", "whole.json", "newer.json"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("newer.json: it has format 2"),
    });
  });
});

describe("under GitHub Actions", () => {
  const ACTIONS = { GITHUB_ACTIONS: "true" };

  it("failures become annotations", () => {
    expect(live.stdout).not.toContain("::error");
    expect(inFolder(["run", "my tests.ion"], ACTIONS).stdout).toMatch(/^::error file=my tests.ion,line=2,/m);
  });

  it("commands in a test's text are switched off", () => {
    write("hostile.json", renderJson(hostile()));
    const { stdout } = inFolder(["report", "hostile.json"], ACTIONS);
    const [, , quoted, obeyed] = /^::stop-commands::([\w-]{36})\n([^]*)\n::\1::\n([^]*)$/.exec(stdout);
    expect(quoted).toMatch(/^ *::error::no/m);
    for (const line of obeyed.trimEnd().split("\n"))
      expect(line).toMatch(/^::(error|warning|notice) (file|title)=/);
  });
});

it("the schema describes every field of a real run", () => {
  write("malformed.ion", "(ion_1_0 (produce 1))");
  inFolder(["run", packagePath("ion-tests/conformance/dsl"), "--report", "json=bundled.json"]);
  inFolder(["run", "my tests.ion", "malformed.ion", "--report", "json=malformed.json"]);
  const check = schemaChecker({ closed: true });
  for (const name of ["whole", "shard-2", "bundled", "malformed"])
    expect(check(JSON.parse(read(`${name}.json`)))).toEqual([]);
});

describe.runIf(hasBash)("in a shell", () => {
  const bash = (script: string) => spawnSync("bash", ["-c", script], { cwd: folder, encoding: "utf8" });

  it("the rerun command runs that case alone", () => {
    const [run] = JSON.parse(read("whole.json")).runs;
    const failure = run.cases.find(isFailure);
    const program = `ion-conformance() { ${shellQuote(process.execPath)} ${shellQuote(CLI_PATH)} "$@"; }`;
    expect(bash(`${program}; ${rerunCommand(run, failure.id)} --report json=again.json`).status).toBe(1);
    expect(JSON.parse(read("again.json")).runs[0].cases).toEqual([failure]);
  });

  it("quoted arguments arrive unchanged", () => {
    const words = [
      "",
      "a b",
      "'",
      "$(echo no)",
      "`echo no`",
      "*",
      "~",
      "#",
      "a=b",
      "é😀\n1",
      "\\",
      HOSTILE.replace(/\0|\p{Cs}/gu, ""),
    ];
    const { stdout } = bash(`printf '%s\\0' ${words.map(shellQuote).join(" ")}`);
    expect(stdout.split("\0").slice(0, -1)).toEqual(words);
  });
});
