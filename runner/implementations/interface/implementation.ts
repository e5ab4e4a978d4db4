import type { Catalog, IonVersion, SharedTable, Value } from "../../../codec/index.js";
import type { Warning } from "../../../reports/index.js";
import { UsageError } from "../../system/usage-error.js";
import type { Edit, EditKind } from "./edits.js";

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
  /** The versions that `rewrite` can be asked for. Without these it writes whichever it likes. */
  readonly writeVersions?: readonly IonVersion[];
  /** The other ways in which it reads, writes and holds trees. Only a deep run uses them. */
  readonly readers?: readonly ReaderOffer[];
  readonly writers?: readonly WriterOffer[];
  readonly trees?: readonly TreeOffer[];
}

/** What a reader or tree states for itself, where it offers less than the implementation. */
export type Narrowing = Partial<
  Pick<Capabilities, "ionVersions" | "encodings" | "catalog" | "unknownSymbols">
>;

export interface ReaderOffer extends Narrowing {
  readonly name: string;
  readonly chunks?: boolean;
  readonly walks?: boolean;
}

export interface WriterOffer {
  readonly name: string;
  readonly encoding: Encoding | "json";
  /** The default is 1.0. */
  readonly ionVersion?: IonVersion;
  readonly imports?: boolean;
  readonly flushes?: boolean;
  /** It can be used again for a second document. */
  readonly reuses?: boolean;
  /** It writes no byte above 127. */
  readonly ascii?: boolean;
}

export interface TreeOffer extends Narrowing {
  readonly name: string;
  readonly edits: readonly EditKind[];
  readonly hash?: boolean;
  /** Its values have an equality apart from Ion's, such as `==`, for which `5.` may equal `5.0`. */
  readonly looseEquality?: boolean;
}

/** Through which reader to read, and how. docs/protocol.md defines each field of these requests. */
export interface ReadPlan {
  readonly reader: string;
  readonly chunks?: readonly number[];
  readonly walk?: string;
}

export interface WriteRequest {
  readonly writer: string;
  readonly values: readonly Value[];
  readonly imports?: readonly SharedTable[];
  readonly flushAfter?: readonly number[];
  readonly earlier?: readonly Value[];
}

export interface EditRequest {
  readonly tree: string;
  readonly document: Uint8Array;
  readonly edits: readonly Edit[];
  readonly expected: Uint8Array;
}

export interface EditedTree {
  readonly value: Value;
  /** The trees that were copied, in order, as they stand after the last edit. */
  readonly originals: readonly Value[];
  readonly text?: Uint8Array;
  readonly binary?: Uint8Array;
  readonly equal?: boolean;
  readonly sameHash?: boolean;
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
  /** What happened, if the process did not die: it replied `error`, broke the protocol, or hung. */
  readonly cause?: "error-reply" | "bad-reply" | "timed-out";
}

/** The entry point cannot take this request, as with a date that the native type cannot hold. It is a skip. */
export interface Unsupported {
  readonly status: "unsupported";
  readonly message: string;
}

/** Thrown by a call when no more are worth making. The run ends, with the results so far. */
export class Abandoned extends UsageError {}

export type Answer<Result> = ({ readonly status: "ok" } & Result) | Rejected | Crashed;
export type ReadAnswer = Answer<{ readonly values: readonly Value[] }>;
export type RewriteAnswer = Answer<{ readonly document: Uint8Array }>;
export type CompareAnswer = Answer<{ readonly equal: boolean }>;
export type EditAnswer = Answer<EditedTree>;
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
  /** Reads through one of `capabilities.readers`. A value that a walk passes over is given as `passedOver`. */
  readVia?(document: Uint8Array, plan: ReadPlan): Awaitable<ReadAnswer | Unsupported>;
  /** Reads a document and writes it again with the library's own writer, as `ionVersion` if that is given. */
  rewrite?(document: Uint8Array, encoding: Encoding, ionVersion?: IonVersion): Awaitable<RewriteAnswer>;
  /** Reads two documents and compares their values with the library's own Ion equivalence. */
  compare?(left: Uint8Array, right: Uint8Array): Awaitable<CompareAnswer>;
  /** Writes values with one of `capabilities.writers`. */
  write?(request: WriteRequest): Awaitable<RewriteAnswer | Unsupported>;
  /** Loads and changes one of `capabilities.trees`. */
  edit?(request: EditRequest): Awaitable<EditAnswer | Unsupported>;
  /** As `compare`, by the loose equality of one of `capabilities.trees`. */
  compareVia?(left: Uint8Array, right: Uint8Array, tree: string): Awaitable<CompareAnswer | Unsupported>;
  /** Trouble that belongs to no case. It is read after `close`. */
  readonly warnings?: readonly Warning[];
  /** Frees what it holds. Calls still waiting may be answered with `error`. */
  close?(): Awaitable<void>;
}

/** Starts an implementation that resolves imports in `catalog`. Throws `UsageError` if it cannot. */
export type Connect = (catalog: Catalog) => Awaitable<Implementation>;
