import fc from "fast-check";
import { expect, it } from "vitest";
import { decimal, ion, toText } from "../index.js";
import { seeded } from "../testing/arbitrary.js";
import { formatDecimal, formatFloat } from "./format.js";

const nearPowerOfTen = fc
  .tuple(fc.integer({ min: 1, max: 9 }), fc.nat(15), fc.integer({ min: -1, max: 1 }))
  .map(([digit, power, step]) => digit * 10 ** power + step);
const whole = fc.oneof(fc.maxSafeInteger(), fc.integer(), nearPowerOfTen);

it("writes numbers straight to the buffer as their strings would be", () => {
  const property = fc.property(whole, fc.nat(9), (digits, places) => {
    const exact = decimal(digits, 0 - places);
    const float = digits / 10 ** places;
    expect(toText(ion.int(digits))).toBe(String(digits));
    expect(toText(ion.decimal(exact))).toBe(formatDecimal(exact));
    expect(toText(ion.float(float))).toBe(formatFloat(float));
    expect(toText(ion.float(-float))).toBe(formatFloat(-float));
  });
  fc.assert(property, seeded(3000));
});
