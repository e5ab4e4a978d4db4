/** How a tagless argument is laid out in binary, and so which values it can hold. */
export type Primitive = { readonly name: string } & (
  | { readonly type: "int"; readonly signed: boolean; readonly width: number | "flex" }
  | { readonly type: "float"; readonly width: 2 | 4 | 8 }
  | { readonly type: "symbol" }
  | { readonly type: "string" }
);

/** The tables and keywords in which drafts of Ion 1.1 differ. */
export interface Draft {
  /** In address order, from 1. */
  readonly systemSymbols: readonly string[];
  /** Names and signatures in address order, from 0. */
  readonly systemMacros: readonly (readonly [name: string, signature: string])[];
  readonly primitives: readonly Primitive[];
  readonly systemModule: string;
  readonly defaultModule: string;
  /** The annotation that makes a top-level s-expression a directive. */
  readonly directiveAnnotation: string;
  /** The annotation that makes a top-level value data, whatever it looks like. */
  readonly literalAnnotation: string;
  /** The keywords of a module's clauses, in the order in which they must stand. */
  readonly moduleClauses: Readonly<Record<"import" | "module" | "macros" | "symbols", string>>;
  /** The symbols that begin TDL forms. */
  readonly operators: Readonly<Record<"invocation" | "variable" | "group", string>>;
}
