/** A bit field: where it starts in a little-endian integer, and how wide it is. */
export type BitField = readonly [first: number, width: number];

/** binary/values/timestamp.md "Short-form Timestamps". */
export const SHORT = {
  year: [0, 7],
  month: [7, 4],
  day: [11, 5],
  hour: [16, 5],
  minute: [21, 6],
  isUtc: [27, 1],
  quarterHours: [27, 7],
} as const satisfies Record<string, BitField>;

/** The seconds follow whichever offset field the form has, and the fraction follows them. */
export function shortSecondField(hasOffset: boolean): BitField {
  return [hasOffset ? 34 : 28, 6];
}

export function shortFractionField(hasOffset: boolean, digits: number): BitField {
  return [hasOffset ? 40 : 34, (digits / 3) * 10];
}

export const SHORT_YEAR_BIAS = 1970;
export const QUARTER_HOUR_BIAS = 56;
export const SHORT_UNKNOWN_OFFSET = 0x7f;
/** The low nibbles of the forms with minute precision. Seconds, and 3, 6 and 9 digits, follow each. */
export const FIRST_UTC_FORM = 3;
export const FIRST_OFFSET_FORM = 8;

/** binary/values/timestamp.md "Long-form Timestamps". */
export const LONG = {
  year: [0, 14],
  month: [14, 4],
  day: [18, 5],
  hour: [23, 5],
  minute: [28, 6],
  offset: [34, 12],
  second: [46, 6],
} as const satisfies Record<string, BitField>;

export const LONG_OFFSET_BIAS = 1440;
export const LONG_UNKNOWN_OFFSET = 0xfff;
export const LONG_FIXED_BYTES = 7;

export function getBits(bytes: Uint8Array, start: number, field: BitField): number {
  const first = field[0];
  let window = 0;
  for (let at = (first + field[1] - 1) >> 3; at >= first >> 3; at--)
    window = window * 0x100 + bytes[start + at]!;
  return (window / (1 << (first & 7))) & ((1 << field[1]) - 1);
}

export function putBits(bytes: Uint8Array, start: number, field: BitField, value: number): void {
  let window = value * (1 << (field[0] & 7));
  for (let at = start + (field[0] >> 3); window > 0; at++, window = Math.floor(window / 0x100))
    bytes[at]! |= window & 0xff;
}
