import { difference, type Value } from "../../../codec/index.js";
import type { Implementation } from "../../implementation.js";
import { valuesOf } from "../plans/plan.js";
import type { Spelling } from "../spelling/spell.js";

export type Disagreement = {
  readonly kind: "misread" | "rejected" | "crashed" | "hung";
  readonly message: string;
  /** What two disagreements with one cause are likely to share. */
  readonly symptom: string;
  /** What it read instead. */
  readonly values?: readonly Value[];
};

type Violation = ReturnType<typeof difference>[number];

function firstLeaf(violation: Violation): Violation {
  const [first] = violation.violations ?? [];
  return first ? firstLeaf(first) : violation;
}

/** A message without its numbers and quotations, which come from the document. */
function gist(message: string): string {
  return message
    .slice(0, 300)
    .replace(/"[^"]*"|'[^']*'|`[^`]*`/g, "")
    .replace(/-?\w*\d\w*/g, "");
}

/** Puts documents to an implementation, and compares its answers with what they were built to mean. */
export class Examiner {
  hangs = 0;

  constructor(private readonly implementation: Implementation) {}

  async check({ plan, bytes }: Spelling): Promise<Disagreement | undefined> {
    let answer;
    try {
      answer = await this.implementation.read(bytes);
    } catch (cause) {
      answer = { status: "error", message: String(cause) } as const;
    }
    if (answer.status === "ok") {
      const [violation] = difference(valuesOf(plan), answer.values);
      if (!violation) return undefined;
      const { code, message } = firstLeaf(violation);
      return { kind: "misread", message, symptom: code, values: answer.values };
    }
    const { status, message } = answer;
    const hung = status === "error" && /\btimed out\b/.test(message);
    if (hung) this.hangs++;
    return {
      kind: status === "rejected" ? "rejected" : hung ? "hung" : "crashed",
      message,
      symptom: gist(message),
    };
  }
}
