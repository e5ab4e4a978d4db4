import { readFileSync } from "node:fs";
import type { RuleRecord } from "../../../reports/index.js";
import { packagePath } from "../../system/package-root.js";

export interface Rule extends RuleRecord {
  readonly id: string;
  /** Why no case can test it. */
  readonly untested?: string;
}

type RuleEntry = Omit<Rule, "id" | "link"> & { readonly section: string };

const SITE = "https://amazon-ion.github.io/ion-docs/docs";
/** The pages of the specification. Each has a file of that name. */
const PAGES = ["spec", "text", "stringclob", "decimal", "float", "binary", "symbols"];

function rulesOfPage(page: string): Rule[] {
  const path = packagePath("ion-tests", "rules", "ion-1-0", `${page}.json`);
  const entries = JSON.parse(readFileSync(path, "utf8")) as Record<string, RuleEntry>;
  return Object.entries(entries).map(([id, { section, ...rule }]) => ({
    id,
    link: `${SITE}/${page}.html${section && `#${section}`}`,
    ...rule,
  }));
}

let index: ReadonlyMap<string, Rule> | undefined;

/** Every requirement of Ion 1.0 by ID, in the order of the specification. */
export function ruleIndex(): ReadonlyMap<string, Rule> {
  return (index ??= new Map(PAGES.flatMap(rulesOfPage).map((rule) => [rule.id, rule])));
}

/** These rules as a results file holds them, in the order of the specification. An unknown ID is left out. */
export function ruleRecords(ids: Iterable<string>): Record<string, RuleRecord> {
  const wanted = new Set(ids);
  if (wanted.size === 0) return {};
  const rules = [...ruleIndex().values()].filter(({ id }) => wanted.has(id));
  return Object.fromEntries(
    rules.map(({ id, sentence, link, level, binds }) => [id, { sentence, link, level, binds }]),
  );
}
