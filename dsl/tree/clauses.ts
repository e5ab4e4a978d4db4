import type { Element, TextSpan, Value } from "../../codec/index.js";

export interface VersionMarker {
  readonly type: "ivm";
  readonly major: number;
  readonly minor: number;
}

/** Where a clause stands in its file, and a digest of what it says that ignores how it is laid out. */
export interface Written {
  readonly span: TextSpan;
  readonly digest: string;
}

/**
 * Part of a document. In abstract items a token with an ID and no text is written as that ID,
 * and one with a source as the ID which that import has.
 */
export type Fragment = Written &
  (
    | { readonly kind: "text" | "binary"; readonly bytes: Uint8Array }
    | {
        readonly kind: "abstract";
        readonly items: readonly (Element | VersionMarker)[];
        readonly namesImports: boolean;
      }
  );

/** In `denotes`, a token with an ID above zero and no text is an address still to be resolved. */
export type Expectation = Written &
  (
    | { readonly kind: "produces" | "denotes"; readonly values: readonly Value[] }
    | { readonly kind: "signals"; readonly message: string }
    | { readonly kind: "and"; readonly parts: readonly Expectation[] }
    | { readonly kind: "not"; readonly part: Expectation }
  );

export interface Branch {
  /** `null` where the test wrote a null for the name. */
  readonly name: string | null | undefined;
  readonly fragments: readonly Fragment[];
  readonly span: TextSpan;
  /** Where its clause begins and, in an `each`, its name and its fragment: a comment above any of them is about it. */
  readonly starts: readonly number[];
}

export type Continuation = Expectation | readonly Extension[];

/** A root clause, `then` or `each`: every branch is followed by the continuation. */
export interface Extension {
  readonly keyword: string;
  readonly branches: readonly Branch[];
  readonly continuation: Continuation;
}

export function holdsOnRejection(expectation: Expectation): boolean {
  if (expectation.kind === "and") return expectation.parts.every(holdsOnRejection);
  return expectation.kind === "not" ? !holdsOnRejection(expectation.part) : expectation.kind === "signals";
}
