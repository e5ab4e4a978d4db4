import { describe, expect, it } from "vitest";
import { ruleIndex } from "../../suite/rules/rule-index.js";
import { cli } from "../../testing/needs.js";
import { folderWith } from "../../testing/scratch.js";
import { coverageOf, gapOf } from "./coverage.js";

const SUITE = `// @rules text.int.hex
(ion_1_0 "hex" (text "0x1") (denotes 2))
// @rules text.bool
(ion_1_0 "bool" (text "true") (denotes true))
// @rules text.blob.spare-bits
// @unsettled
(ion_1_0 "bits" (text "{{AR==}}") (signals ""))`;

describe("--check", () => {
  it("passes on the bundled suite", () => {
    expect(cli(["rules", "--check"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\d+ rules .*\n$/),
    });
  });

  it("fails for a rule with no test and no reason", () => {
    const cwd = folderWith({ "a.ion": SUITE });
    const { status, stdout } = cli(["rules", "--check", "--suite", "a.ion", "--rule", "text.b*"], { cwd });
    expect(status).toBe(1);
    expect(stdout).toContain("text.blob.padding has no test and no stated reason\n");
    expect(stdout).not.toMatch(/text\.bool|spare-bits/);
  });

  const gap = (id: string, cases = [], families = []) =>
    gapOf(coverageOf([ruleIndex().get(id)], cases, families)[0]);

  it("takes a size family, a derived check or a stated reason", () => {
    expect(gap("text.bool", [], [{ name: "f", rules: ["text.bool"] }])).toBeUndefined();
    expect(gap("symbols.lowest-id")).toBeUndefined();
    expect(gap("symbols.shared.name")).toBeUndefined();
  });

  it("takes no case that could not break the rule, and no reason that is out of date", () => {
    expect(gap("text.bool", [{ rules: ["text.null", "text.bool"] }])).toContain("no failure can break it");
    expect(gap("text.bool", [{ rules: ["text.bool"], mark: {} }])).toContain("no failure can break it");
    expect(gap("symbols.shared.name", [{ rules: ["symbols.shared.name"] }])).toContain("has a test");
  });
});

it("says who keeps each rule", () => {
  const cwd = folderWith({ "a.ion": SUITE });
  cli(["run", "a.ion", "--report", "json=r.json"], { cwd });
  const rules = (...flags: string[]) =>
    cli(["rules", "r.json", "--suite", "a.ion", ...flags], { cwd }).stdout;
  const verdicts = JSON.parse(rules("--json")).rules.map(({ id, runs }) => `${id} ${runs[0].verdict}`);
  expect(verdicts).toEqual(
    expect.arrayContaining([
      "text.int.hex broken",
      "text.bool kept",
      "text.blob.spare-bits differs",
      "text.null untested",
    ]),
  );
  expect(rules("--broken", "--cases")).toMatch(
    /^text\.int\.hex .*\n.*hexadecimal.*\n.*spec\.html#int\n.*breaks it \(1 of 1 case failed\)\n +a\.ion: hex @\w+\n\n1 rule /,
  );
});

it.each([
  [["--rule", "text.int.hx"], "did you mean text.int.hex?"],
  [["--broken"], "needs a results file"],
  [["no-such.json"], "cannot read no-such.json"],
])("refuses %j", (flags, message) => {
  expect(cli(["rules", ...flags])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
