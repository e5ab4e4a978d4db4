import { join, parse } from "node:path";
import { digest } from "../../../dsl/index.js";
import { writeAtomically } from "../../system/files.js";
import type { Encoding } from "../../implementations/interface/implementation.js";
import type { Case } from "../../suite/cases/case.js";
import { isLarge } from "../../suite/derived/large-cases.js";
import { specimensOf } from "../../suite/derived/own-values.js";
import type { CaseAnswer } from "./answers.js";

const MINOR_VERSION_OFFSET = 2;

/** Names come from test files and adapters, and must not lead out of the folder. */
function fileSafe(text: string): string {
  return text.replace(/[^\w-]+/g, "_").slice(0, 60);
}

function extensionOf(encoding: Encoding, bytes: Uint8Array): string {
  if (encoding === "text") return "ion";
  return bytes[0] === 0xe0 && bytes[MINOR_VERSION_OFFSET] === 1 ? "11n" : "10n";
}

/** Saves a case's documents byte for byte, and what each implementation wrote. Gives the paths. */
export function saveDocuments(folder: string, testCase: Case, answers: readonly CaseAnswer[]): string[] {
  const stem = `${fileSafe(isLarge(testCase) ? testCase.id : parse(testCase.file).name)}-${digest(testCase.id).slice(0, 8)}`;
  const specimens = specimensOf(testCase.subject);
  const outputs = answers.flatMap(({ name, version, checks }) =>
    checks.flatMap(({ encoding, output, document = 0 }) => {
      const label = `${stem}.${fileSafe(`${name}-${version}`)}.from-${specimens[document]?.encoding}`;
      return output ? [{ label, encoding, bytes: output }] : [];
    }),
  );
  const inputs = specimens.map(({ encoding, bytes }) => ({ label: stem, encoding, bytes }));
  const smallest = [...new Set(answers.map(({ result }) => result.size?.smallestFailing))].flatMap((size) => {
    if (!isLarge(testCase) || size === undefined || size === testCase.size) return [];
    return [
      {
        label: `${stem}.smallest-${size}`,
        encoding: testCase.family.encoding,
        bytes: testCase.family.build(size).bytes,
      },
    ];
  });
  return [...inputs, ...smallest, ...outputs].map(({ label, encoding, bytes }) => {
    const path = join(folder, `${label}.${extensionOf(encoding, bytes)}`);
    writeAtomically(path, bytes);
    return path;
  });
}
