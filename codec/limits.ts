import { IonError, type Position } from "./error.js";

/** What a reader may spend on a document. See docs/limits.md. */
export interface Limits {
  /** Containers, or macro invocations, inside one another. */
  readonly maxDepth: number;
  /** Bytes in one top-level value. */
  readonly maxValueBytes: number;
  /** Decimal digits in one number, or in fractional seconds. */
  readonly maxDigits: number;
  /** Evaluation steps for one e-expression. */
  readonly maxExpansionSteps: number;
  /** Values, characters and bytes that one e-expression builds or yields. */
  readonly maxExpansionSize: number;
  /** Entries in a table that is made by joining the tables of modules. */
  readonly maxTableSize: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxDepth: 1000,
  maxValueBytes: 256 * 1024 * 1024,
  maxDigits: 100_000,
  maxExpansionSteps: 2_000_000,
  maxExpansionSize: 10_000_000,
  maxTableSize: 1_000_000,
};

const SUBJECTS: Record<keyof Limits, string> = {
  maxDepth: "levels of nesting",
  maxValueBytes: "bytes in one top-level value",
  maxDigits: "digits in a number",
  maxExpansionSteps: "steps to expand one e-expression",
  maxExpansionSize: "values, characters and bytes from one e-expression",
  maxTableSize: "entries in a joined table",
};

export function withDefaultLimits(limits: Partial<Limits> | undefined): Limits {
  if (limits === undefined) return DEFAULT_LIMITS;
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

export function limitError(name: keyof Limits, limits: Limits, position?: Position): IonError {
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const reason = `more than ${limits[name]} ${SUBJECTS[name]}; raise the limit with --${flag} (${name})`;
  return new IonError(
    name.startsWith("maxExpansion") ? "expansion-limit" : "limit-exceeded",
    reason,
    position,
  );
}

/**
 * Macros are compiled and expanded recursively. The default depth fits the stack,
 * but a raised one may not, and that must be a refusal rather than a crash.
 */
export function stackOverflowAsLimit(error: unknown): unknown {
  if (!(error instanceof RangeError) || !error.message.includes("call stack")) return error;
  return new IonError("limit-exceeded", "macros nest deeper than the stack allows, whatever --max-depth is");
}
