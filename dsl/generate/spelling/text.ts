import { type Format, versionOf } from "../plans/format.js";
import type { Name } from "../plans/plan.js";
import { type Call, type Expression, type Literal, MACROS } from "./expressions.js";
import type { Speller } from "./spell.js";
import { Style } from "./style.js";
import { symbolForm, type SymbolTable } from "./symbol-table.js";
import { decimalText, floatText, intText, timestampText } from "./text-numbers.js";
import { lobText, longStrings, quoted, wantsLongString } from "./text-quoting.js";
import { type TokenKind, TokenWriter } from "./text-tokens.js";

const BRACKETS = { list: "[]", sexp: "()", struct: "{}" } as const;

/** The gaps of one value, each named for the token that follows it. */
const GAP = { name: 1, colon: 2, annotation: 3, colons: 4, content: 5, part: 6, comma: 7, close: 8 } as const;

function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text) && !/^(null|true|false|nan|\$\d+)$/.test(text);
}

function isOperator(text: string): boolean {
  return /^[!#%&*+\-./;<=>?@^`|~]+$/.test(text) && !/\/[/*]/.test(text);
}

/** Ion text, 1.0 and 1.1 (spec.md and the grammar). */
export class TextSpeller implements Speller {
  private readonly out = new TokenWriter();
  private table!: SymbolTable;

  constructor(private readonly format: Format) {}

  versionMarker(): void {
    this.out.token(`$ion_${versionOf(this.format).replace(".", "_")}`, "head", new Style(), 0);
  }

  write(expression: Expression, table: SymbolTable): void {
    this.table = table;
    this.expression(expression);
  }

  finish(style: Style): Uint8Array {
    this.out.finish(style);
    return Buffer.from(this.out.text);
  }

  /** `sexp` is the style of the s-expression that it is directly in, if any. */
  private expression(expression: Expression, sexp?: Style): void {
    if (expression.kind === "call") return this.call(expression);
    for (const annotation of expression.annotations) {
      this.symbol(annotation, expression.style, GAP.annotation);
      this.out.token("::", "punctuation", expression.style, GAP.colons);
    }
    this.content(expression, sexp);
  }

  private content(literal: Literal, sexp: Style | undefined): void {
    const { content, style } = literal;
    const token = (text: string, kind: TokenKind): void => this.out.token(text, kind, style, GAP.content);
    if (content.value === null) {
      return token(
        content.type !== "null" || style.has("null.null") ? `null.${content.type}` : "null",
        "keyword",
      );
    }
    switch (content.type) {
      case "bool":
        return token(String(content.value), "keyword");
      case "int":
        return token(intText(content.value, style), "number");
      case "float":
        return token(floatText(content.value, style), "number");
      case "decimal":
        return token(decimalText(content.value, style), "number");
      case "timestamp":
        return token(timestampText(content.value, style), "number");
      case "string":
        return this.string(content.value, style, GAP.content);
      case "symbol":
        return this.symbol(content.value.text, style, GAP.content, sexp);
      case "blob":
      case "clob":
        return token(lobText(content.type, content.value, style), "bracket");
      case "list":
      case "sexp":
      case "struct":
        return this.container(content.type, literal);
    }
  }

  private string(text: string, style: Style, gap: number): void {
    if (this.out.afterLongString || !wantsLongString(style)) {
      return this.out.token(quoted(text, '"', false, style), "quoted", style, gap);
    }
    longStrings(text, false, style).forEach((part, index) =>
      this.out.token(part, "long string", style, index ? GAP.part : gap),
    );
  }

  private symbol(name: Name, style: Style, gap: number, sexp?: Style): void {
    const token = (text: string, kind: TokenKind): void => this.out.token(text, kind, style, gap);
    if (name === undefined || symbolForm(this.format, name, style) === "address") {
      return token(`$${this.table.idOf(name)}`, "identifier");
    }
    if (gap === GAP.name && (wantsLongString(style) || style.has("string as field name"))) {
      return this.string(name, style, gap);
    }
    if (sexp && isOperator(name) && (style.has("operator") || sexp.has("operator")))
      return token(name, "operator");
    if (isIdentifier(name) && !style.has("quoted symbol")) return token(name, "identifier");
    token(quoted(name, "'", false, style), "quoted");
  }

  private container(type: keyof typeof BRACKETS, { children, style }: Literal): void {
    this.out.token(BRACKETS[type][0]!, "bracket", style, GAP.content);
    children.forEach((child, index) => {
      if (type === "struct" && !(child.kind === "call" && child.asFields)) {
        this.symbol(child.name, child.style, GAP.name);
        this.out.token(":", "punctuation", child.style, GAP.colon);
      }
      this.expression(child, type === "sexp" ? style : undefined);
      if (type !== "sexp" && (index < children.length - 1 || style.has("trailing comma"))) {
        this.out.token(",", "punctuation", child.style, GAP.comma);
      }
    });
    this.out.token(BRACKETS[type][1]!, "punctuation", style, GAP.close);
  }

  private call({ macro, arguments: args, style }: Call): void {
    const { address, variadic } = MACROS[macro];
    const qualifier = style.has("qualified macro") ? "$ion::" : "";
    const byAddress = (qualifier !== "" || this.table.reachesSystem) && style.has("macro address");
    this.out.token(`(:${qualifier}${byAddress ? address : macro}`, "head", style, GAP.content);
    args.forEach((expressions, index) => {
      // Only the last parameter takes rest arguments.
      const needsGroup = expressions.length !== 1 && index < args.length - 1;
      const group = variadic[index] && (needsGroup || style.has("argument group"));
      if (group) this.out.token("(::", "head", style, GAP.part);
      for (const expression of expressions) this.expression(expression);
      if (group) this.out.token(")", "punctuation", style, GAP.close);
    });
    this.out.token(")", "punctuation", style, GAP.close);
  }
}
