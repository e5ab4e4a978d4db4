import { groupBy } from "../../../reports/internal.js";
import type { Erratum } from "./erratum-file.js";
import { OFFICIAL_COMMIT } from "./official-commit.js";

const INTRODUCTION = `# Errata of the official suite

<!-- Generated from ion-tests/errata/ by \`npm run errata\`. Edit the entries, not this page. -->

These cases of [amazon-ion/ion-tests](https://github.com/amazon-ion/ion-tests) at commit ${OFFICIAL_COMMIT} are wrong, or
pass for a reason other than the one they name. The audit is model-labelled. A run gives such a case the verdict
\`erratum\`, which is never a pass, and runs the replacement tests instead. "The book" is the Ion 1.1 book of
October 2024; [ion-1-1.md](ion-1-1.md) names the draft, and [dsl.md](dsl.md#errata) the format of an entry.
`;

function placesOf({ covers }: Erratum): string {
  const files = [...groupBy(covers, ({ file }) => file)].map(([file, cases]) => {
    const lines = [...new Set(cases.map(({ note }) => note.replace(/^line /, "")).filter(Boolean))];
    return `- \`${file}\`${lines.length === 0 ? "" : `, ${lines.length === 1 ? "line" : "lines"} ${lines.join(", ")}`}`;
  });
  return files.join("\n");
}

function section(erratum: Erratum): string {
  const { source, headings } = erratum.replacements;
  const tests = source.toString("utf8", headings[0]!.span?.end).replace(/\r\n?/g, "\n").trim();
  const parts = [
    `## ${erratum.id}`,
    `**${erratum.title}.**`,
    placesOf(erratum),
    erratum.reason,
    `Evidence: ${erratum.evidence}`,
  ];
  return `${parts.join("\n\n")}\n\nWhat was meant:\n\n\`\`\`\n${tests}\n\`\`\`\n`;
}

/** The bundled errata as Markdown that could be sent upstream. */
export function errataDocument(errata: readonly Erratum[]): string {
  const rows = errata.map(({ id, title, covers }) => `| [${id}](#${id}) | ${title} | ${covers.length} |`);
  const total = errata.reduce((sum, { covers }) => sum + covers.length, 0);
  const table = [
    "| Entry | Mistake | Cases |",
    "| --- | --- | --: |",
    ...rows,
    `| | Total | ${total} |`,
  ].join("\n");
  return [INTRODUCTION, `${table}\n`, ...errata.map(section)].join("\n");
}
