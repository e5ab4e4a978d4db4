import { fail } from "../errors/error.js";
import { makeValue } from "../model/value.js";
import type { Writer } from "../writer/writer.js";
import type { TokenStream } from "./token.js";

/**
 * Writes the next value of a stream, whole, with its field name if it has one.
 * Gives `false` if the next token was the end of a container or of the stream.
 */
export function copyValue(tokens: TokenStream, writer: Writer): boolean {
  let depth = 0;
  do {
    const token = tokens.next();
    if (token.kind === "container-end" || token.kind === "end") {
      if (depth-- === 0) return false;
      if (token.kind === "end") fail("wrong-state", "the tokens end inside a container");
      writer.stepOut();
      continue;
    }
    const name = token.fieldName();
    const annotations = token.annotations();
    if (name !== undefined) writer.fieldName(name);
    if (token.kind === "container-start") {
      writer.annotate(annotations).stepIn(token.type);
      depth++;
    } else {
      writer.write(makeValue(token.type, token.kind === "null" ? null : token.content(), annotations));
    }
  } while (depth > 0);
  return true;
}

/** Writes every value up to the end of the current container, or of the stream. */
export function copyTokens(tokens: TokenStream, writer: Writer): void {
  while (copyValue(tokens, writer));
}
