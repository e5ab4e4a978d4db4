import { ByteBuffer } from "../bytes/byte-buffer.js";
import { DEFAULT_LIMITS } from "../limits.js";
import type { SymbolToken } from "../model/symbol-token.js";
import type { Element } from "../raw/element.js";
import { ElementWriter } from "../raw/element-writer.js";
import type { WrittenSymbol } from "../raw/raw-writer.js";
import { formatSymbol } from "../text/format.js";
import { RawTextWriter, type TextStyle } from "../text/raw-text-writer.js";

const PREVIEW_LENGTH = 80;
/** Whatever a reader was allowed to read can be shown. */
const DISPLAY_LIMITS = { ...DEFAULT_LIMITS, maxDigits: 1e8 };

function displayed({ text, source }: SymbolToken): WrittenSymbol {
  return text ?? (source === undefined ? 0 : `#$${source.table}#${source.position}`);
}

export function tokenText(token: SymbolToken): string {
  const symbol = displayed(token);
  return typeof symbol === "number" ? "$0" : formatSymbol(symbol);
}

/**
 * One value as text for people, with no symbol table: an imported symbol with unknown text
 * is shown as `'#$table#3'`. Use `serialize` for text that must read back the same.
 */
export function toText(value: Element, style: TextStyle = "compact"): string {
  const out = new ByteBuffer();
  new ElementWriter(new RawTextWriter(out, style, DISPLAY_LIMITS), displayed).write(value);
  return out.bytes.toString("utf8", 0, out.length - 1);
}

/** The start of a value's text, for a message. */
export function preview(value: Element): string {
  const text = toText(value);
  return text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH).toWellFormed()}…` : text;
}
