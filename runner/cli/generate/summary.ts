import type { Format } from "../../../dsl/generate/index.js";
import type { Findings } from "../../search/search.js";
import { causeTitle } from "./test-text.js";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as `2 tests (1.0 text, 1.0 binary)`. The formats take turns, so a few documents reach only the first. */
export function amount(count: number, noun: string, formats: readonly Format[]): string {
  return `${counted(count, noun)} (${formats.slice(0, count).join(", ")})`;
}

export function outcomeLines(
  who: string,
  formats: readonly Format[],
  findings: Findings,
  count: number,
): string[] {
  const { documents, disagreements, faults, spared } = findings;
  const outcome =
    disagreements === 0
      ? "no disagreement"
      : `${counted(disagreements, "disagreement")}, ${counted(faults.length, "cause")}`;
  const lines = [`${who}: ${amount(documents, "document", formats)}, ${outcome}.`];
  if (spared > 0)
    lines.push(
      `Values like one that hangs or often crashes it were left out of ${counted(spared, "document")}.`,
    );
  if (findings.gaveUp)
    lines.push(
      `Stopped after ${documents} of ${count} documents, because it hung too often. There may be more causes.`,
    );
  return lines;
}

/** A document may have several faults. It counts for the first, so that the column adds up to the disagreements. */
export function faultTable({ faults, disagreements }: Findings): string[] {
  const row = (count: number, text: string): string => `${String(count).padStart(8)}  ${text}`;
  const seen = new Set<number>();
  const rows = faults.map((fault) => {
    const before = seen.size;
    for (const number of fault.documents) seen.add(number);
    const [own, shared] = [seen.size - before, fault.documents.size - (seen.size - before)];
    const also = shared > 0 ? ` (also in ${shared} counted above)` : "";
    return row(own, `${fault.disagreement.kind.padEnd(8)}  ${causeTitle(fault)}${also}`);
  });
  return seen.size < disagreements
    ? [...rows, row(disagreements - seen.size, "not traced to a cause")]
    : rows;
}
