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

it("takes no limit from a cut document, or from an edit that fails on small values too", () => {
  const edit = { kind: "edit" as const, via: { tree: "dom" } };
  const cases = [
    holds(1000),
    broken("cut", "accepts-invalid", "accepted", { ...sized("f", 10), via: { cut: true } }),
    broken("small", "crash", "not iterable", edit),
    broken("edit", "crash", "not iterable", { ...sized("f", 20), ...edit }),
    broken("deep edit", "crash", "stack overflow", { ...sized("f", 5000), ...edit }),
  ];
  expect(familiesOf(cases).map(describeFamily)).toEqual(["holds 1,000, then crash at 5,000 elements"]);
});
