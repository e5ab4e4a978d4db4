import type { Catalog, IonVersion, Value } from "../../../codec/index.js";

export type Encoding = "text" | "binary";

/** What an implementation offers. A case that needs anything else is skipped, never failed. */
export interface Capabilities {
  readonly ionVersions: readonly IonVersion[];
  /** `text` is UTF-8. */
  readonly encodings: readonly (Encoding | "utf-16" | "utf-32")[];
  /** Whether imports are resolved in the catalog that the runner hands over. */
  readonly catalog: boolean;
  /**
   * What it can say about a symbol with unknown text: the table and position it was imported from
   * (`source`), only that the text is unknown (`anonymous`), or nothing (`none`).
   */
  readonly unknownSymbols: "source" | "anonymous" | "none";
  /** The encodings that `rewrite` writes. */
  readonly writes: readonly Encoding[];
  /** Whether `compare` is offered. */
  readonly equality: boolean;
}

/** The library refused the document as invalid Ion. Only this satisfies `signals`. */
export interface Rejected {
  readonly status: "rejected";
  readonly message: string;
  /** The library's own error code, if it has one. */
  readonly code?: string;
}

/** The library crashed, hung, hit a limit or broke the protocol. */
export interface Crashed {
  readonly status: "error";
  readonly message: string;
  /** The tail of standard error. */
  readonly stderr?: string;
}

export type Answer<Result> = ({ readonly status: "ok" } & Result) | Rejected | Crashed;
export type ReadAnswer = Answer<{ readonly values: readonly Value[] }>;
export type RewriteAnswer = Answer<{ readonly document: Uint8Array }>;
export type CompareAnswer = Answer<{ readonly equal: boolean }>;
export type Awaitable<T> = T | Promise<T>;

/**
 * An Ion library as the runner sees it. Calls may overlap. A method that throws gives `error`,
 * so a refusal must be returned as `rejected`.
 */
export interface Implementation {
  readonly name: string;
  readonly version: string;
  readonly capabilities: Capabilities;
  /** Reads every value of a document, at every depth. */
  read(document: Uint8Array): Awaitable<ReadAnswer>;
  /** Reads a document and writes it again with the library's own writer. */
  rewrite?(document: Uint8Array, encoding: Encoding): Awaitable<RewriteAnswer>;
  /** Reads two documents and compares their values with the library's own Ion equivalence. */
  compare?(left: Uint8Array, right: Uint8Array): Awaitable<CompareAnswer>;
  /** Frees what it holds. Calls still waiting may be answered with `error`. */
  close?(): Awaitable<void>;
}

/** Starts an implementation that resolves imports in `catalog`. Throws `UsageError` if it cannot. */
export type Connect = (catalog: Catalog) => Awaitable<Implementation>;
