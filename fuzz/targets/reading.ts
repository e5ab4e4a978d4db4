import { IonError, load, type ReadOptions, type Value } from "../../codec/index.js";
import { damagedDocument, macroDocument } from "../inputs/documents.js";
import { SUITE_CATALOG } from "../inputs/suite.js";
import { attempt, ensure, type Target } from "../target.js";

/** Small budgets for macros keep each input quick, and put the refusals within reach. */
export const READ_OPTIONS: ReadOptions = {
  catalog: SUITE_CATALOG,
  limits: { maxExpansionSteps: 5000, maxExpansionSize: 20_000, maxDigits: 2000 },
};

export function tryLoad(input: Uint8Array): Value[] | IonError {
  return attempt(IonError, () => load(input, READ_OPTIONS));
}

function check(input: Uint8Array): boolean {
  const result = tryLoad(input);
  if (!(result instanceof IonError)) return true;
  const offset = result.position?.offset ?? -1;
  // Offsets in UTF-16 count the bytes of its UTF-8 form, which may be half as many again.
  ensure(
    offset >= 0 && offset <= input.length * 1.5 + 1,
    `the error has no place in the input: ${result.message}`,
  );
  ensure(!/^(wrong-|unwritable)/.test(result.code), `bad data was taken for misuse: ${result.message}`);
  return false;
}

export const READING_TARGETS: readonly Target[] = [
  { name: "text-1.0", input: (random) => damagedDocument(random, false, "1.0"), check },
  { name: "binary-1.0", input: (random) => damagedDocument(random, true, "1.0"), check },
  { name: "text-1.1", input: (random) => damagedDocument(random, false, "1.1"), check },
  { name: "binary-1.1", input: (random) => damagedDocument(random, true, "1.1"), check },
  { name: "tdl", input: macroDocument, check },
];
