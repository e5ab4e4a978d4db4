import { serialize, type Value } from "../codec/index.js";

export const ENCODINGS = ["binary", "text"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const FORMATS = { binary: "binary", text: "lines" } as const;

/** Text is a string, as `JSON.parse` takes it, and the form that ion-js reads fastest. */
export function asInput(bytes: Uint8Array, encoding: Encoding): Uint8Array | string {
  return encoding === "text" ? Buffer.from(bytes).toString() : bytes;
}

export function encode(values: readonly Value[], encoding: Encoding): Uint8Array {
  return serialize(values, { format: FORMATS[encoding] });
}
