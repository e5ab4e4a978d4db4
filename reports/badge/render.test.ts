import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, it } from "vitest";
import { renderBadge } from "./render.js";
import type { CaseResult, Results } from "../format/results.js";
import {
  ACTIVE_CHARACTER,
  failing,
  hostile,
  passing,
  resultsOf,
  runOf,
  sample,
  skipped,
} from "../testing/sample.js";

function titleOf(results: Results): string {
  const svg = renderBadge(results);
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).not.toMatch(ACTIVE_CHARACTER);
  return new XMLParser().parse(svg).svg.title;
}

it("scores each version of each run", () => {
  expect(titleOf(sample())).toBe(
    "sound 1.0.0 Ion 1.0 reads 100% Ion 1.1 reads 100%; faulty 1.0.0 Ion 1.0 reads 50.0% Ion 1.1 skipped",
  );
});

it("shows skips", () => {
  expect(titleOf(resultsOf(runOf("lib", [passing("a"), skipped("b", "no")])))).toBe(
    "Ion 1.0 reads 50.0%, 1 skipped",
  );
});

it("scores a writer apart, and says nothing of one that is not there", () => {
  const withWriter = (write: CaseResult) => titleOf(resultsOf(runOf("lib", [passing("a"), write])));
  expect(withWriter(failing("a [write]", "wrong", { kind: "write" }))).toBe("Ion 1.0 reads 100% writes 0%");
  expect(withWriter(skipped("a [write]", "no writer", { kind: "write" }))).toBe("Ion 1.0 reads 100%");
});

it.each([{ incomplete: true }, { shard: "1/2" }])("claims no score for a run with %j", (fields) => {
  expect(titleOf(resultsOf(runOf("lib", [passing("a")], fields)))).toBe("Ion conformance incomplete");
});

it("carries a hostile name as text", () => {
  expect(titleOf(hostile())).toContain("</script><script>");
});
