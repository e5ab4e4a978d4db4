export function hex(text: string): Uint8Array {
  const digits = text.replace(/\s/g, "");
  if (!/^([\da-f]{2})*$/i.test(digits)) throw new Error(`not hex: ${text}`);
  return new Uint8Array(Buffer.from(digits, "hex"));
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");
}

/** The UTF-8 of some text, as hex. */
export const utf8 = (text: string) => toHex(Buffer.from(text));
export const binary10 = (body: string) => hex(`E0 01 00 EA ${body}`);
export const binary11 = (body: string) => hex(`E0 01 01 EA ${body}`);

export const WIDE_ENCODINGS = ["utf-16le", "utf-16be", "utf-32le", "utf-32be"] as const;

export function encodeWide(text: string, encoding: (typeof WIDE_ENCODINGS)[number]): Uint8Array {
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const points = [...text];
  const bytes = Buffer.alloc(points.length * 4);
  points.forEach((point, index) => bytes.writeUInt32LE(point.codePointAt(0)!, index * 4));
  return encoding === "utf-32le" ? bytes : bytes.swap32();
}

export function splitEvery(bytes: Uint8Array, size: number): Uint8Array[] {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
}
