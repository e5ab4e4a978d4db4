import { describe, expect, it } from "vitest";
import { decimal } from "./decimal.js";
import { timestamp, timestampFault } from "./timestamp.js";

const TIME = timestamp({ year: 2001, month: 2, day: 3, hour: 4, minute: 5, second: 6, offset: 0 });

describe("a fraction of a second", () => {
  it.each([1, 15, 16, 17, 40, 1000])("of %i digits is valid just below 1, and not at 1", (digits) => {
    const faultOf = (coefficient) => timestampFault({ ...TIME, fraction: decimal(coefficient, -digits) });
    const one = 10n ** BigInt(digits);
    expect(faultOf(one - 1n)).toBeUndefined();
    expect(faultOf(one)).toMatch("below 1");
  });

  it("is checked without raising ten to a huge exponent", () => {
    expect(timestampFault({ ...TIME, fraction: decimal(10n ** 30n, -(2n ** 64n)) })).toBeUndefined();
  });
});
