import { fail } from "../errors/error.js";
import type { SymbolToken } from "../model/symbol-token.js";
import { timestampFault } from "../model/timestamp.js";
import type { Element, ElementField } from "./element.js";
import type { ArgumentWriter, RawWriter, WrittenSymbol } from "./raw-writer.js";

export type SymbolEncoder = (token: SymbolToken) => WrittenSymbol;

interface OpenContainer {
  readonly children: readonly (Element | ElementField)[];
  readonly isStruct: boolean;
  index: number;
}

export function requireUnicode(text: string): string {
  return text.isWellFormed() ? text : fail("unwritable", "text with half a surrogate pair is not Unicode");
}

/** Walks elements into a raw writer. It keeps its own stack, so any depth can be written. */
export class ElementWriter implements ArgumentWriter {
  /** @param validates Whether to refuse text and timestamps that Ion does not have. */
  constructor(
    readonly raw: RawWriter,
    private readonly encode: SymbolEncoder,
    private readonly validates = false,
  ) {}

  encodeSymbol(element: Element & { type: "symbol" }): WrittenSymbol {
    return this.encode(element.value!);
  }

  write(root: Element): void {
    const { raw } = this;
    const outer: OpenContainer[] = [];
    let open = this.begin(root);
    while (open !== undefined) {
      if (open.index === open.children.length) {
        raw.stepOut();
        open = outer.pop();
        continue;
      }
      let child = open.children[open.index++]!;
      if (open.isStruct) {
        const { name, value } = child as ElementField;
        raw.fieldName(name === undefined ? undefined : this.encode(name));
        child = value;
      }
      const inner = this.begin(child as Element);
      if (inner !== undefined) {
        outer.push(open);
        open = inner;
      }
    }
  }

  /** Writes a scalar or e-expression whole, or the start of a container. */
  private begin(element: Element): OpenContainer | undefined {
    const { raw } = this;
    if (element.annotations.length > 0) raw.annotations(element.annotations.map((name) => this.encode(name)));
    if (element.value === null) return void raw.null(element.type);
    switch (element.type) {
      case "string":
        return void raw.string(this.validates ? requireUnicode(element.value) : element.value);
      case "int":
        return void raw.int(element.value);
      case "struct":
      case "list":
      case "sexp":
        raw.stepIn(element.type);
        return { children: element.value, isStruct: element.type === "struct", index: 0 };
      case "symbol":
        return void raw.symbol(this.encode(element.value));
      case "bool":
        return void raw.bool(element.value);
      case "float":
        return void raw.float(element.value);
      case "decimal":
        return void raw.decimal(element.value);
      case "timestamp": {
        const fault = this.validates ? timestampFault(element.value) : undefined;
        return fault === undefined ? void raw.timestamp(element.value) : fail("unwritable", fault);
      }
      case "blob":
      case "clob":
        return void raw.lob(element.type, element.value);
      default:
        return void raw.eExpression(element, this);
    }
  }
}

export function writeElements(raw: RawWriter, elements: readonly Element[], encode: SymbolEncoder): void {
  const writer = new ElementWriter(raw, encode);
  for (const element of elements) writer.write(element);
}
