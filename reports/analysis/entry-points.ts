import { groupBy } from "../common/group-by.js";
import type { CaseResult } from "../format/results.js";
import { isAttempted, scoreOf, type Score } from "./score.js";

type Routed = Pick<CaseResult, "kind" | "via" | "blame">;

/** The way into the library that a case takes, without how the input arrives. */
export function entryNameOf({ kind, via = {} }: Routed): string {
  const { reader, writer, tree, equality, from } = via;
  if (from !== undefined) return `writer ${writer ?? "plain"} of ${from}`;
  if (equality || kind === "equality") return tree === undefined ? "equality" : `equality of tree ${tree}`;
  if (writer !== undefined) return `writer ${writer}`;
  if (tree !== undefined) return `tree ${tree}`;
  if (reader !== undefined) return `reader ${reader}`;
  return kind === "write" ? "plain writer" : "plain reader";
}

/** In interoperation, the entry point of whichever library is at fault. */
function ownNameOf(result: Routed): string {
  if (result.kind !== "interop") return entryNameOf(result);
  return result.blame === "writer" ? `writer ${result.via?.writer}` : "plain reader";
}

function mannerOf({ kind, via, blame }: Routed): string {
  if (kind === "interop") return blame === "writer" ? "" : `given what ${via?.from} wrote`;
  const manners = [via?.chunks && "in chunks", via?.walk && "walked", via?.cut && "cut short"];
  return manners.filter(Boolean).join(" and ");
}

/** Each entry point once, with the manners that fail unless it fails on whole input too: `reader stream (in chunks)`. */
export function entryPointsOf(cases: readonly Routed[]): string[] {
  return Array.from(groupBy(cases, ownNameOf), ([name, members]) => {
    const manners = new Set(members.map(mannerOf));
    return manners.has("") ? name : `${name} (${[...manners].join("; ")})`;
  });
}

export function entryPointOf(result: Routed): string {
  if (result.kind === "interop" && result.blame !== "writer")
    return `plain reader, given the bytes of ${entryNameOf(result)}`;
  return entryPointsOf([result]).join();
}

export function describeBlame({ blame, via }: Pick<CaseResult, "blame" | "via">): string | undefined {
  if (blame === "writer")
    return `the writer, ${via?.from ?? "unnamed"}, since the reference does not get from it the values that it was given`;
  return blame && "the reader, since the reference reads these bytes rightly";
}

export const ENTRY_GROUPS = ["reader", "cut", "writer", "tree", "equality"] as const;
export type EntryGroup = (typeof ENTRY_GROUPS)[number];

export interface EntryScore {
  /** Such as `reader stream`, `cut documents` or `reader stream, Ion 1.1`. */
  label: string;
  group: EntryGroup;
  score: Score;
}

function groupOf({ kind, via }: Routed): EntryGroup {
  if (via?.cut) return "cut";
  if (via?.equality || kind === "equality") return "equality";
  return via?.writer !== undefined ? "writer" : via?.tree !== undefined ? "tree" : "reader";
}

/** The score that a case counts in. Plain cases, large documents and interoperation have their own. */
export function entryLabelOf(result: Routed & Pick<CaseResult, "size" | "ionVersion">): string | undefined {
  if (!result.via || result.size || result.kind === "interop") return undefined;
  const name = result.via.cut ? "cut documents" : entryNameOf(result);
  return result.ionVersion === "1.1" ? `${name}, Ion 1.1` : name;
}

/** A score for each reader, writer and tree, for cut documents and for equality. */
export function entryScores(cases: readonly CaseResult[]): EntryScore[] {
  const scores = [...groupBy(cases, entryLabelOf)].flatMap(([label, members]) => {
    const first = members[0] as CaseResult;
    const score = scoreOf(members);
    const isDraft = first.ionVersion === "1.1";
    return label === undefined || (isDraft && !isAttempted(score))
      ? []
      : [{ label, group: groupOf(first), score, isDraft }];
  });
  const rank = ({ group, isDraft }: (typeof scores)[number]): number =>
    ENTRY_GROUPS.indexOf(group) + (isDraft ? ENTRY_GROUPS.length : 0);
  // By name, since the order in which they are first met depends on the shard and the filter.
  return scores
    .sort((left, right) => rank(left) - rank(right) || (left.label < right.label ? -1 : 1))
    .map(({ label, group, score }) => ({ label, group, score }));
}
