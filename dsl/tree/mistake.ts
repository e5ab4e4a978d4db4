import type { Path, Value } from "../../codec/index.js";

/** A violation in a test file. The path leads from the file's top level to the value at fault. */
export interface Mistake {
  readonly code: string;
  readonly message: string;
  readonly path: Path;
  readonly line: number;
  readonly column: number;
  /** The keyword that was probably meant. */
  readonly suggestion?: string;
  /** The mistakes that explain this one. */
  readonly violations: readonly Mistake[];
}

/** Abandons the clause being parsed. It is no `Error`, as it needs no stack. */
export class Malformed {
  constructor(
    readonly code: string,
    readonly message: string,
    readonly value: Value,
    readonly suggestion?: string,
  ) {}
}

export function malformed(code: string, message: string, value: Value, suggestion?: string): never {
  throw new Malformed(code, message, value, suggestion);
}

/** The mistakes that no other explains. */
export function leafMistakes(mistakes: readonly Mistake[]): Mistake[] {
  return mistakes.flatMap((mistake) =>
    mistake.violations.length > 0 ? leafMistakes(mistake.violations) : mistake,
  );
}
