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
  expect(linesOf(text)).toHaveLength(2);
  for (const line of linesOf(text))
    expect(line).toMatch(/^::error file=[^,:]*,line=1,(col=1,)?title=[^,:]*::/);
});

it("shows a rare cause before repeating a common one, and leaves out baselined failures", () => {
  const common = Array.from({ length: 200 }, (_, n) => failing(`common.ion: ${n}`, "common"));
  const cases = [...common, failing("rare.ion", "rare"), failing("known.ion", "known", { baseline: "" })];
  const lines = linesOf(renderAnnotations(resultsOf(runOf("lib", cases))));
  expect(lines).toHaveLength(50);
  expect(lines[1]).toContain("file=rare.ion");
  expect(lines.join()).not.toContain("known");
});
