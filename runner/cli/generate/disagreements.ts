import { Catalog } from "../../../codec/index.js";
import { encodingOf, type Format, versionOf } from "../../../dsl/generate/index.js";
import type {
  Awaitable,
  Capabilities,
  Connect,
  Implementation,
} from "../../implementations/interface/implementation.js";
import { UsageError } from "../../system/usage-error.js";
import { interruptibly } from "../interruption/supervised.js";
import { formatsOf, type GenerateOptions } from "./options.js";
import { ascii } from "./model-notation.js";
import { faultTable, outcomeLines } from "./summary.js";
import { causeTitle, comment, faultText } from "./test-text.js";
import type { Fault } from "../../search/merge.js";
import { search } from "../../search/search.js";

export interface Outcome {
  /** Lines for the terminal. */
  readonly summary: readonly string[];
  readonly agreed: boolean;
  readonly isInterrupted?: boolean;
}

/** The name of a command is its whole command line. */
const MAX_SUBJECT = 40;
const VERBS = { misread: "misreads", rejected: "rejects", crashed: "crashes on", hung: "hangs on" } as const;

function offers({ ionVersions, encodings }: Capabilities, format: Format): boolean {
  return ionVersions.includes(versionOf(format)) && encodings.includes(encodingOf(format));
}

/** A name says what is wrong, not where it ranks. Only a repeat gets a number. */
function uniqueName(who: string, fault: Fault, taken: Set<string>): string {
  const subject = who.length > MAX_SUBJECT ? "the implementation" : who;
  const stem = `${subject} ${VERBS[fault.disagreement.kind]} ${causeTitle(fault)}`;
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`;
  taken.add(name);
  return name;
}

/** Answers nothing after the signal: what is left of the search would take a closed implementation for a crashing one. */
function silencedBy(signal: AbortSignal, implementation: Implementation): Implementation {
  const unlessStopped = async <Answer>(pending: Awaitable<Answer>): Promise<Answer> => {
    const answer = await pending;
    return signal.aborted ? new Promise(() => {}) : answer;
  };
  return {
    ...implementation,
    read: (document) => unlessStopped(implementation.read(document)),
    readVia:
      implementation.readVia && ((document, plan) => unlessStopped(implementation.readVia!(document, plan))),
  };
}

/** Runs the documents on one implementation. The text has a test for each cause of disagreement. */
export async function findDisagreements(
  connect: Connect,
  options: GenerateOptions,
  takenNames: Set<string>,
): Promise<Outcome & { readonly text: string }> {
  const implementation = await connect(new Catalog());
  try {
    const { name, version, capabilities } = implementation;
    const who = `${name} ${version}`.trim();
    const formats = formatsOf(options).filter((format) => offers(capabilities, format));
    if (formats.length === 0)
      throw new UsageError(`${ascii(who)} does not read Ion ${formatsOf(options).join(" or ")}`);
    const domain = { formats, symbolZero: capabilities.unknownSymbols !== "none" };
    const { findings, isInterrupted } = await interruptibly(async (signal) => {
      const found = await search(
        silencedBy(signal, implementation),
        options.seed,
        options.count,
        domain,
        signal,
      );
      return { findings: found, isInterrupted: signal.aborted };
    });
    const lines = outcomeLines(who, formats, findings, options.count);
    if (isInterrupted)
      lines.push(
        `Interrupted after ${findings.documents} of ${options.count} documents. There may be more causes.`,
      );
    const tests = findings.faults.map((fault) => faultText(uniqueName(who, fault, takenNames), fault));
    return {
      text: ["", lines.map(comment).join(""), ...tests].join("\n"),
      summary: [...lines, ...faultTable(findings)].map(ascii),
      agreed: findings.disagreements === 0,
      isInterrupted,
    };
  } finally {
    await implementation.close?.();
  }
}
