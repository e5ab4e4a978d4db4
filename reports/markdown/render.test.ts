import { expect, it } from "vitest";
import { renderMarkdown } from "./render.js";
import { ACTIVE_CHARACTER, failing, hostile, resultsOf, runOf, sample } from "../testing/sample.js";

/** Drops fenced code by CommonMark's rule: a fence ends at the first line with at least as many backticks. */
const outsideFences = (markdown: string) => markdown.replace(/^(`{3,})text\n[^]*?^ {0,3}\1`* *$/gm, "");

it("opens on the scores and folds each cause away", () => {
  const markdown = renderMarkdown(sample());
  expect(markdown).toContain("| <code>faulty 1.0.0</code> | 50.0% (2 of 4) | not attempted (1 skipped) |");
  expect(markdown).toContain("<details><summary>crash, 1 case: <code>it crashed</code></summary>");
  expect(markdown).toContain("+   'post code': 10116");
});

it("lets hostile text make no markup", () => {
  const markdown = renderMarkdown(hostile());
  expect(markdown).not.toMatch(ACTIVE_CHARACTER);
  const rest = outsideFences(markdown).replace(/<\/?(code|details|summary)>/g, "");
  expect(rest).toContain("window.hacked");
  expect(rest).not.toMatch(/[<>`[\]\\]|^# /m);
  for (const table of rest.match(/(^\|.*\n)+/gm)) {
    expect(
      new Set(
        table
          .trimEnd()
          .split("\n")
          .map((row) => row.split("|").length),
      ).size,
    ).toBe(1);
  }
});

it("fits a job summary however much failed", () => {
  const stderr = `${"語".repeat(300)}\n`.repeat(40);
  const cases = [..."abcdefghijklmnopqrst"].map((name) => failing(name, `cause ${name}`, {}, { stderr }));
  const markdown = renderMarkdown(
    resultsOf(...Array.from({ length: 30 }, (_, n) => runOf(`lib${n}`, cases))),
  );
  expect(Buffer.byteLength(markdown)).toBeLessThan(1024 * 1024);
  expect(markdown).toContain("| <code>lib29 1.0.0</code> | 0% (0 of 20) |");
  expect(markdown).toContain("left out for size");
  expect(markdown.split("<details>").length).toBe(markdown.split("</details>").length);
});
