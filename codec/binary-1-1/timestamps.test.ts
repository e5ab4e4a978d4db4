import { expect, it } from "vitest";
import { decimal, load, serialize } from "../index.js";
import type { TimestampFields } from "../model/timestamp.js";
import { binary11, toHex } from "../testing/bytes.js";
import { codeOf } from "../testing/outcome.js";
import { time } from "../testing/values.js";

// Worked out from the bit diagrams in binary/values/timestamp.md. +01:15 is 61 quarter hours from -14:00.
const DAY = { year: 2023, month: 10, day: 15 };
const MINUTE = { ...DAY, hour: 11, minute: 22 };
const SECOND = { ...MINUTE, second: 33 };
const OLD = { ...SECOND, year: 1947, month: 12, day: 23 };

it.each<[string, TimestampFields]>([
  ["80 00", { year: 1970 }],
  ["80 7F", { year: 2097 }],
  ["81 35 05", { year: 2023, month: 10 }],
  ["82 35 7D", DAY],
  ["83 35 7D CB 0A", { ...MINUTE, offset: 0 }],
  ["84 35 7D CB 1A 02", { ...SECOND, offset: 0 }],
  ["84 35 7D CB 12 02", SECOND],
  ["85 35 7D CB 1A F2 06", { ...SECOND, fraction: decimal(444, -3), offset: 0 }],
  ["86 35 7D CB 1A 2E 22 1B", { ...SECOND, fraction: decimal(444_555, -6), offset: 0 }],
  ["87 35 7D CB 1A 4A 86 FD 69", { ...SECOND, fraction: decimal(444_555_666, -9), offset: 0 }],
  ["88 35 7D CB EA 01", { ...MINUTE, offset: 75 }],
  ["88 35 7D CB 02 00", { ...MINUTE, offset: -840 }],
  ["88 35 7D CB 82 03", { ...MINUTE, offset: 840 }],
  ["89 35 7D CB EA 85", { ...SECOND, offset: 75 }],
  ["8A 35 7D CB EA 85 BC 01", { ...SECOND, fraction: decimal(444, -3), offset: 75 }],
  ["8B 35 7D CB EA 85 8B C8 06", { ...SECOND, fraction: decimal(444_555, -6), offset: 75 }],
  ["8C 35 7D CB EA 85 92 61 7F 1A", { ...SECOND, fraction: decimal(444_555_666, -9), offset: 75 }],
  ["F8 05 B1 07", { year: 1969 }],
  ["F8 05 32 08", { year: 2098 }],
  ["F8 07 9B 07 03", { year: 1947, month: 12 }],
  ["F8 07 9B 07 5F", { year: 1947, month: 12, day: 23 }],
  ["F8 0D E7 87 BE 65 85 16", { ...MINUTE, offset: 1 }],
  ["F8 0F 9B 07 DF 65 FD 7F 08", OLD],
  ["F8 0F 9B 07 DF 65 AD 57 08", { ...OLD, offset: 75 }],
  ["F8 13 9B 07 DF 65 AD 57 08 07 7F", { ...OLD, fraction: decimal(127, -3), offset: 75 }],
])("reads and writes %s", (body, fields) => {
  expect(load(binary11(body))).toEqual([time(fields)]);
  expect(toHex(serialize([time(fields)], { format: "binary", ionVersion: "1.1" }))).toBe(
    toHex(binary11(body)),
  );
});

it("reads UTC and the unknown offset in the form that has an offset field", () => {
  expect(load(binary11("88 35 7D CB C2 01 88 35 7D CB FA 03"))).toEqual([
    time({ ...MINUTE, offset: 0 }),
    time(MINUTE),
  ]);
});

it.each([
  ["month 0", "81 35 00"],
  ["day 0", "82 35 05"],
  ["hour 24", "83 35 7D 18 00"],
  ["1000 milliseconds", "85 35 7D CB 1A A2 0F"],
  ["a long form of 1 byte", "F8 03 9B"],
  ["an hour without a minute", "F8 09 9B 07 DF 05"],
  ["year 0", "F8 05 00 00"],
  ["a scale of 0", "F8 11 9B 07 DF 65 AD 57 08 01"],
  ["a fraction of 1.0", "F8 13 9B 07 DF 65 AD 57 08 03 0A"],
])("refuses %s", (_, body) => {
  expect(codeOf(() => load(binary11(body)))).toBe("invalid-timestamp");
});
