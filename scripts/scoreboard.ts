// npm run scoreboard -- OFFICIAL_SUITE [FOLDER]
// Runs every known library and rewrites the README's scoreboard. FOLDER keeps the results, and those already there are used again.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { type CaseResult, divisionsOf, percentage, type Run, scoreOf } from "../reports/index.js";
import { markdownTable, rulesKept, ruleStandings } from "../reports/internal.js";
import { readResults } from "../runner/cli/output/report-files.js";
import { readText, writeAtomically } from "../runner/system/files.js";
import { packagePath } from "../runner/system/package-root.js";
import { UsageError } from "../runner/system/usage-error.js";
import { baselinePath, PINNED } from "./pinned-libraries.js";
import { runScript } from "./run-script.js";

const README = packagePath("README.md");
const SPECS = [...PINNED.map(({ spec }) => spec), "ion-cli"];
const COLUMNS = [
  "Ion 1.0",
  "Official: reading",
  "Bundled: reading",
  "Writing",
  "Rules kept",
  "Deep: entry points",
  "Deep: sizes",
  "Deep: rules kept",
];

async function runOf(
  spec: string,
  suite: "official" | "bundled",
  flags: string[],
  folder: string,
): Promise<Run> {
  const file = join(folder, `${spec}-${suite}.json.gz`);
  const pinned = PINNED.find((library) => library.spec === spec);
  const baseline = pinned ? ["--baseline", baselinePath(pinned, suite)] : [];
  const args = [
    packagePath("dist/bin/main.js"),
    "run",
    ...flags,
    "--impl",
    spec,
    ...baseline,
    "--report",
    `json=${file}`,
  ];
  if (!existsSync(file)) {
    const { status } = spawnSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
    console.error(
      `${spec}, ${suite} suite: ${status === 0 || !pinned ? "done" : "not as its baseline says"}`,
    );
  }
  const [run] = (await readResults(file)).runs;
  if (run === undefined || run.incomplete)
    throw new UsageError(`the run in ${file} is incomplete; delete it and try again`);
  return run;
}

function scoreIn(cases: readonly CaseResult[]): string {
  return percentage(scoreOf(cases));
}

function division({ cases }: Run, label: string): string {
  return scoreIn(divisionsOf(cases).find((found) => found.label === label)?.cases ?? []);
}

function rulesIn(cases: readonly CaseResult[]): string {
  const { kept, tested } = rulesKept(ruleStandings(cases));
  return `${kept} of ${tested}`;
}

function rowOf(official: Run, bundled: Run): string[] {
  const { name, version } = bundled.implementation;
  const cases = bundled.cases.filter(({ ionVersion }) => ionVersion === "1.0");
  return [
    `${name} ${version}`,
    division(official, "Ion 1.0 reading"),
    division(bundled, "Ion 1.0 reading"),
    division(bundled, "Ion 1.0 writing"),
    rulesIn(cases.filter(({ via, size }) => !via && !size)),
    scoreIn(cases.filter(({ via, size }) => via && !size)),
    scoreIn(cases.filter(({ size }) => size)),
    rulesIn(cases),
  ];
}

function between(text: string, marker: string, content: string): string {
  const pattern = new RegExp(`(<!-- ${marker} -->)[^]*?(<!-- /${marker} -->)`);
  if (!pattern.test(text)) throw new UsageError(`${README} has no <!-- ${marker} --> to fill`);
  return text.replace(pattern, (_, open: string, close: string) => open + content + close);
}

await runScript(async ([suite, kept]) => {
  if (suite === undefined) throw new UsageError("usage: npm run scoreboard -- OFFICIAL_SUITE [FOLDER]");
  const folder = kept ?? mkdtempSync(join(tmpdir(), "ion-scoreboard-"));
  mkdirSync(folder, { recursive: true });
  const rows: string[][] = [];
  let draft = "";
  try {
    for (const spec of SPECS) {
      const [official, bundled] = [
        await runOf(spec, "official", [suite], folder),
        await runOf(spec, "bundled", ["--deep"], folder),
      ];
      rows.push(rowOf(official, bundled));
      if (spec === "ion-rust")
        draft = `${division(official, "Ion 1.1 reading")} of the official cases and ${division(bundled, "Ion 1.1 reading")} of the bundled ones`;
    }
  } finally {
    if (kept === undefined) rmSync(folder, { recursive: true });
  }
  const table = `\n\n${markdownTable(COLUMNS, rows, "right")}\n\n`;
  const readme = between(between(readText(README), "scoreboard", table), "draft", draft);
  writeAtomically(README, await format(readme, { ...(await resolveConfig(README)), filepath: README }));
  return true;
});
