import { ion, type Value } from "../../../codec/index.js";
import { type Name, type PlanNode, tokenOf } from "../plans/plan.js";
import type { Style } from "./style.js";

/** The system macros in use: each one's address, and which of its parameters take many values. */
export const MACROS = {
  none: { address: 0, variadic: [] },
  values: { address: 1, variadic: [true] },
  default: { address: 2, variadic: [true, true] },
  sum: { address: 7, variadic: [false, false] },
  annotate: { address: 8, variadic: [true, false] },
  make_string: { address: 9, variadic: [true] },
  make_symbol: { address: 10, variadic: [true] },
  make_decimal: { address: 11, variadic: [false, false] },
  make_list: { address: 14, variadic: [true] },
  make_sexp: { address: 15, variadic: [true] },
  make_struct: { address: 17, variadic: [true] },
  set_symbols: { address: 19, variadic: [true] },
  add_symbols: { address: 20, variadic: [true] },
} as const satisfies Record<string, { address: number; variadic: readonly boolean[] }>;

export interface Literal {
  readonly kind: "literal";
  readonly name: Name;
  readonly annotations: readonly Name[];
  readonly content: Value;
  readonly children: readonly Expression[];
  readonly style: Style;
}

export interface Call {
  readonly kind: "call";
  readonly name: Name;
  /** In a struct: it stands for whole fields, and so has no name. */
  readonly asFields: boolean;
  readonly macro: keyof typeof MACROS;
  /** The expressions given to each parameter. */
  readonly arguments: readonly (readonly Expression[])[];
  readonly style: Style;
}

/** What the spellers write: a value, or in Ion 1.1 an e-expression. */
export type Expression = Literal | Call;

export function literal(style: Style, content: Value, children: readonly Expression[] = []): Literal {
  return { kind: "literal", name: undefined, annotations: [], content, children, style };
}

export function call(style: Style, macro: Call["macro"], ...args: (readonly Expression[])[]): Call {
  return { kind: "call", name: undefined, asFields: false, macro, arguments: args, style };
}

function halves<T>(items: readonly T[]): T[][] {
  const middle = items.length >> 1;
  return items.length < 2 ? [[...items]] : [items.slice(0, middle), items.slice(middle)];
}

/** An e-expression that builds the content, without its annotations. */
function constructed({ content, children, style }: Literal): Call | undefined {
  const int = (value: bigint): Expression[] => [literal(style, ion.int(value))];
  const pieces = (text: string): Expression[] =>
    halves([...text]).map((half, index) => literal(style, (index ? ion.symbol : ion.string)(half.join(""))));
  if (content.value === null) return undefined;
  switch (content.type) {
    case "int":
      return style.has("sum") ? call(style, "sum", int(BigInt(content.value) - 1n), int(1n)) : undefined;
    case "decimal": {
      const { negative, magnitude, exponent } = content.value;
      if ((negative && magnitude === 0) || !style.has("make_decimal")) return undefined;
      return call(
        style,
        "make_decimal",
        int(BigInt(magnitude) * (negative ? -1n : 1n)),
        int(BigInt(exponent)),
      );
    }
    case "string":
      return style.has("make_string") ? call(style, "make_string", pieces(content.value)) : undefined;
    case "symbol": {
      const { text } = content.value;
      return text !== undefined && style.has("make_symbol")
        ? call(style, "make_symbol", pieces(text))
        : undefined;
    }
    case "list":
    case "sexp":
    case "struct": {
      const macro = `make_${content.type}` as const;
      if (!style.has(macro)) return undefined;
      return call(
        style,
        macro,
        halves(children).map((half) => literal(style, content, half)),
      );
    }
    default:
      return undefined;
  }
}

function spliced(value: Literal): Literal {
  const { content, children, style } = value;
  if (children.length === 0 || !style.has("spliced children")) return value;
  if (content.type !== "struct") return { ...value, children: [call(style, "values", children)] };
  return {
    ...value,
    children: [{ ...call(style, "values", [literal(style, content, children)]), asFields: true }],
  };
}

/** Expressions that yield exactly the literal, or exactly its field. */
function withMacros(plain: Literal): Expression[] {
  const { name, annotations, style } = plain;
  const value = spliced(plain);
  const built = constructed(value);
  let result: Expression = built ?? value;
  if (annotations.length > 0 && (built || style.has("annotate"))) {
    const symbols = annotations.map((annotation) => literal(style, ion.symbol(tokenOf(annotation))));
    result = call(style, "annotate", symbols, [built ?? { ...value, annotations: [] }]);
  }
  if (style.has("values")) result = call(style, "values", [result]);
  const asFallback = style.pick("default", [true, false]);
  if (asFallback === true) result = call(style, "default", [], [result]);
  if (asFallback === false) result = call(style, "default", [result], [literal(style, ion.null())]);
  const asFields = style.pick("none", [false, true]);
  const before = asFields === undefined ? [] : [{ ...call(style, "none"), name, asFields }];
  return [...before, { ...result, name }];
}

export function expressionsOf(
  node: PlanNode,
  styleOf: (node: PlanNode) => Style,
  macros: boolean,
): Expression[] {
  const children = node.children.flatMap((child) => expressionsOf(child, styleOf, macros));
  const plain = {
    ...literal(styleOf(node), node.content, children),
    name: node.name,
    annotations: node.annotations,
  };
  return macros ? withMacros(plain) : [plain];
}
