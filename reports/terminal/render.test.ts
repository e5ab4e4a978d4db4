import { stripVTControlCharacters } from "node:util";
import { describe, expect, it } from "vitest";
import type { CaseResult } from "../format/results.js";
import { renderTerminal } from "./render.js";
import {
  ACTIVE_CHARACTER,
  failing,
  hostile,
  IDS,
  passing,
  resultsOf,
  runOf,
  sample,
} from "../testing/sample.js";

const BRIEF = { color: false, verbose: false };
const VERBOSE = { color: false, verbose: true };
const render = (cases: CaseResult[], options = BRIEF) =>
  renderTerminal(resultsOf(runOf("lib", cases)), options);
const renderDiff = (expected: string, actual: string) =>
  render([failing("a", "wrong", {}, { expected: { text: expected }, actual: { text: actual } })]);

describe("a failure", () => {
  const report = renderTerminal(sample(), BRIEF);

  it.each([
    ["ID", `FAIL ${IDS.city}`],
    ["place", "my suite/conformance/data_model/struct.ion:12"],
    ["text document", "{name:a,'post code':10115}"],
    ["binary document", ">> 4 |      1 | 22 "],
    ["path", `[0].addresses[1]["post code"]  (0 addresses 1 'post code')`],
    ["expected line", "-   'post code': 10115"],
    ["actual line", "+   'post code': 10116"],
    ["standard error", "panic: index out of range"],
    ["rerun command", "ion-conformance run 'my suite' --impl faulty --filter '"],
  ])("shows its %s", (_, text) => expect(report).toContain(text));

  it("is counted under its folder, and the report ends with the scores", () => {
    expect(report).toMatch(/conformance\/data_model +- +1 +1 +- +-\n/);
    expect(report.slice(report.indexOf("faulty 1.0.0"), report.indexOf("sound 1.0.0:"))).not.toContain("1.1");
    expect(report).toMatch(/Ion 1.0 reading: 50.0% \(2 of 4\)\n {2}Ion 1.1: not attempted \(1 skipped\)\n$/);
  });
});

it("shows one example of each cause, and all failures when verbose", () => {
  const cases = Array.from({ length: 400 }, (_, n) =>
    failing(`f.ion: ${n}`, n % 4 ? `overflow at byte ${n}` : `no macro "m${n}"`),
  );
  expect(render(cases)).toContain("400 failures, 2 likely causes");
  expect(render(cases).match(/FAIL /g)).toHaveLength(2);
  expect(render(cases, VERBOSE).match(/FAIL /g)).toHaveLength(400);
});

it("counts the causes that it has no room for, and gives each of several runs less room", () => {
  const cases = Array.from({ length: 50 }, (_, n) => failing(`f.ion: ${n}`, "x".repeat(n + 1)));
  expect(render(cases)).toContain("… 10 more causes, with 10 cases");
  expect(render(cases).match(/FAIL /g)).toHaveLength(10);
  expect(renderTerminal(resultsOf(runOf("a", cases), runOf("b", cases)), BRIEF).match(/FAIL /g)).toHaveLength(
    4,
  );
});

it("counts baselined and unscored failures apart, and shows them only when verbose", () => {
  const cases = [
    passing("a"),
    failing("b", "wrong", { baseline: "known bug" }),
    failing("c", "wrong", { unscored: true }),
  ];
  expect(render(cases)).toContain("1 passed, 1 baselined failure, 1 unscored failure");
  expect(render(cases)).not.toContain("FAIL");
  expect(render(cases, VERBOSE)).toContain("baseline: known bug");
});

it("reports all that makes a run suspect", () => {
  const report = renderTerminal(
    {
      ...resultsOf(runOf("lib", [passing("a")], { incomplete: true, staleBaseline: ["gone.ion"] })),
      errata: [{ id: "old", title: "Fixed upstream", reason: "", evidence: "", stale: true }],
      problems: [
        {
          file: "t.ion",
          line: 3,
          column: 2,
          code: "bad-clause",
          message: "unknown clause",
          excerpt: "(produce 1)\n ^",
        },
      ],
    },
    BRIEF,
  );
  expect(report).toMatch(/1 stale baseline entry.*\n {2}gone.ion/);
  expect(report).toMatch(/1 stale erratum.*\n {2}old: Fixed upstream/);
  expect(report).toContain("t.ion:3:2: unknown clause [bad-clause]\n    (produce 1)\n     ^");
  expect(report).toContain("Incomplete: the run was interrupted");
});

it("adds colour and nothing else", () => {
  const colored = renderTerminal(sample(), { color: true, verbose: false });
  expect(colored).toContain("\x1b[31m");
  expect(stripVTControlCharacters(colored)).toBe(renderTerminal(sample(), BRIEF));
});

it.each([BRIEF, VERBOSE])("keeps hostile text inert with %j", (options) => {
  expect(renderTerminal(hostile(), options)).not.toMatch(ACTIVE_CHARACTER);
});

describe("the diff", () => {
  const lines = (prefix: string) => Array.from({ length: 50_000 }, (_, n) => prefix + n).join("\n");

  it("keeps to the neighbourhood of a change", () => {
    const report = renderDiff(lines("v"), lines("v").replace("\nv30000\n", "\n"));
    expect(report.match(/[-+ ] v\d+/g)).toEqual(["  v29998", "  v29999", "- v30000", "  v30001", "  v30002"]);
  });

  it("stays short when everything differs", () => {
    const report = renderDiff(lines("a"), lines("b"));
    expect(report).toMatch(/- a0\n +\+ b0\n/);
    expect(report.length).toBeLessThan(2000);
  });

  it("brings a difference far along a line into view", () => {
    expect(renderDiff(`${"x".repeat(5000)}LEFT`, `${"x".repeat(5000)}RIGHT`)).toMatch(
      /- …x+LEFT\n +\+ …x+RIGHT/,
    );
  });
});
