/** IEEE 754 half precision, which Node 20 cannot convert by itself. */
export function float16FromBits(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return exponent === 0 ? sign * fraction * 2 ** -24 : sign * (0x400 + fraction) * 2 ** (exponent - 25);
}

/** The half-precision bits of a value, or `undefined` if they would not hold it exactly. */
export function float16ToBits(value: number): number | undefined {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude === Infinity) return sign | 0x7c00;
  if (magnitude > 65504) return undefined;
  let fraction = magnitude * 2 ** 24;
  let exponent = 0;
  for (; fraction >= 0x800; fraction /= 2) exponent++;
  return Number.isInteger(fraction) ? sign | ((exponent << 10) + fraction) : undefined;
}

export function fitsFloat32(value: number): boolean {
  return Math.fround(value) === value || Number.isNaN(value);
}
