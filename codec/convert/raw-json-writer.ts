import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { asBuffer } from "../bytes/utf8.js";
import type { Limits } from "../errors/limits.js";
import type { Decimal } from "../model/decimal.js";
import type { Timestamp } from "../model/timestamp.js";
import type { ContainerType } from "../model/value.js";
import { formatDecimal, formatTimestamp } from "../text/format.js";
import { RawTextWriter } from "../text/raw-text-writer.js";

/* eslint-disable no-control-regex -- control characters are what must be escaped */
const ESCAPED_IN_CLOB = /["\\\x00-\x1f\x7f-\xff]/g;
/** JSON allows these bare, but a terminal would act on them. */
const LATE_CONTROLS = /[\x7f-\x9f]/g;
/* eslint-enable no-control-regex */

function escapeCharacter(character: string): string {
  if (character === '"' || character === "\\") return `\\${character}`;
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** JSON, a value to a line (cookbook.md "Down-converting to JSON"). It takes symbols as text only. */
export class RawJsonWriter extends RawTextWriter {
  constructor(out: ByteBuffer, limits: Limits) {
    super(out, "lines", limits);
  }

  override annotations(): void {}

  override null(): void {
    this.token("null");
  }

  override float(value: number): void {
    if (!Number.isFinite(value)) return this.null();
    this.token(Object.is(value, -0) ? "-0" : String(value));
  }

  override decimal(value: Decimal): void {
    const text = formatDecimal(value);
    this.token(text.endsWith(".") ? text.slice(0, -1) : text.replace("d", "e"));
  }

  override timestamp(value: Timestamp): void {
    this.token(`"${formatTimestamp(value, this.limits)}"`);
  }

  override lob(type: "blob" | "clob", value: Uint8Array): void {
    const text = asBuffer(value).toString(type === "blob" ? "base64" : "latin1");
    this.token(`"${type === "blob" ? text : text.replace(ESCAPED_IN_CLOB, escapeCharacter)}"`);
  }

  override stepIn(type: ContainerType): void {
    super.stepIn(type === "sexp" ? "list" : type);
  }

  protected override escape(text: string): string {
    return JSON.stringify(text).slice(1, -1).replace(LATE_CONTROLS, escapeCharacter);
  }

  protected override spell(symbol: string): string {
    return `"${this.escape(symbol)}"`;
  }
}
