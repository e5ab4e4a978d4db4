import { filesOf } from "../analysis/causes.js";
import { describeEffectChange, EFFECT_WORDS } from "../analysis/effects.js";
import { locationOf } from "../analysis/expectation.js";
import { faultsOf, sizeOfFault, type Fault } from "../analysis/faults.js";
import { writersFailures } from "../analysis/interop.js";
import { standingOf } from "../analysis/outcome.js";
import { groupBy } from "../common/group-by.js";
import { oneLine } from "../common/inert.js";
import { countOf, listSome } from "../common/wording.js";
import {
  detailOf,
  EFFECTS,
  isUnexpected,
  type CaseResult,
  type Results,
  type Run,
} from "../format/results.js";
import { failureLines } from "./failure.js";
import { indent, type Style } from "./lines.js";
import { section } from "./notes.js";

/** How many faults get an example, and how many at least a line. Several runs must share the screen. */
const ONE_RUN = { examples: 10, listed: 40 };
const SEVERAL_RUNS = { examples: 2, listed: 10 };
const EVERYTHING = { examples: Infinity, listed: Infinity };

/** The worst `count` faults, but with half the room shared out among the effects, so that none goes unseen. */
export function worstFaults(faults: readonly Fault[], count: number): Set<Fault> {
  const share = Math.floor(count / (2 * EFFECTS.length));
  const chosen = new Set(
    [...groupBy(faults, ({ effect }) => effect).values()].flatMap((alike) => alike.slice(0, share)),
  );
  for (const fault of faults) if (chosen.size < count) chosen.add(fault);
  return chosen;
}

/** Where a fault shows: its files and entry points. */
export function spreadLines(fault: Fault, { paint, maxWidth, verbose }: Style): string[] {
  const { cases, entryPoints } = fault;
  if (cases.length === 1) return [];
  return [
    `in ${oneLine(filesOf(fault), maxWidth * 2)}`,
    ...(entryPoints.length > 0
      ? [`through ${oneLine(listSome(entryPoints, verbose ? Infinity : 12), maxWidth * 4)}`]
      : []),
  ].map(paint.dim);
}

function faultLines(
  results: Results,
  runOf: (result: CaseResult) => Run,
  faults: Fault[],
  noun: string,
  style: Style,
): string[] {
  if (faults.length === 0) return [];
  const { paint, verbose, maxWidth } = style;
  const room = verbose ? EVERYTHING : results.runs.length > 1 ? SEVERAL_RUNS : ONE_RUN;
  const [examples, listed] = [worstFaults(faults, room.examples), worstFaults(faults, room.listed)];
  const casesIn = (members: readonly Fault[]): number =>
    members.reduce((sum, { cases }) => sum + cases.length, 0);
  let number = 0;
  const entry = (fault: Fault, index: number, members: Fault[]): string[] => {
    const { example, cases, entryPoints } = fault;
    const heading = `${paint.bold(`${++number}.`)} ${paint.red(sizeOfFault(fault))}: ${paint.bold(oneLine(fault.title, maxWidth))}`;
    if (examples.has(fault)) {
      const all = verbose ? [example, ...cases.filter((result) => result !== example)] : [example];
      const shown = all.flatMap((result) => ["", ...failureLines(results, runOf(result), result, style)]);
      return ["", heading, ...indent([...spreadLines(fault, style), ...shown], 3)];
    }
    const facts = [
      locationOf(example, detailOf(results, example)),
      example.rules?.[0],
      listSome(entryPoints, 2),
    ];
    const line = `${heading} ${paint.dim(`(${oneLine(facts.filter(Boolean).join("; "), maxWidth)})`)}`;
    return index === 0 || examples.has(members[index - 1] as Fault) ? ["", line] : [line];
  };
  const lines = [...groupBy(faults, ({ effect }) => effect)].flatMap(([effect, members]) => {
    const words = effect && EFFECT_WORDS[effect];
    const rest = members.filter((fault) => !listed.has(fault));
    return [
      "",
      words ? `${paint.bold(`${words.heading}:`)} ${words.meaning}` : paint.bold("Of unknown effect"),
      ...members.filter((fault) => listed.has(fault)).flatMap(entry),
      ...(rest.length > 0
        ? [paint.dim(`… ${countOf(rest.length, "more cause")}, with ${countOf(casesIn(rest), "case")}`)]
        : []),
    ];
  });
  const hint = !verbose && casesIn(faults) > examples.size ? paint.dim(" (--verbose shows every one)") : "";
  const title = `${countOf(casesIn(faults), noun)}, ${countOf(faults.length, "likely cause")}`;
  return ["", paint.bold(paint.red(title)) + hint, ...lines];
}

/** These fail a run although its baseline names them, which must not be lost among the examples. */
export function changedEffectNotes({ cases }: Run, style: Style): string[] {
  const changed = cases.filter((result) => result.baselineEffects?.length && isUnexpected(result));
  const heading = `${style.paint.red(countOf(changed.length, "failure has", "failures have"))} another effect than the baseline lists`;
  return section(
    heading,
    changed.map((result) => `${oneLine(result.id)}: ${describeEffectChange(result)}`),
    20,
    "line",
    style,
  );
}

/** The faults of a run. Those that do not fail the run are shown only when verbose. */
export function failureSections(results: Results, run: Run, style: Style): string[] {
  const lines = (noun: string, wanted: (result: CaseResult) => boolean): string[] =>
    faultLines(results, () => run, faultsOf(results, run.cases.filter(wanted)), noun, style);
  const excused = (style.verbose ? ["baselined", "unscored"] : []).flatMap((standing) =>
    lines(`${standing} failure`, (result) => standingOf(result) === standing),
  );
  return [...excused, ...lines("failure", (result) => isUnexpected(result) && result.blame !== "writer")];
}

/** The faults of writers that other implementations met, under each writer's name. */
export function writerSections(results: Results, style: Style): string[] {
  const failures = writersFailures(results.runs, isUnexpected);
  return [...groupBy(failures.keys(), ({ via }) => via?.from ?? "unnamed")].flatMap(([from, members]) => [
    "",
    style.paint.bold(`${oneLine(from, 200)}, as a writer`),
    ...faultLines(
      results,
      (result) => failures.get(result) as Run,
      faultsOf(results, members),
      "failure",
      style,
    ),
  ]);
}
