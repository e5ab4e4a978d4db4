import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, it } from "vitest";
import { renderBadge } from "./badge.js";
import type { Results } from "./results.js";
import { ACTIVE_CHARACTER, hostile, passing, resultsOf, runOf, sample, skipped } from "./testing/sample.js";

function titleOf(results: Results): string {
  const svg = renderBadge(results);
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).not.toMatch(ACTIVE_CHARACTER);
  return new XMLParser().parse(svg).svg.title;
}

it("scores each version of each run", () => {
  expect(titleOf(sample())).toBe(
    "sound 1.0.0 Ion 1.0 100% Ion 1.1 100%; faulty 1.0.0 Ion 1.0 50.0% Ion 1.1 skipped",
  );
});

it("shows skips", () => {
  expect(titleOf(resultsOf(runOf("lib", [passing("a"), skipped("b", "no")])))).toBe(
    "Ion 1.0 50.0%, 1 skipped",
  );
});

it.each([{ incomplete: true }, { shard: "1/2" }])("claims no score for a run with %j", (fields) => {
  expect(titleOf(resultsOf(runOf("lib", [passing("a")], fields)))).toBe("Ion conformance incomplete");
});

it("carries a hostile name as text", () => {
  expect(titleOf(hostile())).toContain("</script><script>");
});
