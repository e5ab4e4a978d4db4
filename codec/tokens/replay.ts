import { END_OF_STREAM, type Token, type TokenStream } from "./token.js";

/** A stream of tokens that were kept, filtered or made by a generator. */
export function replayTokens(tokens: Iterable<Token>): TokenStream {
  const iterator = tokens[Symbol.iterator]();
  const pull = (): Token => {
    const { done, value } = iterator.next();
    return done ? END_OF_STREAM : value;
  };
  return {
    next(instruction = "next") {
      let token = pull();
      for (let depth = 0; instruction === "skip" && token.kind !== "end"; token = pull()) {
        if (token.kind === "container-start") depth++;
        else if (token.kind === "container-end" && depth-- === 0) break;
      }
      return token;
    },
  };
}
