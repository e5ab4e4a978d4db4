import { deepSample } from "../testing/deep-sample.js";
import { expect, it } from "vitest";
import { mergeResults } from "./merge.js";
import { exitStatus, whyIncomplete } from "./outcome.js";
import type { Results, Run } from "../format/results.js";
import { passing, resultsOf, runOf, sample } from "../testing/sample.js";

function shard(index: number, count: number, fields: Partial<Run> = {}): Results {
  const { runs, ...rest } = sample();
  const part = (run: Run) => run.cases.filter((_, position) => position % count === index - 1);
  return {
    ...rest,
    runs: runs.map((run) =>
      runOf(run.implementation.name, part(run), { rerun: run.rerun, shard: `${index}/${count}`, ...fields }),
    ),
  };
}

it("joins shards, given in any order, into the run that they were cut from", () => {
  expect(mergeResults([shard(3, 4), shard(1, 4), shard(4, 4), shard(2, 4)])).toEqual(sample());
});

it("marks a run that lacks shards", () => {
  const merged = mergeResults([shard(1, 3)]);
  expect(whyIncomplete(merged.runs[0])).toBe("shards 2/3, 3/3 are missing");
  expect(exitStatus(merged)).toBe(2);
});

it("keeps what any one shard reports", () => {
  const [run] = mergeResults([shard(1, 2), shard(2, 2, { incomplete: true, staleBaseline: ["x"] })]).runs;
  expect(run).toMatchObject({ incomplete: true, staleBaseline: ["x"] });
});

it("refuses a repeated shard, and shards that overlap", () => {
  expect(() => mergeResults([shard(1, 2), shard(2, 2), shard(1, 2)])).toThrow(
    "sound 1.0.0: shard 1/2 was given twice",
  );
  expect(() => mergeResults([shard(1, 2), shard(1, 2, { shard: "2/2" })])).toThrow("not of one run");
});

it("joins shards started with different paths, but keeps two sharded suites apart", () => {
  const from = (suite: string, index: number) => shard(index, 2, { rerun: ["run", suite] });
  expect(mergeResults([from("a", 1), from("b", 2)]).runs).toHaveLength(2);
  const { runs } = mergeResults([from("a", 1), from("b", 1), from("a", 2), from("b", 2)]);
  expect(runs.map((run) => run.cases.length)).toEqual([6, 6, 6, 6]);
});

it("puts whole runs of one name side by side, and lists a shared problem once", () => {
  const problems = [{ file: "a.ion", line: 1, column: 1, code: "c", message: "m" }];
  const file = { ...resultsOf(runOf("lib", [passing("a")])), problems };
  expect(mergeResults([file, structuredClone(file)])).toEqual({
    ...file,
    runs: [...file.runs, ...file.runs],
  });
});

it("deals derived cases back with their bases, and keeps rules, notices and what each shard says of the run", () => {
  const whole = { ...deepSample(), notices: ["another commit"] };
  const [run] = whole.runs;
  const warnings = [{ code: "exit-status", message: "status 23" }];
  Object.assign(run, { warnings, strict: true, deepOffers: whole.runs.pop().deepOffers });
  const bases = [...new Set(run.cases.map(({ base, id }) => base ?? id))];
  const shards = [1, 2, 3].map((index) => {
    const cases = run.cases.filter(({ base, id }) => bases.indexOf(base ?? id) % 3 === index - 1);
    return { ...whole, runs: [{ ...run, cases, shard: `${index}/3` }] };
  });
  expect(mergeResults(shards)).toEqual(whole);
  Object.assign(shards[1].runs[0], { failedFast: true });
  Object.assign(shards[2].runs[0], { incomplete: true, stopped: "it never answered" });
  expect(mergeResults(shards).runs[0]).toMatchObject({ failedFast: true, stopped: "it never answered" });
  delete shards[0].runs[0].deep;
  expect(() => mergeResults(shards)).toThrow("only some are deep");
});
