import {
  type Element,
  elementsOf,
  fieldsOf,
  group,
  importedToken,
  invocation,
  mapTokens,
  SYMBOL_ZERO,
  type SymbolToken,
  textOf,
  type Value,
} from "../../codec/index.js";
import { foldValue, quote } from "../../codec/internal.js";
import type { VersionMarker } from "../tree/clauses.js";
import { malformed } from "../tree/mistake.js";

// Symbols that begin with `#$` stand in for what Ion data cannot say. Here they become the real thing.

const ADDRESS = /^#\$(\d{1,15})$/;
const IMPORT = /^#\$(.+)#(0*[1-9]\d{0,14})$/s;
const MARKER = /^#\$ion_(\d{1,15})_(\d{1,15})$/;
const MACRO_REFERENCE = /^#\$:((?:[A-Za-z_$][\w$]*::)?[\w$]+)$/;
const GROUP = "#$::";

function isReserved(token: SymbolToken): boolean {
  return token.text !== undefined && token.text.startsWith("#$");
}

function importOf(text: string, holder: Value, forms: string): SymbolToken {
  const [, table, position] =
    IMPORT.exec(text) ??
    malformed(
      "reserved-symbol",
      `expected ${forms}, found ${quote(text)}; use text and denotes for such a symbol`,
      holder,
    );
  return importedToken(table!, Number(position));
}

/** An operand of `produces`. */
export function expectedValue(value: Value): Value {
  return mapTokens(value, (token, holder) => {
    if (token.text === undefined && token.source === undefined) return SYMBOL_ZERO;
    if (!isReserved(token)) return token;
    return token.text === "#$0" ? SYMBOL_ZERO : importOf(token.text!, holder, "'#$0' or '#$table#position'");
  });
}

/** Turns the operands of one abstract fragment into what a raw writer takes. */
export class ProxyTranslator {
  /** Some symbol is given as a slot of an imported table. */
  namesImports = false;

  topLevelItem(value: Value): Element | VersionMarker {
    const marker =
      value.type === "symbol" && value.annotations.length === 0 && MARKER.exec(value.value?.text ?? "");
    return marker ? { type: "ivm", major: Number(marker[1]), minor: Number(marker[2]) } : this.element(value);
  }

  element(root: Value): Element {
    // A child is translated by its parent, which alone knows whether it is the head of an e-expression.
    const translate = foldValue<() => Element>(root, (value, children) => {
      if (!Array.isArray(value.value)) return () => this.scalar(value);
      const container = this.container(value, children);
      return () => container;
    });
    return translate();
  }

  private container(value: Value, children: (() => Element)[]): Element {
    const annotations = this.annotationsOf(value);
    const first = value.type === "sexp" ? elementsOf(value)![0] : undefined;
    const head = textOf(first);
    if (head?.startsWith("#$:")) {
      if (first!.annotations.length > 0)
        malformed("annotated", "expected no annotation on the head of an e-expression", first!);
      const reference = MACRO_REFERENCE.exec(head)?.[1];
      if (reference === undefined && head !== GROUP) {
        malformed(
          "reserved-symbol",
          `expected '#$:macro', '#$:module::macro' or '#$::', found ${quote(head)}`,
          first!,
        );
      }
      const args = children.slice(1).map((child) => child());
      return { ...(reference === undefined ? group() : invocation(reference)), annotations, value: args };
    }
    const fields = fieldsOf(value)?.map(({ name }, index) => ({
      name: this.token(name, value),
      value: children[index]!(),
    }));
    return { type: value.type, annotations, value: fields ?? children.map((child) => child()) } as Element;
  }

  private scalar(value: Value): Element {
    const content =
      value.type === "symbol" && value.value !== null ? this.token(value.value, value) : value.value;
    return { type: value.type, annotations: this.annotationsOf(value), value: content } as Element;
  }

  private annotationsOf(value: Value): readonly SymbolToken[] {
    return value.annotations.length === 0
      ? value.annotations
      : value.annotations.map((token) => this.token(token, value));
  }

  private token(token: SymbolToken, holder: Value): SymbolToken {
    if (token.text === undefined) return SYMBOL_ZERO;
    if (!isReserved(token)) return token;
    const address = ADDRESS.exec(token.text);
    if (address) return { text: undefined, id: Number(address[1]), source: undefined };
    this.namesImports = true;
    const forms = "'#$12' or '#$table#position', or in their places '#$ion_1_0' and ('#$:macro' ...)";
    return importOf(token.text, holder, forms);
  }
}
