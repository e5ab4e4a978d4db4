import { samplePlans, spell } from "../../../dsl/generate/index.js";
import { shellQuote } from "../../../reports/internal.js";
import type { Selection } from "../options/select-implementations.js";
import { REFERENCE_NAME } from "../../implementations/reference/reference.js";
import { findDisagreements, type Outcome } from "./disagreements.js";
import { formatsOf, type GenerateOptions } from "./options.js";
import type { Write } from "./destination.js";
import { amount } from "./summary.js";
import { comment, testText } from "./test-text.js";

const CHUNK_SIZE = 1 << 16;

function heading(
  { seed, count, ionVersion, encoding }: GenerateOptions,
  selections: readonly Selection[],
): string {
  const words = [
    ...["ion-conformance", "generate", "--seed", String(seed), "--count", String(count)],
    ...(ionVersion ? ["--ion-version", ionVersion] : []),
    ...(encoding ? ["--encoding", encoding] : []),
    ...selections.flatMap(({ arguments: flags }) => (flags.length > 0 ? flags : ["--impl", REFERENCE_NAME])),
  ];
  return comment(`Made by: ${words.map(shellQuote).join(" ")}`);
}

async function writeDocuments(options: GenerateOptions, write: Write): Promise<Outcome> {
  const { seed, count } = options;
  const formats = formatsOf(options);
  let [text, number] = ["", 0];
  for (const plan of samplePlans(seed, count, { formats, symbolZero: true })) {
    text += `\n${testText(`seed ${seed}, document ${++number}`, spell(plan))}`;
    if (text.length < CHUNK_SIZE) continue;
    await write(text);
    text = "";
  }
  await write(text);
  return { summary: [`Wrote ${amount(count, "test", formats)}.`], agreed: true };
}

/** Writes a test file: of every document, or with implementations, of one document for each of their faults. */
export async function generate(
  options: GenerateOptions,
  selections: readonly Selection[],
  write: Write,
): Promise<Outcome> {
  await write(heading(options, selections));
  if (selections.length === 0) return writeDocuments(options, write);
  const takenNames = new Set<string>();
  const outcomes: Outcome[] = [];
  for (const { connect } of selections) {
    const { text, ...outcome } = await findDisagreements(connect, options, takenNames);
    await write(text);
    outcomes.push(outcome);
    if (outcome.isInterrupted) break;
  }
  return {
    summary: outcomes.flatMap(({ summary }) => summary),
    agreed: outcomes.every(({ agreed }) => agreed),
    isInterrupted: outcomes.some(({ isInterrupted }) => isInterrupted),
  };
}
