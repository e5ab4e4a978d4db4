import { SIZE_FAMILIES } from "../../../dsl/generate/sizes/index.js";
import { suggest } from "../../../dsl/internal.js";
import { COLORS, describeGaps, oneLine, PLAIN } from "../../../reports/internal.js";
import { idMatcher } from "../../suite/id-pattern.js";
import { loadSuite } from "../../suite/load-suite.js";
import { type Rule, ruleIndex } from "../../suite/rules/rule-index.js";
import { UsageError } from "../../system/usage-error.js";
import { EXIT } from "../options/command.js";
import { problemLines } from "../output/problem-lines.js";
import { printUntrusted, readMergedResults, wantsColor } from "../output/report-files.js";
import { coverageOf, type CoveredRule, gapOf } from "./coverage.js";
import { type RunStandings, standingsOf } from "./keepers.js";
import { renderRulesJson, renderRulesText, summaryLine } from "./render.js";

export interface RulesArguments {
  results?: string[];
  rule?: string[];
  suite?: string[];
  broken: boolean;
  cases: boolean;
  json: boolean;
  check: boolean;
}

function chosenRules(globs: readonly string[] = ["*"]): Rule[] {
  const all = [...ruleIndex().values()];
  const chosen = new Set(
    globs.flatMap((glob) => {
      const matches = idMatcher(glob);
      const found = all.filter(({ id }) => matches(id));
      if (found.length > 0) return found;
      const meant = suggest(glob, [...ruleIndex().keys()]);
      const hint = meant ? `did you mean ${meant}?` : "to match a part, put * on both sides";
      throw new UsageError(`no rule matches ${JSON.stringify(glob)}; ${hint}`);
    }),
  );
  return all.filter((rule) => chosen.has(rule));
}

async function runsIn(patterns: readonly string[]): Promise<RunStandings[]> {
  if (patterns.length === 0) return [];
  const results = await readMergedResults(patterns);
  const runs = standingsOf(results);
  const unlabelled = runs.filter(({ standings }) => standings.size === 0);
  const warnings = [
    ...describeGaps(results),
    ...unlabelled.map(
      ({ label }) =>
        `no scored case of ${oneLine(label)} names a rule; an older release may have made the run`,
    ),
  ];
  for (const warning of warnings) process.stderr.write(`warning: ${warning}\n`);
  return runs;
}

function check(covered: readonly CoveredRule[]): number {
  const gaps = covered.flatMap((rule) => {
    const gap = gapOf(rule);
    return gap === undefined ? [] : `${rule.id} ${gap}\n`;
  });
  process.stdout.write(`${gaps.join("")}${summaryLine(covered)}\n`);
  return gaps.length > 0 ? EXIT.failed : EXIT.ok;
}

export async function rules(args: RulesArguments): Promise<number> {
  const { results = [] } = args;
  if (args.broken && results.length === 0) throw new UsageError("--broken needs a results file");
  if (args.check && (results.length > 0 || args.json || args.cases))
    throw new UsageError("--check is about the suite: it takes no results, --json or --cases");
  const chosen = chosenRules(args.rule);
  const runs = await runsIn(results);
  const { cases, problems } = await loadSuite({ paths: args.suite });
  process.stderr.write(problemLines(problems));
  const covered = coverageOf(chosen, cases, SIZE_FAMILIES);
  const status = args.check ? check(covered) : EXIT.ok;
  if (!args.check) {
    const rows = covered
      .map((rule) => ({ ...rule, runs: runs.map((run) => run.keeperOf(rule.id, rule.level !== "required")) }))
      .filter((row) => !args.broken || row.runs.some(({ verdict }) => verdict === "broken"));
    if (args.json) process.stdout.write(renderRulesJson(rows));
    else printUntrusted(renderRulesText(rows, runs, args.cases, wantsColor() ? COLORS : PLAIN));
  }
  return problems.length > 0 ? EXIT.broken : status;
}
