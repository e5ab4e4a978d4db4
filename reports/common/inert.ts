// Controls other than tab and newline, lone surrogates, non-characters that XML forbids, and what
// reorders or hides text: bidi controls, line separators, the zero-width space and the byte-order mark.
const UNSAFE = /[^\P{Cc}\t\n]|[\p{Cs}\p{Bidi_Control}\u200b\u2028\u2029\ufeff\ufffe\uffff]/gu;

function escapeOf(character: string): string {
  if (character === "\r") return "\\r";
  const code = character.charCodeAt(0);
  const digits = code.toString(16).toUpperCase();
  return code < 0x100 ? `\\x${digits.padStart(2, "0")}` : `\\u${digits.padStart(4, "0")}`;
}

/** Spells as escapes the characters that a terminal would obey or hide. Newlines and tabs stay. */
export function terminalText(text: string): string {
  return text.replace(UNSAFE, escapeOf);
}

/** Like `terminalText`, on one line, and cut to `limit` characters. */
export function oneLine(text: string, limit = Infinity): string {
  return terminalText(clip(text, limit)).replaceAll("\n", "\\n").replaceAll("\t", "\\t");
}

/** At most `limit` UTF-16 units, the last an ellipsis if any were cut. Never splits a surrogate pair. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const end = (text.codePointAt(limit - 2) ?? 0) > 0xffff ? limit - 2 : limit - 1;
  return `${text.slice(0, end)}…`;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For element content and double-quoted attributes of XML, SVG and HTML. */
export function xmlText(text: string): string {
  return terminalText(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
