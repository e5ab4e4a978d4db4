import { describe, expect, it } from "vitest";
import { parseDigits, printDigits } from "./digits.js";
import { nestsDeeperThan } from "./json.js";

describe("digits", () => {
  it.each([1, 15, 16, 1000, 1001, 3000])("keep a number of %i digits, met once or again", (length) => {
    for (const digits of ["7".repeat(length), `-${"7".repeat(length)}`, "8".repeat(length)]) {
      for (let time = 0; time < 2; time++) {
        expect(BigInt(parseDigits(digits))).toBe(BigInt(digits));
        expect(printDigits(parseDigits(digits))).toBe(digits);
      }
    }
  });

  it("are printed without the leading zeros that they were parsed with", () => {
    const digits = "3".repeat(1500);
    expect(printDigits(parseDigits(`00${digits}`))).toBe(digits);
    expect(parseDigits(`${"0".repeat(1500)}5`)).toBe(5);
  });
});

describe("the depth of JSON", () => {
  it.each(['"[[[["', '"\\"[[[["', '"\\\\\\"[[[["'])("does not count brackets in the string %s", (string) => {
    expect(nestsDeeperThan(`[${string}]`, 2)).toBe(false);
  });

  it("counts those after a string that ends in a backslash", () => {
    expect(nestsDeeperThan('["\\\\",[[1]]]', 2)).toBe(true);
  });
});
