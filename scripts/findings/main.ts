// npm run findings -- [--write] [IMPLEMENTATION...]
import { spawnSync } from "node:child_process";
import { oneLine } from "../../reports/internal.js";
import { prepareBuild } from "../../runner/implementations/libraries/prepare-build.js";
import { ruleIndex } from "../../runner/suite/rules/rule-index.js";
import { readText, writeAtomically } from "../../runner/system/files.js";
import { packagePath } from "../../runner/system/package-root.js";
import { PINNED, type Pinned } from "../pinned-libraries.js";
import { UsageError } from "../../runner/system/usage-error.js";
import { runScript } from "../run-script.js";
import { baselineEntries, findingsOf } from "./finding.js";
import { findingsPage } from "./page.js";

const PAGE = packagePath("docs/findings.md");

async function notReproduced(library: Pinned): Promise<string[]> {
  const { directory } = await prepareBuild(library.spec);
  const check = packagePath("adapters", library.folder, "findings/check.sh");
  const { status, stdout } = spawnSync("bash", [check, library.spec, directory], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) return [`its check program ended with status ${status}`];
  const lines = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as { id: string; observed: string });
  return findingsOf(library).flatMap(({ id, got }) => {
    const observed = lines.find((line) => line.id === id)?.observed;
    return got !== "" && observed?.includes(got)
      ? []
      : [`${id}: expected ${JSON.stringify(got)}, observed ${JSON.stringify(observed)}`];
  });
}

function inconsistencies(library: Pinned): string[] {
  const findings = findingsOf(library);
  const titles = new Set(findings.map(({ title }) => title));
  const reasons = new Set(
    (["official", "bundled"] as const).flatMap((suite) =>
      baselineEntries(library, suite).map(({ reason }) => reason),
    ),
  );
  return [
    ...findings
      .filter(({ rule }) => rule !== undefined && !ruleIndex().has(rule))
      .map(({ id, rule }) => `${id}: there is no rule ${rule}`),
    ...findings
      .filter(({ title }) => ![...reasons].some((reason) => reason.includes(title)))
      .map(({ id }) => `${id}: no baseline gives it, so no scored case shows it`),
    // A line that several causes share gives their titles with semicolons between.
    ...[...reasons]
      .filter((reason) => !titles.has(reason) && !reason.split("; ").every((part) => titles.has(part)))
      .map((reason) => `a baseline gives the reason "${reason}", which is no finding`),
  ];
}

await runScript(async (words) => {
  if (words.includes("--write")) {
    writeAtomically(PAGE, findingsPage());
    return true;
  }
  const unknown = words.find((word) => !PINNED.some(({ spec }) => spec === word));
  if (unknown !== undefined)
    throw new UsageError(
      `${JSON.stringify(unknown)} has no findings; choose from ${PINNED.map(({ spec }) => spec).join(", ")}`,
    );
  let isSound = true;
  for (const library of PINNED.filter(({ spec }) => words.length === 0 || words.includes(spec))) {
    const complaints = [...(await notReproduced(library)), ...inconsistencies(library)];
    console.log(
      `${library.spec}: ${findingsOf(library).length} findings, ${complaints.length === 0 ? "all reproduced" : "with these faults:"}`,
    );
    for (const complaint of complaints) console.log(`  ${oneLine(complaint, 400)}`);
    isSound &&= complaints.length === 0;
  }
  const isCurrent = isSound && readText(PAGE) === findingsPage();
  if (isSound && !isCurrent) console.log("docs/findings.md is out of date: run npm run findings -- --write");
  return isCurrent;
});
