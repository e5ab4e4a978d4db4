import { FORMATS, isTwist } from "../../dsl/generate/index.js";
import type { Cause } from "./causes.js";
import { bySize } from "./size.js";
import { type Features, isType, matches, patternOf } from "./specimen.js";

/** A cause, and the others that look like the same fault in another place. */
export interface Fault extends Cause {
  readonly variants: Cause[];
}

/** What a document needs merely to use a symbol table. */
const INCIDENTAL = new Set(["new symbol table", "local symbols", "symbol ID", "second value"]);

function familyOf(feature: string): string {
  if (/^padded |padding$/.test(feature)) return "padding";
  return feature === "trailing NOP" ? "NOP" : feature;
}

function essence({ specimen }: Cause): string[] {
  return [...patternOf(specimen)].filter((feature) => !INCIDENTAL.has(feature));
}

/** What is odd about a cause's document, whatever the type of its value. */
function oddities(cause: Cause): Features {
  return new Set(
    essence(cause)
      .filter((feature) => !isType(feature))
      .map(familyOf),
  );
}

function sameAnswer({ disagreement: left }: Cause, { disagreement: right }: Cause): boolean {
  return left.kind === right.kind && left.symptom === right.symptom;
}

function spellingOf(cause: Cause): string[] {
  return essence(cause).filter((feature) => cause.specimen.spellings.has(feature));
}

/** The library says the same thing about the same oddity, whatever the type. A misreading says too little. */
function repeatsMessage(general: Cause, special: Cause): boolean {
  if (general.disagreement.kind === "misread" || !sameAnswer(general, special)) return false;
  return oddities(general).size > 0 && matches(oddities(special), oddities(general));
}

/** A spelling that fails around a plain `null` fails around other values too, though with other symptoms. */
function repeatsSpelling(general: Cause, special: Cause): boolean {
  // A crash or hang is worse than its cause, and keeps a test of its own.
  if (["crashed", "hung"].includes(special.disagreement.kind)) return false;
  const spelling = spellingOf(general);
  return (
    general.formats.has(special.specimen.plan.format) &&
    essence(general).some(isTwist) &&
    spelling.length === essence(general).length &&
    spelling.length === spellingOf(special).length &&
    matches(special.specimen.features, new Set(spelling))
  );
}

function mostGeneralFirst(left: Cause, right: Cause): number {
  return (
    oddities(left).size - oddities(right).size ||
    essence(left).length - essence(right).length ||
    bySize(left.specimen, right.specimen)
  );
}

function faultOf(general: Cause, group: readonly Cause[]): Fault {
  const shortestFirst = group.toSorted(
    (left, right) => left.specimen.bytes.length - right.specimen.bytes.length,
  );
  const shown = shortestFirst.find((cause) => sameAnswer(cause, general))!;
  return {
    ...shown,
    variants: shortestFirst.filter((cause) => cause !== shown),
    formats: new Set(FORMATS.filter((format) => group.some(({ formats }) => formats.has(format)))),
    documents: new Set(group.flatMap(({ documents }) => [...documents])),
  };
}

/** Joins the causes that shrinking could not turn into one another. The commonest faults come first. */
export function mergeCauses(causes: readonly Cause[]): Fault[] {
  const groups = new Map<Cause, Cause[]>();
  for (const cause of causes.toSorted(mostGeneralFirst)) {
    const general =
      [...groups.keys()].find((known) => repeatsMessage(known, cause) || repeatsSpelling(known, cause)) ??
      cause;
    groups.set(general, [...(groups.get(general) ?? []), cause]);
  }
  return [...groups]
    .map(([general, group]) => faultOf(general, group))
    .sort((left, right) => right.documents.size - left.documents.size);
}
