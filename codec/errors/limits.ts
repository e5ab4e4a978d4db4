import { fail, IonError, type Position } from "./error.js";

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
  /** Table entries that modules copy from one another, between two version markers. */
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
  maxExpansionSteps: "steps to expand e-expressions",
  maxExpansionSize: "values, characters and bytes from e-expressions",
  maxTableSize: "table entries copied between modules",
};

export function withDefaultLimits(limits: Partial<Limits> | undefined): Limits {
  if (limits === undefined) return DEFAULT_LIMITS;
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    // No comparison with NaN holds, so it would switch the limit off.
    if (name in DEFAULT_LIMITS && !(typeof value === "number" && value >= 0))
      fail("wrong-type", `the limit ${name} must be a number, zero or more`);
  }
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

const TOO_LONG =
  /^(Invalid string length|Cannot create a string longer|Maximum BigInt size|Map maximum size)/;

/**
 * Macros are compiled and expanded recursively. The default depth fits the stack, but a raised one may not,
 * and that must be a refusal rather than a crash. So must the engine's bounds on strings and bigints.
 */
export function stackOverflowAsLimit(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof IonError) return error;
  // A regular expression that is first compiled at the stack's end gives a SyntaxError.
  if (/call stack size|: Stack overflow$/.test(error.message))
    return new IonError(
      "limit-exceeded",
      "macros nest deeper than the stack allows, whatever --max-depth is",
    );
  if (!TOO_LONG.test(error.message)) return error;
  return new IonError(
    "limit-exceeded",
    "a value is larger than Node can hold, whatever --max-value-bytes is",
  );
}
