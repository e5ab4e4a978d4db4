import { Catalog, type IonVersion } from "../../codec/index.js";
import type { Capabilities, Connect, Encoding } from "../implementation.js";
import { UsageError } from "../usage-error.js";
import type { Write } from "./output/destination.js";
import { ascii } from "./output/model-notation.js";
import { causeText, causeTitle, comment, testText } from "./output/test-text.js";
import { samplePlans } from "./plans/arbitrary-plans.js";
import { encodingOf, type Format, FORMATS, versionOf } from "./plans/format.js";
import { type Findings, search } from "./search/search.js";
import { spell } from "./spelling/spell.js";

export interface GenerateOptions {
  readonly seed: number;
  readonly count: number;
  readonly ionVersion?: IonVersion;
  readonly encoding?: Encoding;
}

const CHUNK_SIZE = 1 << 16;

function formatsOf({ ionVersion, encoding }: GenerateOptions): Format[] {
  return FORMATS.filter(
    (format) =>
      versionOf(format) === (ionVersion ?? versionOf(format)) &&
      encodingOf(format) === (encoding ?? encodingOf(format)),
  );
}

function offers({ ionVersions, encodings }: Capabilities, format: Format): boolean {
  return ionVersions.includes(versionOf(format)) && encodings.includes(encodingOf(format));
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function heading({ seed, count, ionVersion, encoding }: GenerateOptions): string {
  const filters =
    (ionVersion ? ` --ion-version ${ionVersion}` : "") + (encoding ? ` --encoding ${encoding}` : "");
  return comment(`Made by: ion-conformance generate --seed ${seed} --count ${count}${filters}`);
}

/** Writes every document as a test. Returns a summary. */
export async function writeDocuments(options: GenerateOptions, write: Write): Promise<string> {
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
  return `Wrote ${counted(count, "test")} (${formats.slice(0, count).join(", ")}).\n`;
}

function summaryLines(who: string, formats: readonly Format[], findings: Findings, count: number): string[] {
  const { documents, disagreements, causes, spared } = findings;
  const outcome =
    disagreements === 0
      ? "no disagreement"
      : `${counted(disagreements, "disagreement")}, ${counted(causes.length, "cause")}`;
  return [
    `${who}: ${counted(documents, "document")} (${formats.slice(0, documents).join(", ")}), ${outcome}.`,
    ...(spared > 0
      ? [`Values like one that hangs or often crashes it were left out of ${counted(spared, "document")}.`]
      : []),
    ...(findings.gaveUp
      ? [
          `Stopped after ${documents} of ${count} documents, because it hung too often. There may be more causes.`,
        ]
      : []),
  ];
}

/** Runs the documents on one implementation, and writes a test for each cause of disagreement. */
export async function writeDisagreements(
  connect: Connect,
  options: GenerateOptions,
  write: Write,
): Promise<{ summary: string; agreed: boolean }> {
  const implementation = await connect(new Catalog());
  try {
    const { name, version, capabilities } = implementation;
    const who = `${name} ${version}`.trim();
    const formats = formatsOf(options).filter((format) => offers(capabilities, format));
    if (formats.length === 0)
      throw new UsageError(`${ascii(who)} does not read Ion ${formatsOf(options).join(" or ")}`);
    const domain = { formats, symbolZero: capabilities.unknownSymbols !== "none" };
    const findings = await search(implementation, options.seed, options.count, domain);

    const lines = summaryLines(who, formats, findings, options.count);
    const causes = findings.causes.toSorted((left, right) => right.documents - left.documents);
    const tests = causes.map(
      (cause, index) => `\n${causeText(`${name} ${index + 1}, ${causeTitle(cause)}`, cause, who)}`,
    );
    await write(`\n${lines.map(comment).join("")}${tests.join("")}`);
    const list = causes.map(
      (cause) =>
        `${String(cause.documents).padStart(8)}  ${cause.disagreement.kind.padEnd(8)}  ${causeTitle(cause)}`,
    );
    return {
      summary: [...lines, ...list].map((line) => `${ascii(line)}\n`).join(""),
      agreed: findings.disagreements === 0,
    };
  } finally {
    await implementation.close?.();
  }
}
