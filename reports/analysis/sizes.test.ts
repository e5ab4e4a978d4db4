import { expect, it } from "vitest";
import { broken, sized } from "../testing/deep-sample.js";
import { passing, skipped } from "../testing/sample.js";
import { describeFamily, familiesOf } from "./sizes.js";

const holds = (size: number) => passing(`${size}`, sized("f", size));
const fails = (size: number, more = {}) => broken(`${size}!`, "crash", "overflow", sized("f", size, more));

it.each([
  [[holds(10), holds(2000), skipped("s", "no", sized("f", 9000))], "holds 2,000 elements"],
  [[holds(10), fails(100), fails(200)], "holds 10, then crash at 100 elements"],
  [
    [holds(10), fails(100, { smallestFailing: 65, largestPassing: 64 })],
    "holds 64, then crash at 65 elements",
  ],
  [[holds(13), fails(14), holds(128)], "holds 13, then crash at 14 elements, though a larger size passes"],
  // Another entry point holds what this one does not.
  [[holds(10), fails(10)], "crash at 10 elements"],
])("says how large a document was held, and what happened next (%#)", (cases, description) => {
  expect(familiesOf(cases).map(describeFamily)).toEqual([description]);
});
