import type { IonVersion } from "../../../codec/index.js";
import type { Encoding } from "../../assembly/assemble.js";

export type Format = `${IonVersion} ${Encoding}`;

/** Shrinking prefers the earlier ones. */
export const FORMATS: readonly Format[] = ["1.0 text", "1.0 binary", "1.1 text", "1.1 binary"];

export function versionOf(format: Format): IonVersion {
  return format.startsWith("1.0") ? "1.0" : "1.1";
}

export function encodingOf(format: Format): Encoding {
  return format.endsWith("text") ? "text" : "binary";
}
