import { EFFECTS } from "../../reports/index.js";
import { markdownTable, oneLine } from "../../reports/internal.js";
import { RECIPES } from "../../runner/implementations/libraries/index.js";
import { isDerived } from "../../runner/run/baseline/index.js";
import { ruleIndex } from "../../runner/suite/rules/rule-index.js";
import { readText } from "../../runner/system/files.js";
import { packagePath } from "../../runner/system/package-root.js";
import { PINNED, type Pinned } from "../pinned-libraries.js";
import { baselineEntries, type Finding, findingsIn, FOLDERS } from "./finding.js";

const HEADINGS = ["Fault", "Entry point", "Input", "Right", "Got", "Rule", "Found by"];
const FOUND_BY = ["official", "bundled", "deep"] as const;
type FoundBy = (typeof FOUND_BY)[number];

function labelOf({ spec }: Pinned): string {
  return spec.includes("@") ? spec.replace("@", " ") : `${spec} ${RECIPES[spec]!.pinnedVersion}`;
}

function prose(text: string): string {
  return oneLine(text).replace(/[\\`*_<>[\]|$&~]/g, "\\$&");
}

function code(text: string): string {
  const inert = oneLine(text, 120).replaceAll("|", "\\|");
  return inert.includes("`") ? `\`\` ${inert} \`\`` : `\`${inert}\``;
}

/** For each title, the least that shows it: a plain run of either suite, or else a deep run. */
function firstFoundBy(libraries: readonly Pinned[]): (finding: Finding) => FoundBy {
  const plainReasons = (suite: "official" | "bundled"): Set<string> =>
    new Set(
      libraries
        .flatMap((library) => baselineEntries(library, suite))
        .filter((entry) => !isDerived(entry))
        .map(({ reason }) => reason),
    );
  const [official, bundled] = [plainReasons("official"), plainReasons("bundled")];
  return ({ title }) => (official.has(title) ? "official" : bundled.has(title) ? "bundled" : "deep");
}

function row(finding: Finding, libraries: readonly Pinned[], foundBy: FoundBy): string[] {
  const {
    title,
    implementations,
    rule,
    entryPoint,
    input,
    hex,
    recipe = "",
    right,
    got,
    documented,
  } = finding;
  const [only, other] = libraries.filter(({ spec }) => implementations.includes(spec));
  const notes = [
    libraries.length > 1 && !other && `only ${labelOf(only!)}`,
    documented && `[a documented limit](${documented})`,
  ].filter(Boolean);
  return [
    prose(title) + (notes.length > 0 ? ` (${notes.join("; ")})` : ""),
    code(entryPoint),
    hex === undefined ? (input === undefined ? prose(recipe) : code(input)) : `hex ${code(hex)}`,
    prose(right),
    code(got),
    rule ? `[${rule}](${ruleIndex().get(rule)!.link})` : "Ion 1.1",
    foundBy,
  ];
}

function section(folder: string): { summary: string[]; text: string } {
  const libraries = PINNED.filter((library) => library.folder === folder);
  const findings = findingsIn(folder);
  const foundBy = firstFoundBy(libraries);
  const tables = EFFECTS.flatMap((effect) => {
    const rows = findings
      .filter((finding) => finding.effect === effect)
      .map((finding) => row(finding, libraries, foundBy(finding)));
    return rows.length > 0 ? [`### ${folder}: ${effect}`, markdownTable(HEADINGS, rows, "left")] : [];
  });
  const counts = [
    ...EFFECTS.map((effect) => findings.filter((finding) => finding.effect === effect).length),
    ...FOUND_BY.map((kind) => findings.filter((finding) => foundBy(finding) === kind).length),
  ];
  return {
    summary: [`[${folder}](#${folder})`, ...counts.map(String)],
    text: [`## ${folder}`, `${libraries.map(labelOf).join(" and ")}.`, ...tables].join("\n\n"),
  };
}

export function findingsPage(): string {
  const sections = FOLDERS.map(section);
  return `# Findings

<!-- Generated from adapters/*/findings/ by \`npm run findings -- --write\`. Edit the data, not this page. -->

Each failure of these releases on both suites, plain and deep, has one of these ${FOLDERS.flatMap(findingsIn).length} causes as its reason in the
baselines in \`adapters/\`. The causes are model-labelled. A cause may cover faults of one kind in several places of a
library, and a case that meets two is put under the first. ion-go is [not covered](adapters.md#a-known-library).

    npm run findings                # all of them
    npm run findings -- ion-js      # one library

This repeats each finding by a few lines that call the library directly, with no adapter and no runner. The data and
those lines are in \`adapters/LIBRARY/findings/\`. The command fails if a library no longer does what "Got" says, if the
findings are not just the reasons that the baselines give, or if this page is out of date.

"Found by" is the least that shows a fault: a plain run of the official suite, one of the bundled suite, or a deep run.

${markdownTable(
  ["Library", ...EFFECTS, ...FOUND_BY],
  sections.map(({ summary }) => summary),
  "right",
)}

${readText(packagePath("scripts/findings/rechecked.md"))}
${sections.map(({ text }) => text).join("\n\n")}
`;
}
