import { expect, test } from "vitest";
import { runSuite } from "../runner/index.js";

test("the reference passes the whole bundled suite", async () => {
  const { runs, problems = [] } = await runSuite();
  const { cases } = runs[0]!;
  expect(problems).toEqual([]);
  expect(cases.filter(({ verdict }) => verdict !== "pass").map(({ id }) => id)).toEqual([]);
  expect(cases.filter(({ kind }) => kind === "dsl").length).toBeGreaterThanOrEqual(3000);
});
