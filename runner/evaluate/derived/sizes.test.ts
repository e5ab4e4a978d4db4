import { expect, it } from "vitest";
import { forEachValue } from "../../../codec/index.js";
import { deepRun } from "./testing/deep-run.js";

const FAMILY = "length/string/bare/text";

function longestString(values) {
  let longest = 0;
  forEachValue(
    values,
    ({ value }) => (longest = Math.max(longest, typeof value === "string" ? value.length : 0)),
  );
  return longest;
}

const limited = (limit) => (answer) =>
  answer.status === "ok" && longestString(answer.values) > limit
    ? { status: "rejected", message: "too long" }
    : answer;

it("cuts a failing large document down to the smallest size, and keeps only its recipe", async () => {
  const fault = (reference) => ({ read: (bytes) => limited(5000)(reference.read(bytes)) });
  const { failures, results } = await deepRun(["1"], fault, {
    maxSize: undefined,
    filter: [`sizes/${FAMILY}: *`],
  });
  expect(failures.length).toBeGreaterThan(1);
  for (const { kind, size, effect } of failures) {
    expect([kind, effect]).toEqual(["size", "rejects-valid"]);
    expect(size).toMatchObject({ family: FAMILY, smallestFailing: 5001, largestPassing: 5000 });
  }
  expect(results.details[failures[0].id]).toMatchObject({ source: failures[0].size.recipe, documents: [] });
  expect(JSON.stringify(failures).length).toBeLessThan(2000 * failures.length);
});

it("does so for a declared reader too", async () => {
  const fault = (reference) => ({
    readVia: async (bytes, plan) => limited(100)(await reference.readVia(bytes, plan)),
  });
  const { failures } = await deepRun(["1"], fault, {
    maxSize: 1 << 15,
    via: ["load"],
    filter: [`sizes/${FAMILY}: *`],
  });
  expect(new Set(failures.map(({ via, size }) => `${via.reader} ${size.smallestFailing}`))).toEqual(
    new Set(["load 101"]),
  );
});

it("sends large documents, and their write cases, to an implementation that declares nothing more", async () => {
  const fault = (reference) => ({
    capabilities: { readers: [], writers: [], trees: [] },
    rewrite: (bytes, ...rest) =>
      bytes.length > 1000 ? { status: "error", message: "overflow" } : reference.rewrite(bytes, ...rest),
  });
  const { summary } = await deepRun(["1"], fault, { maxSize: 1 << 15, filter: [`sizes/${FAMILY}: *`] });
  expect(new Set(summary)).toEqual(new Set(["[write] crash crashed"]));
});
