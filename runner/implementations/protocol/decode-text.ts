import { isUtf8 } from "node:buffer";
import { asBuffer } from "../../../codec/internal.js";
import { asBytes, asRecord, asString, isObject } from "./json.js";

const LONGEST_CHARACTER = 4;
/** A stray byte is kept as a lone surrogate, which no valid Ion text holds, so it can equal no expected value. */
const STRAY_BYTE_BASE = 0xdc00;

function withStrayBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = "";
  for (let at = 0; at < bytes.length;) {
    let length = 1;
    while (length <= LONGEST_CHARACTER && !isUtf8(bytes.subarray(at, at + length))) length++;
    if (length > LONGEST_CHARACTER) text += String.fromCharCode(STRAY_BYTE_BASE + bytes[at++]!);
    else text += bytes.toString("utf8", at, (at += length));
  }
  return text;
}

export function isRawText(json: unknown): boolean {
  return isObject(json) && "bytes" in json;
}

/** A string, or `{"bytes"}` for text that a library handed out though it is not UTF-8. */
export function decodeText(json: unknown, what: string): string {
  if (!isRawText(json)) return asString(json, what);
  return withStrayBytes(asBuffer(asBytes(asRecord(json, what, ["bytes"]).bytes, `the bytes of ${what}`)));
}
