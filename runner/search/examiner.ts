import { difference, type Value, type Violation } from "../../codec/index.js";
import { encodingOf, type Spelling, valuesOf, versionOf } from "../../dsl/generate/index.js";
import { chunkPlans } from "../evaluate/derived/chunk-plans.js";
import { unknownSymbolsIn } from "../evaluate/support.js";
import {
  Abandoned,
  type Awaitable,
  type Implementation,
  type ReadAnswer,
  type Unsupported,
} from "../implementations/interface/implementation.js";
import { narrowed } from "../suite/derived/derived-case.js";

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

  /** The plain reader goes first, so that its faults are not put down to another. */
  async check({ plan, bytes }: Spelling): Promise<Disagreement | undefined> {
    const { implementation } = this;
    const values = valuesOf(plan);
    const plain = await this.disagreement(values, () => implementation.read(bytes));
    if (plain || !implementation.readVia) return plain;
    for (const reader of implementation.capabilities.readers ?? []) {
      const { ionVersions, encodings, unknownSymbols } = narrowed(implementation.capabilities, reader);
      if (!ionVersions.includes(versionOf(plan.format)) || !encodings.includes(encodingOf(plan.format)))
        continue;
      if (unknownSymbols === "none" && unknownSymbolsIn(values) !== "none") continue;
      const chunks = reader.chunks ? chunkPlans(bytes.length)[0] : undefined;
      const found = await this.disagreement(values, () =>
        implementation.readVia!(bytes, { reader: reader.name, chunks }),
      );
      if (found)
        return { ...found, message: `through its reader ${reader.name} (run --deep): ${found.message}` };
    }
    return undefined;
  }

  private async disagreement(
    values: readonly Value[],
    read: () => Awaitable<ReadAnswer | Unsupported>,
  ): Promise<Disagreement | undefined> {
    let answer: ReadAnswer | Unsupported;
    try {
      answer = await read();
    } catch (cause) {
      if (cause instanceof Abandoned) throw cause;
      answer = { status: "error", message: String(cause) };
    }
    if (answer.status === "unsupported") return undefined;
    if (answer.status === "ok") {
      const [violation] = difference(values, answer.values);
      if (!violation) return undefined;
      const { code, message } = firstLeaf(violation);
      return { kind: "misread", message, symptom: code, values: answer.values };
    }
    if (answer.status === "rejected")
      return { kind: "rejected", message: answer.message, symptom: gist(answer.message) };
    const hung = answer.cause === "timed-out" || /\btimed out\b/.test(answer.message);
    if (hung) this.hangs++;
    const message = answer.stderr && !hung ? `${answer.message}\n${answer.stderr}` : answer.message;
    return { kind: hung ? "hung" : "crashed", message, symptom: gist(message) };
  }
}
