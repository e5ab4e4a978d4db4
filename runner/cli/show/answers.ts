import type { Value } from "../../../codec/index.js";
import type { CaseResult, CheckResult } from "../../../reports/index.js";
import { Specimen } from "../../suite/cases/specimen.js";
import type { Connect, Implementation } from "../../implementations/interface/implementation.js";
import { judgeCase } from "../../evaluate/judge-case.js";
import type { Case } from "../../suite/cases/case.js";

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
}

export function specimensOf({ subject }: Case): Specimen[] {
  return subject.documents().filter((document) => document instanceof Specimen);
}

/** Listens in on the judge, so that the answer shown is the very one that was judged. */
async function answerTo(inner: Implementation, testCase: Case): Promise<CaseAnswer> {
  const { name, version, capabilities } = inner;
  const read = new Map<Uint8Array, readonly Value[]>();
  const written = { text: new Map<Uint8Array, Uint8Array>(), binary: new Map<Uint8Array, Uint8Array>() };
  const overheard: Implementation = {
    name,
    version,
    capabilities,
    async read(document) {
      const answer = await inner.read(document);
      if (answer.status === "ok") read.set(document, answer.values);
      return answer;
    },
    rewrite:
      inner.rewrite &&
      (async (document, encoding) => {
        const answer = await inner.rewrite!(document, encoding);
        if (answer.status === "ok") written[encoding].set(document, answer.document);
        return answer;
      }),
    compare: inner.compare?.bind(inner),
  };
  // An erratum's case is judged as written, since whoever shows it wants to see it go wrong.
  const result = await judgeCase(overheard, { ...testCase, erratum: undefined });
  const specimens = specimensOf(testCase);
  const checks = result.checks.map((check): AnsweredCheck => {
    const bytes = specimens[check.document ?? -1]?.bytes;
    if (bytes === undefined) return check;
    return testCase.kind === "write"
      ? { ...check, output: written[check.encoding].get(bytes) }
      : { ...check, values: read.get(bytes) };
  });
  return { name, version, result, checks };
}

/** One implementation's answer to each case, in their order. It is started once for each catalog. */
export async function collectAnswers(cases: readonly Case[], connect: Connect): Promise<CaseAnswer[]> {
  const answers: CaseAnswer[] = [];
  for (const catalog of new Set(cases.map((testCase) => testCase.catalog))) {
    const implementation = await connect(catalog);
    try {
      for (const [index, testCase] of cases.entries()) {
        if (testCase.catalog === catalog) answers[index] = await answerTo(implementation, testCase);
      }
    } finally {
      await implementation.close?.();
    }
  }
  return answers;
}
