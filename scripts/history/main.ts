// npm run history -- [LIBRARY...]
import { type CaseResult, detailOf, isFailure, type Results } from "../../reports/index.js";
import { oneLine } from "../../reports/internal.js";
import type { Connect } from "../../runner/implementations/interface/implementation.js";
import { connectLibrary } from "../../runner/implementations/libraries/connect-library.js";
import { runSuite } from "../../runner/run/run-suite.js";
import { UsageError } from "../../runner/system/usage-error.js";
import { runScript } from "../run-script.js";
import { SHIPPED_BUGS, type ShippedBug } from "./bugs.js";

const libraryOf = ({ faulty }: ShippedBug): string => faulty.split("@")[0]!;

function connect(spec: string): Promise<Connect> | undefined {
  return spec === "reference" ? undefined : connectLibrary(spec, { warn() {} });
}

function evidenceOf(results: Results, result: CaseResult): string {
  const { input, document = 0, request } = result.checks.find(isFailure)!;
  const { text, hex } = input ?? detailOf(results, result)?.documents[document] ?? {};
  const parts = [result.size?.recipe ?? text ?? hex, request, result.reason];
  return parts.flatMap((part) => (part ? oneLine(part.trim(), 200) : [])).join("  →  ");
}

/** The case that shows the bug most briefly, of those that fail on the faulty release and pass on the fixed one. */
async function tellingCase(
  { effect, filter, symptom }: ShippedBug,
  faulty: Connect | undefined,
  fixed: Connect | undefined,
): Promise<{ id: string; evidence: string } | undefined> {
  const before = await runSuite({ implementation: faulty, deep: true, filter: [filter] });
  const suspects = before.runs[0]!.cases.filter((result) => result.effect === effect && !result.unscored)
    .map((result) => ({ id: result.id, base: result.base, evidence: evidenceOf(before, result) }))
    .filter(({ evidence }) => symptom.test(evidence))
    .sort((left, right) => left.evidence.length - right.evidence.length);
  if (suspects.length === 0) return undefined;
  // The reference names its entry points otherwise, so it gets all that is derived from the same base.
  const isLike = ({ id, base }: { id: string; base?: string }): string => (fixed ? id : `${base ?? id}*`);
  const after = await runSuite({ implementation: fixed, deep: true, filter: suspects.map(isLike) });
  return suspects.find(({ id, base }) => {
    const alike = after.runs[0]!.cases.filter((result) => (fixed ? result.id === id : result.base === base));
    return alike.some(({ verdict }) => verdict === "pass") && !alike.some(isFailure);
  });
}

async function report(bug: ShippedBug): Promise<"caught" | "missed" | "not installed"> {
  const heading = `${bug.what} (${bug.faulty} against ${bug.fixed})`;
  let releases: [Connect | undefined, Connect | undefined];
  try {
    releases = [await connect(bug.faulty), await connect(bug.fixed)];
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.log(`NOT INSTALLED  ${heading}\n    ${oneLine(error.message, 300)}`);
    return "not installed";
  }
  const found = await tellingCase(bug, ...releases);
  console.log(found ? `CAUGHT  ${heading}\n    ${found.id}\n    ${found.evidence}` : `MISSED  ${heading}`);
  return found ? "caught" : "missed";
}

await runScript(async (libraries) => {
  const known = [...new Set(SHIPPED_BUGS.map(libraryOf))];
  const unknown = libraries.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`${JSON.stringify(unknown)} has no history; choose from ${known.join(", ")}`);
  const counts = { caught: 0, missed: 0, "not installed": 0 };
  for (const bug of SHIPPED_BUGS)
    if (libraries.length === 0 || libraries.includes(libraryOf(bug))) counts[await report(bug)]++;
  console.log(
    `\n${Object.entries(counts)
      .map(([outcome, count]) => `${count} ${outcome}`)
      .join(", ")}`,
  );
  return counts.missed === 0 && counts.caught > 0;
});
