import { describe, expect, it } from "vitest";
import { runSuite } from "../index.js";
import { needs, officialSuite } from "../testing/needs.js";
import { type Case, isUnsettled } from "./cases/case.js";
import { loadSuite } from "./load-suite.js";
import { caseMap, mappedCitation } from "./rules/case-map.js";
import { ruleIndex, ruleRecords } from "./rules/rule-index.js";

const bundled = await loadSuite();
const isIon10 = ({ subject }: Case) =>
  subject.declaredVersion === "1.0" &&
  subject.documents().every((document) => document.reading?.().newestVersion !== "1.1");
const miscited = (cases: readonly Case[]) =>
  cases.filter((found) => isIon10(found) !== Boolean(found.rules?.length)).map(({ id }) => id);

it("a rule's record has its sentence and a link to its section", () => {
  expect(ruleRecords(["symbols.lowest-id", "no.such"])).toEqual({
    "symbols.lowest-id": {
      sentence: expect.stringContaining("lowest ID"),
      link: "https://amazon-ion.github.io/ion-docs/docs/symbols.html#semantics-1",
      level: "required",
      binds: "writers",
    },
  });
});

it("every rule is well formed", () => {
  for (const rule of ruleIndex().values()) {
    expect(`${rule.id} ${rule.level} ${rule.binds} ${rule.sentence}`).toMatch(
      /^[a-z\d.-]+ (required|optional|unsettled) (readers|writers|both) \S.*\.$/,
    );
  }
});

it("the map cites known rules, and marks a case only by its content", () => {
  const entries = [...caseMap().values()].flat();
  expect(entries.flatMap(({ rules }) => rules).filter((id) => !ruleIndex().has(id))).toEqual([]);
  expect(
    entries.filter(({ mark, glob, fingerprint }) => mark && !fingerprint && !/@\w{8}/.test(glob)),
  ).toEqual([]);
});

describe("the bundled suite", () => {
  it("gives rules to its Ion 1.0 cases, and to no other", () => {
    expect(miscited(bundled.cases)).toEqual([]);
  });

  it("marks every case that demands a symbol of unknown text from an import", () => {
    const demands = bundled.cases.filter(
      ({ kind, subject }) =>
        kind === "dsl" &&
        JSON.stringify(subject.test.expectation.values ?? [], (_, value) =>
          typeof value === "bigint" ? 0 : value,
        ).includes('"source"'),
    );
    expect(demands.length).toBeGreaterThan(20);
    expect(demands.filter((found) => !isUnsettled(found))).toEqual([]);
  });

  it("has no marked case that the reference fails, though no score would show it", async () => {
    const marked = bundled.cases.filter(isUnsettled);
    const { runs } = await runSuite({ paths: [...new Set(marked.map(({ path }) => path))] });
    const verdicts = new Map(runs[0].cases.map(({ id, verdict }) => [id, verdict]));
    expect(marked.length).toBeGreaterThan(300);
    expect(marked.filter(({ id }) => verdicts.get(id) !== "pass").map(({ id }) => id)).toEqual([]);
  });
});

describe.runIf(needs("the official suite", officialSuite))("the official suite", () => {
  it("has rules for its Ion 1.0 cases, by a map with no idle entry, and needs no caveat", async () => {
    const { cases, caveats } = await loadSuite({ paths: [officialSuite] });
    expect(miscited(cases)).toEqual([]);
    const used = new Set([...cases, ...bundled.cases].map(({ id, subject }) => mappedCitation(id, subject)));
    expect(
      [...caseMap().values()]
        .flat()
        .filter((entry) => !used.has(entry))
        .map(({ glob }) => glob),
    ).toEqual([]);
    expect(caveats).toEqual([]);
  });
});
