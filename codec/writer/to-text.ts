import { ByteBuffer } from "../bytes/byte-buffer.js";
import { DEFAULT_LIMITS, stackOverflowAsLimit } from "../errors/limits.js";
import type { SymbolToken } from "../model/symbol-token.js";
import type { Element, ElementField } from "../raw/element.js";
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
  try {
    new ElementWriter(new RawTextWriter(out, style, DISPLAY_LIMITS), displayed).write(value);
    return out.bytes.toString("utf8", 0, out.length - 1);
  } catch (error) {
    throw stackOverflowAsLimit(error);
  }
}

/** A copy with the first few parts alone. Each takes a character at least, so its preview is the same. */
function opening(element: Element, budget: { parts: number }): Element {
  const annotations = element.annotations.slice(0, Math.max(0, budget.parts));
  budget.parts -= 1 + annotations.length;
  if (!Array.isArray(element.value)) return { ...element, annotations };
  const kept: (Element | ElementField)[] = [];
  for (const child of element.value as readonly (Element | ElementField)[]) {
    if (budget.parts <= 0) break;
    kept.push("type" in child ? opening(child, budget) : { ...child, value: opening(child.value, budget) });
  }
  return { ...element, annotations, value: kept } as Element;
}

/** The start of a value's text, for a message. */
export function preview(value: Element): string {
  const text = toText(opening(value, { parts: PREVIEW_LENGTH + 1 }));
  return text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH).toWellFormed()}…` : text;
}
