import {
  type Element,
  ion,
  makeValue,
  type TextSpan,
  textToken,
  toText,
  type Value,
} from "../../codec/index.js";
import { DRAFT } from "../../codec/internal.js";
import type { Fragment } from "../tree/clauses.js";
import { digest } from "../tree/digest.js";
import { type Clause, hexBytes, intWithin, requireCount, spanOf, stringOf, textBytes } from "./operands.js";
import { ProxyTranslator } from "./proxy.js";

export const FRAGMENT_KEYWORDS = ["text", "binary", "bytes", "ivm", "toplevel", "mactab", "symtab"];

export function clauseDigest({ keyword, operands }: Pick<Clause, "keyword" | "operands">): string {
  return digest(keyword + toText(makeValue("sexp", operands)));
}

export function versionFragment(major: number, minor: number, span: TextSpan): Fragment {
  const items = [{ type: "ivm", major, minor } as const];
  return {
    kind: "abstract",
    items,
    namesImports: false,
    span,
    digest: `ivm ${major} ${minor}`,
  };
}

function sexp(keyword: string, operands: readonly Element[]): Element {
  return { type: "sexp", annotations: [], value: [ion.symbol(keyword), ...operands] };
}

/** `$ion::(module _ (macros ...) (symbols _))`. */
function macroTable(entries: readonly Element[]): Element {
  const { defaultModule, directiveAnnotation, moduleClauses } = DRAFT;
  const self = ion.symbol(defaultModule);
  const directive = sexp("module", [
    self,
    sexp(moduleClauses.macros, entries),
    sexp(moduleClauses.symbols, [self]),
  ]);
  return { ...directive, annotations: [textToken(directiveAnnotation)] };
}

function symbolTable(operands: readonly Value[]): Element {
  const symbols = makeValue(
    "list",
    operands.map((value) => ion.string(stringOf(value))),
  );
  return ion.annotated(["$ion_symbol_table"], ion.struct(["symbols", symbols]));
}

export function parseFragment(clause: Clause): Fragment {
  const { keyword, operands, value } = clause;
  const span = spanOf(value);
  if (keyword === "text" || keyword === "binary" || keyword === "bytes") {
    const kind = keyword === "text" ? "text" : "binary";
    const bytes = kind === "text" ? textBytes(operands) : hexBytes(operands);
    return { kind, bytes, span, digest: kind + digest(bytes) };
  }
  if (keyword === "ivm") {
    const [major, minor] = requireCount(clause, 2, "a major and a minor version");
    return versionFragment(intWithin(major!, 0), intWithin(minor!, 0), span);
  }
  const proxies = new ProxyTranslator();
  const items =
    keyword === "toplevel"
      ? operands.map((operand) => proxies.topLevelItem(operand))
      : [
          keyword === "symtab"
            ? symbolTable(operands)
            : macroTable(operands.map((operand) => proxies.element(operand))),
        ];
  return { kind: "abstract", items, namesImports: proxies.namesImports, span, digest: clauseDigest(clause) };
}
