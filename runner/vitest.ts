import { afterAll, describe, it } from "vitest";
import type { Catalog } from "../codec/index.js";
import { type CaseResult, isUnexpected, renderTerminal, type Run, summarize } from "../reports/index.js";
import { groupBy } from "../reports/internal.js";
import { EntryJudge } from "./evaluate/derived/judge-entry.js";
import type { Implementation } from "./implementations/interface/implementation.js";
import { applyBaseline, excuseFor, readBaseline } from "./run/baseline/index.js";
import { collectResults } from "./run/collect-results.js";
import { type ConformanceOptions, connectorOf, extentOf } from "./run/run-suite.js";
import { agendaOf, plainEntries } from "./suite/agenda.js";
import type { Case } from "./suite/cases/case.js";
import { type Entry, idsOf } from "./suite/derived/derived-case.js";
import { everyCaseId } from "./suite/every-case-id.js";
import { loadSuite } from "./suite/load-suite.js";

/** A derived case may make hundreds of requests, or one of megabytes. */
const DEEP_TIMEOUT = 600_000;

function runOf({ name, version }: Pick<Implementation, "name" | "version">, cases: CaseResult[]): Run {
  return { implementation: { name, version }, summary: summarize(cases), cases };
}

async function failureReport(
  implementation: Implementation,
  testCase: Case,
  result: CaseResult,
): Promise<string> {
  const results = await collectResults(
    { cases: [], errata: [], problems: [] },
    [testCase],
    [runOf(implementation, [result])],
    "failures",
  );
  const report = renderTerminal(results, { color: false, verbose: true });
  return `${result.reason}\n\n${report.slice(Math.max(0, report.search(/^\s*(FAIL|ERROR) /m)))}`;
}

/**
 * Declares a suite as vitest tests: a `describe` for each file and an `it` for each case.
 * Await it at the top level of a test file. A skip, an erratum and a baselined failure are skipped tests.
 */
export async function describeSuite(title: string, options: ConformanceOptions = {}): Promise<void> {
  const baseline = options.baseline === undefined ? undefined : readBaseline(options.baseline);
  const suite = await loadSuite(options);
  const agenda = agendaOf(suite, options);
  const allIds = baseline ? await everyCaseId(suite, options) : [];
  const connect = connectorOf(options);
  const started = new Map<Catalog, Promise<Implementation>>();
  const implementationFor = ({ catalog }: Case): Promise<Implementation> => {
    if (!started.has(catalog)) started.set(catalog, (async () => connect(catalog))());
    return started.get(catalog)!;
  };
  // Only the implementation can say which derived cases there are.
  const entries = agenda.isDeep
    ? agenda.entriesFor((await implementationFor(agenda.cases[0]!)).capabilities)
    : plainEntries(agenda.cases);
  const results: CaseResult[] = [];

  const judge = async (entry: Entry, id: string, skip: (note?: string) => void): Promise<void> => {
    const { base } = entry;
    const implementation = await implementationFor(base);
    const derivations = entry.derivations.filter(({ suffix }) => base.id + suffix === id);
    for await (const result of new EntryJudge(implementation).judge({
      ...entry,
      reportsBase: id === base.id,
      derivations,
    })) {
      results.push(result);
      const excuse = baseline && excuseFor(baseline, result);
      if (excuse !== undefined) skip(`baselined: ${excuse}`);
      else if (isUnexpected(result)) throw new Error(await failureReport(implementation, base, result));
      else if (result.verdict !== "pass")
        skip(`${result.unscored ? "unscored " : ""}${result.verdict}: ${result.reason}`);
    }
  };

  describe(title, () => {
    afterAll(async () => {
      for (const outcome of await Promise.allSettled(started.values()))
        if (outcome.status === "fulfilled") await outcome.value.close?.();
    });
    for (const { file, line, column, message, excerpt = "" } of suite.problems) {
      it(`${file}:${line}:${column} is a well-formed test`, () => {
        throw new Error(`${message}\n${excerpt}`);
      });
    }
    for (const [file, inFile] of groupBy(entries, ({ base }) => base.file)) {
      describe(file, () => {
        for (const entry of inFile) {
          for (const id of idsOf(entry))
            it(
              id.replace(`${file}: `, ""),
              ({ skip }) => judge(entry, id, skip),
              agenda.isDeep ? DEEP_TIMEOUT : undefined,
            );
        }
      });
    }
    if (baseline === undefined) return;
    it("the baseline has no stale entries", () => {
      const run: Run = { ...runOf({ name: "", version: "" }, results), deep: agenda.isDeep };
      // A filter of vitest's own may have left tests out.
      const isWhole = results.length === entries.flatMap(idsOf).length;
      applyBaseline(baseline, run, allIds, { isUnnarrowed: isWhole && extentOf(options).isUnnarrowed });
      if (run.staleBaseline)
        throw new Error(`no longer failing, or matching no case:\n${run.staleBaseline.join("\n")}`);
    });
  });
}
