import { groupBy } from "../common/group-by.js";
import { countOf, formatCount } from "../common/wording.js";
import { isFailure, type CaseResult, type Effect, type SizeRecord } from "../format/results.js";
import { effectOf, severityOf } from "./effects.js";
import { entryPointsOf } from "./entry-points.js";
import { isScored } from "./score.js";

/** How an implementation did on documents that differ only in size. */
export interface Family {
  name: string;
  unit: string;
  /** The largest size that passed, below any that failed. */
  held?: number;
  /** What happened at the smallest size that failed. */
  next?: {
    size: number;
    id: string;
    effect?: Effect;
    reason: string;
    /** Every entry point that fails at some size. */
    entryPoints: string[];
    /** A larger size passes through every entry point, so this is a fault at a threshold and no limit. */
    recovers: boolean;
  };
}

type Sized = CaseResult & { size: SizeRecord };

const failingSize = ({ size }: Sized): number => size.smallestFailing ?? size.size;

function familyOf(name: string, members: Sized[]): Family {
  const failures = members.filter(isFailure);
  let first: Sized | undefined;
  for (const failure of failures) {
    const order = first
      ? failingSize(failure) - failingSize(first) ||
        severityOf(effectOf(failure)) - severityOf(effectOf(first))
      : -1;
    if (order < 0) first = failure;
  }
  const limit = first ? failingSize(first) : Infinity;
  const passed = members.filter(({ verdict }) => verdict === "pass").map(({ size }) => size.size);
  const held = [...passed, first?.size.largestPassing ?? -1].reduce(
    (most, size) => (size < limit ? Math.max(most, size) : most),
    -1,
  );
  const failed = new Set(failures.map(({ size }) => size.size));
  return {
    name,
    unit: (members[0] as Sized).size.unit,
    ...(held >= 0 && { held }),
    ...(first && {
      next: {
        size: limit,
        id: first.id,
        effect: effectOf(first),
        reason: first.knownCause ?? first.reason ?? first.verdict,
        entryPoints: entryPointsOf(failures),
        recovers: passed.some((size) => size > limit && !failed.has(size)),
      },
    }),
  };
}

/** The cases about large documents. What other libraries' writers made of them is interoperation. */
export function sizeCases(cases: readonly CaseResult[]): Sized[] {
  return cases.filter((result): result is Sized => result.size !== undefined && result.kind !== "interop");
}

/** Each family of which the implementation tried some size. A cut document says nothing of what it holds. */
export function familiesOf(cases: readonly CaseResult[]): Family[] {
  // Edits are drawn at random, so one that fails on small values too would pass for a limit wherever it was first drawn.
  const smallEdits = new Set(
    cases
      .filter((result) => result.kind === "edit" && !result.size && isFailure(result))
      .map(({ reason }) => reason),
  );
  const isAboutSize = ({ via, kind, reason }: CaseResult): boolean =>
    !via?.cut && !(kind === "edit" && smallEdits.has(reason));
  const judged = sizeCases(cases).filter(
    (result) => isScored(result) && result.verdict !== "skip" && isAboutSize(result),
  );
  return Array.from(
    groupBy(judged, ({ size }) => size.family),
    ([name, members]) => familyOf(name, members),
  );
}

/** What a family varies, which is the first part of its name. */
export function topicOf({ name }: Pick<Family, "name">): string {
  return name.split("/")[0] ?? "";
}

/** Those that fail: first where larger sizes fail too, as at a limit; last where even the smallest does. */
export function failingFamilies(families: readonly Family[]): (Family & Required<Pick<Family, "next">>)[] {
  const rank = ({ held, next }: Family): number => (held === undefined ? 2 : 0) + Number(next?.recovers);
  return families
    .filter((family): family is Family & Required<Pick<Family, "next">> => family.next !== undefined)
    .sort((left, right) => rank(left) - rank(right));
}

/** `1 byte`, `2 bytes between cuts`. */
export function amountOf(size: number, unit: string): string {
  return countOf(size, unit.replace(/s\b/, ""), unit);
}

/** `holds 127, then wrong-value at 128 bytes`. */
export function describeFamily({ unit, held, next }: Family): string {
  if (!next) return `holds ${amountOf(held ?? 0, unit)}`;
  const failure = `${next.effect ?? "fails"} at ${amountOf(next.size, unit)}${next.recovers ? ", though a larger size passes" : ""}`;
  return held === undefined ? failure : `holds ${formatCount(held)}, then ${failure}`;
}

/** The size that a failure's checks are about, and how its document is made. */
export function describeSize({
  size,
  unit,
  recipe,
  smallestFailing = size,
  largestPassing,
}: SizeRecord): string {
  const cut = smallestFailing < size ? `, cut down from ${formatCount(size)}` : "";
  const passes = largestPassing === undefined ? "" : `; ${formatCount(largestPassing)} passes`;
  return `${amountOf(smallestFailing, unit)}${cut}${passes}. Recipe${cut && ` at ${formatCount(size)}`}: ${recipe}`;
}
