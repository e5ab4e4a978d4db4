import { describe, expect, it } from "vitest";
import type { Expectation } from "../../dsl/index.js";
import { judgeCase } from "../evaluate/judge-case.js";
import { Specimen } from "../suite/cases/specimen.js";
import { connectReference } from "../implementations/reference/reference.js";
import type { Case } from "../suite/cases/case.js";
import { BUNDLED_SUITE, loadSuite } from "../suite/load-suite.js";
import { alteredStreams } from "../testing/alterations.js";
import { needs, officialSuite } from "../testing/needs.js";

// A runner that cannot fail proves nothing: each passing case must fail once its expectation is made wrong.

function* alteredExpectations(
  expectation: Expectation,
  specimen: Specimen,
): Generator<[string, Expectation]> {
  if (expectation.kind === "not") yield ["negation", expectation.part];
  else if (expectation.kind === "and") {
    for (const [index, part] of expectation.parts.entries()) {
      for (const [what, altered] of alteredExpectations(part, specimen))
        yield [what, { ...expectation, parts: expectation.parts.with(index, altered) }];
    }
  } else if (expectation.kind === "signals") {
    // The values before the error are the hardest to tell from the truth.
    yield ["signals to produces", { ...expectation, kind: "produces", values: specimen.reading().values }];
  } else {
    yield ["produces to signals", { ...expectation, kind: "signals", message: "altered" }];
    for (const [what, values] of alteredStreams(expectation.values)) yield [what, { ...expectation, values }];
  }
}

function* alteredCases(testCase: Case): Generator<[string, Case]> {
  const { subject } = testCase;
  if (subject.kind === "dsl") {
    const specimen = subject.documents().find((document) => document instanceof Specimen)!;
    for (const [what, expectation] of alteredExpectations(subject.test.expectation, specimen)) {
      yield [what, { ...testCase, subject: { ...subject, test: { ...subject.test, expectation } } }];
    }
    return;
  }
  const opposite = {
    good: "bad",
    bad: "good",
    equivs: "non-equivs",
    "non-equivs": "equivs",
    equivTimeline: "equivs",
  } as const;
  yield ["rule", { ...testCase, subject: { ...subject, rule: opposite[subject.rule] } }];
}

async function survivors(path: string) {
  const { cases } = await loadSuite({ paths: [path] });
  const reference = connectReference(cases[0].catalog);
  const tried = new Set<string>();
  const survived: string[] = [];
  for (const testCase of cases) {
    if (testCase.kind === "write") continue;
    const { verdict, ionVersion } = await judgeCase(reference, testCase);
    if (verdict !== "pass") continue;
    for (const [what, altered] of alteredCases(testCase)) {
      tried.add(`${ionVersion} ${what}`);
      const { checks } = await judgeCase(reference, altered);
      const ran = checks.filter((check) => check.verdict !== "skip");
      if (ran.length === 0 || ran.some((check) => check.verdict !== "fail"))
        survived.push(`${testCase.id}: ${what}`);
    }
  }
  return { tried: [...tried], survived };
}

const KINDS = [
  "added value",
  "dropped value",
  "value",
  "type",
  "added annotation",
  "dropped annotation",
  "precision",
  "symbol source",
  "signals to produces",
  "produces to signals",
];
const IN_BOTH_VERSIONS = expect.arrayContaining(
  ["1.0", "1.1"].flatMap((version) => KINDS.map((kind) => `${version} ${kind}`)),
);

describe("every altered expectation fails, in every encoding", { timeout: 600_000 }, () => {
  it("in the bundled suite", async () => {
    expect(await survivors(BUNDLED_SUITE)).toEqual({ tried: IN_BOTH_VERSIONS, survived: [] });
  });

  it.runIf(needs("the official suite", officialSuite))("in the official suite", async () => {
    expect(await survivors(officialSuite!)).toEqual({ tried: IN_BOTH_VERSIONS, survived: [] });
  });
});
