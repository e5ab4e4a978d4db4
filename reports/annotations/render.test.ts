import { expect, it } from "vitest";
import { renderAnnotations } from "./render.js";
import { ACTIVE_CHARACTER, failing, hostile, resultsOf, runOf, sample } from "../testing/sample.js";

const linesOf = (text: string) => text.trimEnd().split("\n");

it("annotates each failure at its test's line", () => {
  const lines = linesOf(renderAnnotations(sample()));
  expect(lines).toHaveLength(2);
  expect(lines[0]).toMatch(
    /^::error file=my suite\/conformance\/data_model\/struct.ion,line=12,title=faulty 1.0.0%3A /,
  );
});

it("lets no text start a command, add a property or end the list of them", () => {
  const text = renderAnnotations(hostile());
  expect(text).not.toMatch(ACTIVE_CHARACTER);
  expect(text).toContain("%250A");
  expect(linesOf(text)).toHaveLength(8);
  for (const line of linesOf(text))
    expect(line).toMatch(/^::(error|warning|notice) (file=[^,:]*,line=1,(col=1,)?)?title=[^,:]*::/);
});

it("shows a rare cause before repeating a common one, and leaves out baselined failures", () => {
  const common = Array.from({ length: 200 }, (_, n) => failing(`common.ion: ${n}`, "common"));
  const cases = [...common, failing("rare.ion", "rare"), failing("known.ion", "known", { baseline: "" })];
  const lines = linesOf(renderAnnotations(resultsOf(runOf("lib", cases))));
  expect(lines).toHaveLength(10);
  expect(lines[1]).toContain("file=rare.ion");
  expect(lines.join()).not.toContain("known");
});

it.each([
  ["packages/ion", "tests/a.ion", "file=packages/ion/tests/a.ion,line=1,"],
  ["packages\\ion", "..\\..\\suite\\a.ion", "file=suite/a.ion,line=1,"],
  ["", "../elsewhere/a.ion", ""],
])("from %j, places %j within the workspace or nowhere", (pathPrefix, path, place) => {
  const details = { a: { names: [], path, expectation: "", documents: [] } };
  const text = renderAnnotations({ ...resultsOf(runOf("lib", [failing("a")])), details }, { pathPrefix });
  expect(text.slice(0, text.indexOf("title="))).toBe(`::error ${place}`);
});
