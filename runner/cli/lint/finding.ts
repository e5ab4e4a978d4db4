import type { TextSpan } from "../../../codec/index.js";
import { leafMistakes, type Mistake } from "../../../dsl/index.js";

/** Something suspect in a well-formed test, at the clause where it shows. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  readonly span: TextSpan;
}

export interface Finding extends Mistake {
  readonly severity: "error" | "warning";
}

export interface LintedFile {
  /** From the current folder. */
  readonly file: string;
  readonly source: Buffer;
  readonly cases: number;
  /** In the order of their lines. */
  readonly findings: readonly Finding[];
}

/** A malformed test counts once for each mistake in it. */
export function countFindings(files: readonly LintedFile[]): { errors: number; warnings: number } {
  const findings = files.flatMap((file) => file.findings);
  const errors = findings.filter(({ severity }) => severity === "error");
  return { errors: leafMistakes(errors).length, warnings: findings.length - errors.length };
}
