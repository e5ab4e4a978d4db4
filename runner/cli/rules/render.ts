import {
  countOf,
  describeRulesKept,
  formatCount,
  indent,
  oneLine,
  type Palette,
  rulesKept,
  wrapped,
} from "../../../reports/internal.js";
import type { CoveredRule } from "./coverage.js";
import type { Keeper, RunStandings } from "./keepers.js";

export interface RuleRow extends CoveredRule {
  /** One for each run in the results. */
  readonly runs: readonly Keeper[];
}

const RULES_FORMAT = 1;
const BINDS = { readers: "readers", writers: "writers", both: "readers and writers" };
const MAX_ID_LENGTH = 400;

function testsOf({ cases, families, derived }: CoveredRule): string {
  const parts = [
    cases.length > 0 && countOf(cases.length, "case"),
    families.length > 0 &&
      `${formatCount(families.length)} size ${families.length === 1 ? "family" : "families"}`,
    derived && "a check of --deep",
  ];
  return parts.filter(Boolean).join(", ") || "no test";
}

function keeperLine({ implementation, verdict, pass, fail, skip }: Keeper, paint: Palette): string {
  const failures = `${formatCount(fail)} of ${countOf(pass + fail, "case")} failed`;
  const outcome = {
    kept: `${paint.green("keeps it")} (${countOf(pass, "case")})`,
    broken: `${paint.red("breaks it")} (${failures})`,
    differs: `${paint.yellow("differs, as it may")} (${failures})`,
    untested: paint.dim(skip > 0 ? `not tested (${countOf(skip, "case")} skipped)` : "not tested"),
  };
  return `${oneLine(implementation)}: ${outcome[verdict]}`;
}

function ruleLines(row: RuleRow, showsCases: boolean, paint: Palette): string[] {
  const ids = (list: readonly string[]): string[] =>
    showsCases ? indent(list.map((id) => oneLine(id, MAX_ID_LENGTH))) : [];
  const body = [
    ...wrapped(row.sentence),
    paint.cyan(row.link),
    ...(row.untested === undefined ? [] : wrapped(`Why no test: ${row.untested}`)),
    ...(row.runs.length === 0 ? ids([...row.cases, ...row.families]) : []),
    ...(row.untested === undefined ? row.runs : []).flatMap((run) => [
      keeperLine(run, paint),
      ...ids(run.failing),
    ]),
  ];
  const facts = `${row.level}; binds ${BINDS[row.binds]}; ${testsOf(row)}`;
  return [`${paint.bold(row.id)}  ${paint.dim(facts)}`, ...indent(body), ""];
}

export function summaryLine(rules: readonly CoveredRule[]): string {
  const count = (holds: (rule: CoveredRule) => boolean): string => formatCount(rules.filter(holds).length);
  const levels = ["required", "optional", "unsettled"].map(
    (name) => `${count(({ level }) => level === name)} ${name}`,
  );
  const excused = count(({ tested, untested }) => !tested && untested !== undefined);
  return `${countOf(rules.length, "rule")} (${levels.join(", ")}): ${count(({ tested }) => tested)} tested, ${excused} with a reason for no test`;
}

export function renderRulesText(
  rows: readonly RuleRow[],
  runs: readonly RunStandings[],
  showsCases: boolean,
  paint: Palette,
): string {
  const totals = runs.map(
    ({ label, standings }) => `${oneLine(label)}: rules kept: ${describeRulesKept(rulesKept(standings))}`,
  );
  return [...rows.flatMap((row) => ruleLines(row, showsCases, paint)), summaryLine(rows), ...totals, ""].join(
    "\n",
  );
}

export function renderRulesJson(rules: readonly RuleRow[]): string {
  return `${JSON.stringify({ format: RULES_FORMAT, rules }, undefined, 2)}\n`;
}
