import type { Style } from "./style.js";
import { cased } from "./text-numbers.js";

export type Quote = '"' | "'" | "'''";

const NAMED_ESCAPES = new Map(
  [..."\0\x07\b\t\n\v\f\r\"'/?\\"].map((character, index) => [character, `\\${"0abtnvfr\"'/?\\"[index]}`]),
);

export function lineEnd(style: Style): string {
  return style.pick("CR line end", ["\r", "\r\n"]) ?? "\n";
}

function hexEscape(letter: string, width: number, code: number, style: Style): string {
  return `\\${letter}${cased(code.toString(16).padStart(width, "0"), style)}`;
}

/** Controls that only the grammar or only the prose allows, such as DEL, are always escaped. */
function isPrintable(code: number, clob: boolean): boolean {
  return code >= 0x20 && (code < 0x7f || (!clob && code >= 0xa0));
}

function characterText(character: string, quote: Quote, clob: boolean, style: Style): string {
  const code = character.codePointAt(0)!;
  const named = NAMED_ESCAPES.get(character);
  if (named && style.hasAt("named escape", code)) return named;
  if (code <= 0xff && style.hasAt("2-digit escape", code)) return hexEscape("x", 2, code, style);
  if (!clob && code <= 0xffff && style.hasAt("4-digit escape", code)) return hexEscape("u", 4, code, style);
  if (!clob && style.hasAt("8-digit escape", code)) return hexEscape("U", 8, code, style);
  // A string's raw line ends are read as LF (stringclob.md); for clobs the text is unclear.
  if (character === "\n" && quote === "'''" && style.has("raw whitespace"))
    return clob ? "\n" : lineEnd(style);
  if (!clob && "\t\v\f".includes(character) && style.has("raw whitespace")) return character;
  if (isPrintable(code, clob) && character !== "\\" && character !== quote) return character;
  return named ?? hexEscape("x", 2, code, style);
}

/** One quoted token. For a clob, each character stands for a byte. */
export function quoted(text: string, quote: Quote, clob: boolean, style: Style): string {
  const continuation = (place: number): string =>
    style.hasAt("line continuation", place) ? `\\${lineEnd(style)}` : "";
  let body = continuation(0);
  let afterReturn = body.endsWith("\r");
  for (const character of text) {
    let piece = characterText(character, quote, clob, style);
    // A raw LF would join the CR before it.
    if (afterReturn && piece === "\n") piece = "\\n";
    piece += continuation(character.codePointAt(0)! + 1);
    afterReturn = piece.endsWith("\r");
    body += piece;
  }
  // A raw quote may neither end a long string nor be the first of three.
  if (quote === "'''") body = body.replace(/\\[^]|'(?=''|'?$)/g, (match) => (match === "'" ? "\\'" : match));
  return quote + body + quote;
}

export function wantsLongString(style: Style): boolean {
  return style.has("split long string") || style.has("long string");
}

/** The adjacent long strings that make up one value. Some may be empty. */
export function longStrings(text: string, clob: boolean, style: Style): string[] {
  const parts = [""];
  for (const character of text) {
    if (parts.at(-1) !== "" && style.hasAt("split long string", character.codePointAt(0)!)) parts.push("");
    parts[parts.length - 1] += character;
  }
  const emptyAt = style.pick("split long string", [undefined, 0, undefined, parts.length, undefined, 1]);
  if (emptyAt !== undefined) {
    style.note("empty part");
    parts.splice(emptyAt, 0, "");
  }
  return parts.map((part) => quoted(part, "'''", clob, style));
}

export function whitespace(style: Style, twist: "whitespace" | "whitespace in a lob", place: number): string {
  if (!style.hasAt(twist, place)) return "";
  const space = style.pickText(twist, [" ", "\n", "\t", "\v", "\f", " \t\n "])!;
  return space === "\n" ? lineEnd(style) : space;
}

export function lobText(type: "blob" | "clob", bytes: Uint8Array, style: Style): string {
  const content = Buffer.from(bytes).toString(type === "blob" ? "base64" : "latin1");
  let pieces = [...content];
  if (type === "clob")
    pieces = wantsLongString(style) ? longStrings(content, true, style) : [quoted(content, '"', true, style)];
  const space = (place: number): string => whitespace(style, "whitespace in a lob", place);
  return `{{${space(0)}${pieces.map((piece) => piece + space(piece.charCodeAt(0))).join("")}}}`;
}
