import { countOf, formatCount } from "../common/wording.js";
import type { CaseResult } from "../format/results.js";
import { isScored, plainCases } from "./score.js";

/** How one implementation did on the scored cases of one rule. */
export interface RuleStanding {
  pass: number;
  /** Errors too. */
  fail: number;
  skip: number;
}

/** By rule ID. Give it only a run's plain cases for what a plain run would find. */
export function ruleStandings(cases: Iterable<CaseResult>): Map<string, RuleStanding> {
  const standings = new Map<string, RuleStanding>();
  for (const result of cases) {
    // Interoperation has its matrix, and tests no rule of its own.
    if (!result.rules || !isScored(result) || result.kind === "interop") continue;
    const outcome = result.verdict === "pass" || result.verdict === "skip" ? result.verdict : "fail";
    // A failure breaks the first rule. The others are only exercised on the way, and it proves nothing of them.
    for (const id of outcome === "fail" ? result.rules.slice(0, 1) : result.rules) {
      let standing = standings.get(id);
      if (!standing) standings.set(id, (standing = { pass: 0, fail: 0, skip: 0 }));
      standing[outcome]++;
    }
  }
  return standings;
}

/** One failure breaks a rule, however many cases pass, so that near-duplicates inflate nothing. */
export function ruleVerdict(standing: RuleStanding | undefined): "kept" | "broken" | "untested" {
  return standing?.fail ? "broken" : standing?.pass ? "kept" : "untested";
}

export interface RulesKept {
  kept: number;
  tested: number;
  /** Rules whose every case was skipped. */
  untested: number;
}

export function rulesKept(standings: ReadonlyMap<string, RuleStanding>): RulesKept {
  const counts = { kept: 0, broken: 0, untested: 0 };
  for (const standing of standings.values()) counts[ruleVerdict(standing)]++;
  return { kept: counts.kept, tested: counts.kept + counts.broken, untested: counts.untested };
}

/** `180 of 210 tested (5 rules skipped)`. */
export function describeRulesKept({ kept, tested, untested }: RulesKept): string {
  const skipped = untested > 0 ? ` (${countOf(untested, "more rule")} skipped)` : "";
  return `${formatCount(kept)} of ${formatCount(tested)} tested${skipped}`;
}

/** The rules kept in a run's plain cases, and if it has derived ones, in all. Absent where no case tests a rule. */
export function rulesKeptBy(cases: readonly CaseResult[]): { plain?: RulesKept; deep?: RulesKept } {
  const plain = plainCases(cases);
  const keptIn = (members: readonly CaseResult[]): RulesKept | undefined => {
    const counts = rulesKept(ruleStandings(members));
    return counts.tested > 0 ? counts : undefined;
  };
  return { plain: keptIn(plain), deep: plain.length < cases.length ? keptIn(cases) : undefined };
}

/** A results file may come from anyone. Only a plain `https:` address is kept, with nothing that markup acts on. */
export function safeLink(link: string): string | undefined {
  if (link.length > 500 || !/^https:\/\/[a-z\d.-]+([/?#]|$)/i.test(link)) return undefined;
  try {
    return new URL(link).href.replace(
      /[^\w:/?#&=.%+~,;-]/g,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  } catch {
    return undefined;
  }
}
