import { isFailure } from "../../../../reports/index.js";
import { firstLeaf } from "../../../../reports/internal.js";
import { connectReference, runSuite } from "../../../index.js";
import { folderWith } from "../../../testing/scratch.js";

/** The reference with some methods or capabilities replaced. `fault` is given the sound one. */
export function faulty(fault?) {
  return (catalog) => {
    const reference = connectReference(catalog);
    const changes = fault?.(reference) ?? {};
    return {
      ...reference,
      name: "faulty",
      ...changes,
      capabilities: { ...reference.capabilities, ...changes.capabilities },
    };
  };
}

/** A suite with a valid vector for each text, and an invalid one for each that begins with `!`. */
export function suiteOf(...texts: (string | Uint8Array)[]): string {
  const files = texts.map((text, index) =>
    typeof text === "string" && text.startsWith("!")
      ? [`iontestdata/bad/${index}.ion`, text.slice(1)]
      : [`iontestdata/good/${index}.${typeof text === "string" ? "ion" : "10n"}`, text],
  );
  return folderWith(Object.fromEntries(files));
}

export async function deepRun(texts, fault?, options = {}) {
  const results = await runSuite({
    paths: [suiteOf(...texts)],
    implementation: faulty(fault),
    deep: true,
    maxSize: 0,
    ...options,
  });
  const { cases } = results.runs[0];
  const failures = cases.filter(isFailure);
  /** Each failure as its suffix, its effect and the code of its first violation. */
  const summary = failures.map(({ id, effect, checks }) =>
    [/\[.*\]$/.exec(id)?.[0] ?? id, effect, firstLeaf(checks.find(isFailure)!.violations)!.code].join(" "),
  );
  return { results, cases, failures, summary };
}
