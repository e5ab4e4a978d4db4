import type { Value } from "../../../codec/index.js";
import type { CaseResult, CheckResult } from "../../../reports/index.js";
import { EntryJudge } from "../../evaluate/derived/judge-entry.js";
import type { Connect, Implementation } from "../../implementations/interface/implementation.js";
import type { Message } from "../../implementations/protocol/requests.js";
import { derivationsFor } from "../../suite/agenda.js";
import { specimensOf } from "../../suite/derived/own-values.js";
import { UsageError } from "../../system/usage-error.js";
import type { Target } from "./find-targets.js";
import { overhear, Transcript } from "./overhear.js";

/** A check with what the implementation gave, which results keep only for a failure. */
export interface AnsweredCheck extends CheckResult {
  readonly values?: readonly Value[];
  readonly output?: Uint8Array;
}

export interface CaseAnswer {
  readonly name: string;
  readonly version: string;
  readonly result: CaseResult;
  readonly checks: readonly AnsweredCheck[];
  /** The requests of this case, without those of its base. */
  readonly messages: readonly Message[];
}

async function answerTo(inner: Implementation, { base, suffix, ownValues }: Target): Promise<CaseAnswer> {
  const { name, version, capabilities } = inner;
  const offered = suffix ? derivationsFor(base, ownValues !== undefined, capabilities) : [];
  const derivations = offered.filter((derivation) => derivation.suffix === suffix);
  if (suffix && derivations.length === 0) {
    const others = offered.map((derivation) => derivation.suffix.trim()).join(", ") || "none";
    throw new UsageError(
      `${name} has no case${suffix} of ${JSON.stringify(base.id)}; its derived cases there are: ${others}`,
    );
  }
  const transcript = new Transcript();
  const specimens = specimensOf(base.subject);
  // An erratum's case is judged as written, since whoever shows it wants to see it go wrong.
  const entry = { base: { ...base, erratum: undefined }, reportsBase: true, derivations, ownValues };
  const answers: CaseAnswer[] = [];
  for await (const result of new EntryJudge(overhear(inner, transcript)).judge(entry)) {
    const checks = result.checks.map((check): AnsweredCheck => {
      const bytes = specimens[check.document ?? -1]?.bytes;
      if (bytes === undefined || result.via || result.size) return check;
      return result.kind === "write"
        ? { ...check, output: transcript.written[check.encoding].get(bytes) }
        : { ...check, values: transcript.read.get(bytes) };
    });
    answers.push({ name, version, result, checks, messages: transcript.messages.splice(0) });
  }
  return answers.at(-1)!;
}

/** One implementation's answer to each case, in their order. It is started once for each catalog. */
export async function collectAnswers(targets: readonly Target[], connect: Connect): Promise<CaseAnswer[]> {
  const answers: CaseAnswer[] = [];
  for (const catalog of new Set(targets.map(({ base }) => base.catalog))) {
    const implementation = await connect(catalog);
    try {
      for (const [index, target] of targets.entries()) {
        if (target.base.catalog === catalog) answers[index] = await answerTo(implementation, target);
      }
    } finally {
      await implementation.close?.();
    }
  }
  return answers;
}
