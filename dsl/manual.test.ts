import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { Catalog, equivalent, IonError, load } from "../codec/index.js";
import { assemble, readTestFile } from "./index.js";

const page = readFileSync(new URL("../docs/dsl.md", import.meta.url), "utf8");
const examples = [...page.matchAll(/```(?:ion|json)\r?\n([^]*?)```/g)].map(([, text]) => text);

it("has examples in docs/dsl.md that hold", () => {
  const files = examples.map((text) => readTestFile(text, { isHeading: ({ type }) => type === "struct" }));
  expect(files.map(({ cases, mistakes }) => [cases.length, mistakes.length])).toEqual([
    [4, 0],
    [2, 0],
    [2, 0],
    [1, 0],
  ]);
  for (const { fragments, expectation } of files.flatMap(({ cases }) => cases)) {
    for (const { bytes } of assemble(fragments, { catalog: new Catalog() })) {
      if (expectation.kind === "signals") expect(() => load(bytes)).toThrow(IonError);
      else expect(equivalent(load(bytes), expectation.values)).toBe(true);
    }
  }
});
