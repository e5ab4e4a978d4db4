import { difference, type Value, type Violation } from "../../codec/index.js";
import { type Spelling, valuesOf } from "../../dsl/generate/index.js";
import type { Implementation, ReadAnswer } from "../implementations/interface/implementation.js";

export type Disagreement = {
  readonly kind: "misread" | "rejected" | "crashed" | "hung";
  readonly message: string;
  /** What two disagreements with one cause are likely to share. */
  readonly symptom: string;
  /** What it read instead. */
  readonly values?: readonly Value[];
};

function firstLeaf(violation: Violation): Violation {
  const [first] = violation.violations ?? [];
  return first ? firstLeaf(first) : violation;
}

/** Long enough for a stack trace, whose last line may be the one that tells. */
const MAX_GIST = 4096;

/** A message without its numbers and quotations, which come from the document. */
function gist(message: string): string {
  return message
    .slice(0, MAX_GIST)
    .replace(/"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g, "")
    .replace(/-?\w+/g, (word) => (/\d/.test(word) ? "" : word));
}

/** Puts documents to an implementation, and compares its answers with what they were built to mean. */
export class Examiner {
  hangs = 0;

  constructor(private readonly implementation: Implementation) {}

  async check({ plan, bytes }: Spelling): Promise<Disagreement | undefined> {
    let answer: ReadAnswer;
    try {
      answer = await this.implementation.read(bytes);
    } catch (cause) {
      answer = { status: "error", message: String(cause) };
    }
    if (answer.status === "ok") {
      const [violation] = difference(valuesOf(plan), answer.values);
      if (!violation) return undefined;
      const { code, message } = firstLeaf(violation);
      return { kind: "misread", message, symptom: code, values: answer.values };
    }
    if (answer.status === "rejected")
      return { kind: "rejected", message: answer.message, symptom: gist(answer.message) };
    const hung = /\btimed out\b/.test(answer.message);
    if (hung) this.hangs++;
    const message = answer.stderr && !hung ? `${answer.message}\n${answer.stderr}` : answer.message;
    return { kind: hung ? "hung" : "crashed", message, symptom: gist(message) };
  }
}
