import { type ContainerType, isContainerType } from "../model/value.js";
import type { Reader } from "../reader/reader.js";
import { LazyToken } from "./lazy-token.js";
import { END_OF_CONTAINER, END_OF_STREAM, type Instruction, type Token, type TokenStream } from "./token.js";

class ReaderTokens implements TokenStream {
  private current: LazyToken | undefined = undefined;
  private readonly open: ContainerType[] = [];

  constructor(private readonly reader: Reader) {}

  next(instruction: Instruction = "next"): Token {
    const { reader, current } = this;
    current?.expire();
    this.current = undefined;
    // A container is entered only now, because its token reads the name and annotations from outside.
    if (current?.kind === "container-start") {
      reader.stepIn();
      this.open.push(current.type as ContainerType);
    }
    const type = instruction === "skip" ? undefined : reader.next();
    if (type === undefined) return this.close();
    const kind = reader.isNull ? "null" : isContainerType(type) ? "container-start" : "scalar";
    return (this.current = new LazyToken(kind, type, reader)) as Token;
  }

  private close(): Token {
    const type = this.open.pop();
    if (type !== undefined) {
      this.reader.stepOut();
      return END_OF_CONTAINER[type];
    }
    while (this.reader.next() !== undefined);
    return END_OF_STREAM;
  }
}

/** The values that the reader has yet to give at its current depth, as tokens. Leave the reader to the stream. */
export function tokenize(reader: Reader): TokenStream {
  return new ReaderTokens(reader);
}
