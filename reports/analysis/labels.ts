import { groupBy } from "../common/group-by.js";
import type { Run } from "../format/results.js";

/** A distinct label for each run: its name and version, numbered where two runs share both. */
export function runLabels(runs: readonly Pick<Run, "implementation" | "shard">[]): string[] {
  const labels = runs.map(({ implementation: { name, version }, shard }) =>
    [name, version, shard && `(shard ${shard})`].filter(Boolean).join(" "),
  );
  return numberRepeats(labels);
}

/** Turns `a, b, a` into `a (1), b, a (2)`. */
export function numberRepeats(labels: readonly string[]): string[] {
  const numbered = [...labels];
  for (const [label, indexes] of groupBy(labels.keys(), (index) => labels[index])) {
    if (indexes.length > 1)
      indexes.forEach((index, repeat) => (numbered[index] = `${label} (${repeat + 1})`));
  }
  return numbered;
}
