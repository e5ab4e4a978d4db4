import type { Style } from "./style.js";
import { lineEnd, whitespace } from "./text-quoting.js";

export type TokenKind =
  | "number"
  | "keyword"
  | "identifier"
  | "operator"
  /** A short string or a quoted symbol. */
  | "quoted"
  | "long string"
  /** A lob, or the bracket that opens a container or e-expression. */
  | "bracket"
  /** A macro reference or version marker: whitespace must follow. */
  | "head"
  /** A comma, colon or closing bracket. */
  | "punctuation";

const BLOCK_COMMENTS = [
  "/**/",
  "/* a */",
  "/***/",
  "/*/*/",
  "/* // */",
  "/*\n*/",
  "/*'''*/",
  '/*"*/',
  "/*}}])*/",
  "/*é😀*/",
  "/* * / */",
];
const LINE_COMMENTS = ["//", "// a", "///", "// /*", "//'''", '//"', "//\\", "//}}])", "//é😀"];

/** Joins tokens, with whatever whitespace and comments may stand between them. */
export class TokenWriter {
  text = "";
  private kind: TokenKind = "punctuation";
  private previous = "";
  /** Whether the last token was followed by nothing so far. */
  private touching = false;

  /** Another long string here would continue the last one. */
  get afterLongString(): boolean {
    return this.kind === "long string";
  }

  /** `place` tells this token's gap from the value's other gaps. */
  token(text: string, kind: TokenKind, style: Style, place: number): void {
    const spaced = this.gap(style, place);
    if (this.touching && this.needsSpace(text, kind, style)) this.text += " ";
    if (this.text !== "" && !this.touching && !spaced && (kind === "number" || kind === "operator"))
      this.text += " ";
    this.text += text;
    [this.kind, this.previous, this.touching] = [kind, text, true];
  }

  /** Whitespace and comments. Returns whether they end in whitespace. */
  private gap(style: Style, place: number): boolean {
    let spaced = false;
    if (style.hasAt("block comment", place)) this.comment(style.pickText("block comment", BLOCK_COMMENTS)!);
    if (style.hasAt("line comment", place)) {
      this.comment(style.pickText("line comment", LINE_COMMENTS)! + lineEnd(style));
      spaced = true;
    }
    const space = whitespace(style, "whitespace", place);
    if (space !== "") [this.text, this.touching] = [this.text + space, false];
    return spaced || space !== "";
  }

  finish(style: Style): void {
    this.gap(style, 0);
    const comment = style.pickText("comment at the end", LINE_COMMENTS);
    if (comment) this.comment(comment);
  }

  /** The specification is unclear about a comment that touches a number or an operator. */
  private comment(text: string): void {
    if (this.touching && ["number", "operator", "head"].includes(this.kind)) this.text += " ";
    this.text += text;
    this.touching = false;
  }

  private needsSpace(text: string, kind: TokenKind, style: Style): boolean {
    if (kind === "punctuation") return false;
    if (this.kind === "head") return true;
    if (/^(::?|,|[[({])$/.test(this.previous)) return false;
    return !(this.mayTouch(text, kind) && style.has("no whitespace"));
  }

  /** Whether two values can stand with nothing between them (grammar, `sexp_value`). */
  private mayTouch(text: string, kind: TokenKind): boolean {
    if (this.previous.endsWith("'") && text.startsWith("'"))
      return this.afterLongString && kind === "long string";
    if (/['"}\])]$/.test(this.previous) || /^['"{[(]/.test(text)) return true;
    if (this.kind === "identifier") return kind === "operator";
    return this.kind === "operator" && kind === "identifier" && !text.startsWith("inf");
  }
}
