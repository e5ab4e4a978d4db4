import { describe, expect, test } from "vitest";
import { runCampaign } from "./campaign.js";
import { ensure, type Target } from "./target.js";
import { TARGETS } from "./targets/index.js";

test.each(TARGETS)("a short run of $name finds nothing", (target) => {
  const { tried, accepted, finds } = runCampaign(target, { seed: 1, from: 0, count: 500 });
  expect(finds).toEqual([]);
  // Inputs that were all refused, or all accepted, would try only half of the parser.
  expect(accepted).toBeGreaterThan(10);
  expect(accepted).toBeLessThan(tried);
});

describe("a find", () => {
  const faulty: Target = {
    name: "faulty",
    input: (random) => Uint8Array.from({ length: 20 }, () => random.below(256)),
    check(input) {
      ensure(!input.includes(7), "a seven");
      return true;
    },
  };
  const { finds } = runCampaign(faulty, { seed: 5, from: 0, count: 200 });

  test("is reported once, with the smallest input", () => {
    expect(finds.map(({ input }) => [...input])).toEqual([[7]]);
    expect(finds[0]!.error).toContain("a seven");
  });

  test("can be replayed alone", () => {
    const replay = (from: number) => runCampaign(faulty, { seed: 5, from, count: 1 }).finds.length;
    expect([replay(finds[0]!.index - 1), replay(finds[0]!.index)]).toEqual([0, 1]);
  });
});
