import type { SymbolToken } from "../model/symbol-token.js";
import type { ContainerType, IonType, Payloads } from "../model/value.js";

export type ScalarType = Exclude<IonType, ContainerType | "null">;

/** `skip` passes over the rest of the innermost open container, or at top level the rest of the stream. */
export type Instruction = "next" | "skip";

/**
 * A token that begins a value. Its methods decode on demand, and fail with `wrong-state`
 * once the stream has moved on, unless `materialize` was called before.
 */
interface ValueToken<Kind, Type> {
  readonly kind: Kind;
  readonly type: Type;
  /** `undefined` outside a struct. */
  fieldName(): SymbolToken | undefined;
  annotations(): readonly SymbolToken[];
  /** Decodes everything now, so that the token can be kept. */
  materialize(): this;
}

export interface ScalarTokenOf<Type extends ScalarType> extends ValueToken<"scalar", Type> {
  content(): Payloads[Type];
}

interface EndToken<Kind, Type> {
  readonly kind: Kind;
  readonly type: Type;
  materialize(): this;
}

export type Token =
  | { [Type in ScalarType]: ScalarTokenOf<Type> }[ScalarType]
  | ValueToken<"null", IonType>
  | ValueToken<"container-start", ContainerType>
  | EndToken<"container-end", ContainerType>
  | EndToken<"end", undefined>;

/** The tokens that have a field name and annotations. */
export type StartToken = Exclude<Token, { kind: "container-end" | "end" }>;

/** Ion values as a flat sequence. After `end` it gives `end` again. */
export interface TokenStream {
  next(instruction?: Instruction): Token;
}

function endToken<Kind, Type>(kind: Kind, type: Type): EndToken<Kind, Type> {
  return {
    kind,
    type,
    materialize() {
      return this;
    },
  };
}

export const END_OF_STREAM: Token = endToken("end" as const, undefined);

export const END_OF_CONTAINER: Readonly<Record<ContainerType, Token>> = {
  list: endToken("container-end" as const, "list" as const),
  sexp: endToken("container-end" as const, "sexp" as const),
  struct: endToken("container-end" as const, "struct" as const),
};
