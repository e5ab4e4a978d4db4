/** Stable names for what went wrong. docs/codec.md lists what each means. */
export type ErrorCode =
  | "unexpected-eof"
  | "unexpected-character"
  | "invalid-utf8"
  | "invalid-escape"
  | "invalid-null"
  | "invalid-number"
  | "invalid-timestamp"
  | "invalid-lob"
  | "invalid-opcode"
  | "invalid-length"
  | "invalid-annotation"
  | "invalid-field-name"
  | "unsupported-version"
  | "symbol-out-of-range"
  | "invalid-symbol-table"
  | "import-not-found"
  | "invalid-directive"
  | "misplaced-directive"
  | "unknown-module"
  | "unknown-macro"
  | "invalid-macro-definition"
  | "invalid-e-expression"
  | "argument-count"
  | "argument-cardinality"
  | "invalid-argument"
  | "invalid-embedded-document"
  | "limit-exceeded"
  | "expansion-limit"
  | "wrong-type"
  | "wrong-state"
  | "unwritable";

/** The offset counts bytes from 0. Text also has a line and a column, in code points, from 1. */
export interface Position {
  readonly offset: number;
  readonly line?: number;
  readonly column?: number;
}

function describePosition({ offset, line, column }: Position): string {
  return line === undefined ? `byte ${offset}` : `line ${line}, column ${column}`;
}

/** The one error that the codec raises. Anything else that escapes it is a bug. */
export class IonError extends Error {
  override readonly name = "IonError";

  /** @param reason The message without the position. */
  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
    readonly position?: Position,
  ) {
    super(position ? `${reason} (${describePosition(position)})` : reason);
  }
}

/** For code that does not know the position; the reader adds it. */
export function fail(code: ErrorCode, reason: string): never {
  throw new IonError(code, reason);
}

const LIMIT_CODES: readonly ErrorCode[] = ["limit-exceeded", "expansion-limit"];
const MISUSE_CODES: readonly ErrorCode[] = ["wrong-type", "wrong-state", "unwritable"];

/** The data may well be valid, but is beyond what the reader was allowed to spend on it. */
export function isLimitError(error: unknown): boolean {
  return error instanceof IonError && LIMIT_CODES.includes(error.code);
}

/** The data is not Ion, as opposed to a limit, a misuse of the API or a bug. */
export function isInvalidData(error: unknown): boolean {
  return error instanceof IonError && !LIMIT_CODES.includes(error.code) && !MISUSE_CODES.includes(error.code);
}

/** Users' text for a message: quoted, on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
