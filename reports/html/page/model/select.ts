import { entryLabelOf, entryNameOf } from "../../../analysis/entry-points.js";
import { isDerived, type Verdict } from "../../../format/results.js";
import type { Answer, PackedFault } from "../../packed.js";
import type { Case, Column, Report } from "./report.js";
import { isRouted, type Route } from "./route.js";

const WORST_FIRST = ["error", "fail", "pass", "skip"] as const;

function hasEncoding({ detail, answers }: Case, wanted: string): boolean {
  const inEncoding = ({ encoding }: { encoding: string }): boolean => encoding === wanted;
  const checked = answers.filter((answer) => answer?.checks.length);
  // A write case counts under what was written, so the documents decide only when nothing ran.
  if (checked.length === 0) return detail?.documents.some(inEncoding) ?? false;
  return checked.some((answer) => answer?.checks.some(inEncoding));
}

/** The verdict of a case, or with an encoding, of its checks in that encoding alone. */
export function verdictIn(answer: Answer, encoding: string | undefined): Verdict {
  if (!encoding || answer.verdict === "erratum") return answer.verdict;
  if (answer.checks.length === 0) return answer.verdict;
  const verdicts = answer.checks.filter((check) => check.encoding === encoding).map(({ verdict }) => verdict);
  return WORST_FIRST.find((verdict) => verdicts.includes(verdict)) ?? "skip";
}

export function chosenColumn({ columns }: Report, { impl }: Route): Column | undefined {
  return impl ? columns.find(({ label }) => isRouted(impl, label)) : undefined;
}

export function chosenFault(report: Report, route: Route): PackedFault | undefined {
  return route.cause ? chosenColumn(report, route)?.faults[Number(route.cause) - 1] : undefined;
}

/** The kinds that the matrix links to hold just the cases of its scores. */
function hasKind(item: Case, kind: string): boolean {
  if (isDerived(item)) return kind === "derived";
  if (kind !== "read" && kind !== "inherited") return item.kind === kind;
  return item.kind !== "write" && Boolean(item.inherited) === (kind === "inherited");
}

/** A failure breaks only the first of its rules. */
function hasRule({ rules = [] }: Case, { rule = "", verdict }: Route): boolean {
  return (verdict === "failing" ? rules.slice(0, 1) : rules).some((id) => isRouted(rule, id));
}

const textCache = new WeakMap<Case, string>();

function searchText(item: Case): string {
  let text = textCache.get(item);
  if (text === undefined) {
    const { id, detail, answers } = item;
    const documents = detail?.documents.map((document) => document.text ?? document.hex) ?? [];
    const reasons = new Set(answers.flatMap((answer) => [answer?.reason, answer?.knownCause]));
    text = [id, item.rules?.join(" "), detail?.source, detail?.expectation, ...documents, ...reasons]
      .join("\n")
      .toLowerCase();
    textCache.set(item, text);
  }
  return text;
}

/** Words, and phrases in double quotes. */
function searchTerms(query: string): string[] {
  return Array.from(query.toLowerCase().matchAll(/"([^"]+)"|\S+/g), ([word, phrase]) => phrase ?? word);
}

function matchesResults(
  item: Case,
  column: Column | undefined,
  { verdict, disagree, encoding }: Route,
): boolean {
  const verdicts = item.answers.map((answer) => answer && verdictIn(answer, encoding));
  const failing = (found: Verdict | undefined): boolean => found === "fail" || found === "error";
  // A skip is no opinion, so it disagrees with nothing.
  if (disagree && !(verdicts.includes("pass") && verdicts.some(failing))) return false;
  const judged = column ? [verdicts[column.index]] : verdicts;
  return !verdict || judged.some((found) => (verdict === "failing" ? failing(found) : found === verdict));
}

/** The cases that a route's place and filters leave, in suite order. */
export function selectCases(report: Report, route: Route): Case[] {
  const { area, file, test, version, kind, encoding, erratum, verdict, disagree, entry, blame } = route;
  const column = chosenColumn(report, route);
  const terms = searchTerms(route.q ?? "");
  const inFault = route.cause && new Set(chosenFault(report, route)?.cases);
  const judged = (item: Case): Case["answers"] => (column ? [item.answers[column.index]] : item.answers);
  return report.cases.filter(
    (item, index) =>
      (!area || isRouted(area, item.area)) &&
      (!file || isRouted(file, item.file)) &&
      (!test || isRouted(test, item.test)) &&
      (!version || judged(item).some((answer) => answer?.ionVersion === version)) &&
      (!kind || hasKind(item, kind)) &&
      (!column || item.answers[column.index]) &&
      (!inFault || inFault.has(index)) &&
      (!route.rule || hasRule(item, route)) &&
      (!entry || isRouted(entry, item.kind === "interop" ? entryNameOf(item) : (entryLabelOf(item) ?? ""))) &&
      (!blame || judged(item).some((answer) => answer && (answer.blame ?? "reader") === blame)) &&
      (!encoding || hasEncoding(item, encoding)) &&
      (!erratum || item.answers.some((answer) => answer?.erratum && isRouted(erratum, answer.erratum))) &&
      (!(verdict ?? disagree) || matchesResults(item, column, route)) &&
      terms.every((term) => searchText(item).includes(term)),
  );
}
