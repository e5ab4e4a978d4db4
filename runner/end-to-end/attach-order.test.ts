import { expect, it } from "vitest";
import { invalid, suiteOf, valid } from "../implementations/testing/attach.js";
import { recordedPids, scripted } from "../implementations/testing/processes.js";
import { cli } from "../testing/needs.js";

/** Slow cases make the others finish out of order. */
const TESTS = Array.from({ length: 24 }, (_, n) => {
  if (n % 8 === 3) return invalid(`crash ${n}`, `crash ${n} [`);
  if (n % 8 === 5) return valid(`wrong ${n}`, `${n}`, "99");
  return valid(`right ${n}`, n % 8 === 0 ? `slow ${n}` : `${n}`, `${n}`);
});

it("gives the same results in the same order with any number of jobs", () => {
  const [one, many] = ["1", "4"].map((jobs) => {
    const { run, saved } = suiteOf(...TESTS);
    expect(run("--adapter", scripted(), "--jobs", jobs).status).toBe(1);
    return saved();
  });
  expect(one!.summary).toMatchObject({ pass: 18, fail: 3, error: 3 });
  expect(many!.cases).toEqual(one!.cases);
});

it("starts no second process with one job", () => {
  const { run, env } = suiteOf(valid("a", "slow 1", "1"), valid("b", "slow 2", "2"));
  expect(run("--adapter", scripted(), "--jobs", "1").status).toBe(0);
  expect(recordedPids(env.PIDS)).toHaveLength(1);
});

it("splits into shards that merge into the whole run", () => {
  const { run, saved, path } = suiteOf(...TESTS);
  run("--adapter", scripted());
  const whole = saved();
  const shards = [1, 2, 3].map((index) => {
    const file = path(`shard-${index}.json`);
    run("--adapter", scripted(), "--shard", `${index}/3`, "--report", `json=${file}`);
    expect(saved().cases).toHaveLength(whole.cases.length / 3);
    return file;
  });
  const merge = (files: string[]) =>
    cli(["report", ...files, "--check", "--report", `json=${path("merged.json")}`]);

  expect(merge(shards.toReversed()).status).toBe(1);
  expect(saved("merged.json").cases).toEqual(whole.cases);
  expect(saved("merged.json").summary).toEqual(whole.summary);

  expect(merge(shards.slice(1)).status).toBe(2);
  expect(saved("merged.json")).toMatchObject({ incomplete: true, missingShards: ["1/3"] });
});
