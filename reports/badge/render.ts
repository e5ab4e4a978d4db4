import { oneLine, xmlText } from "../common/inert.js";
import { runLabels } from "../analysis/labels.js";
import type { CaseResult, Results, Run } from "../format/results.js";
import {
  byIonVersion,
  divisionsOf,
  isAttempted,
  percentage,
  plainCases,
  scoreOf,
  type Score,
} from "../analysis/score.js";
import { countOf, formatCount } from "../common/wording.js";

type Segment = [text: string, fill: string];

const HEIGHT = 20;
const ROW_PITCH = 24;
const PADDING = 6;
// Each has a contrast of at least 4.5:1 with white text.
const FILLS = {
  label: "#444d56",
  none: "#6a737d",
  full: "#1a7f37",
  high: "#5a7d0c",
  middle: "#9a6700",
  low: "#cf222e",
};

function scoreSegment(score: Score, activity: "reading" | "writing"): Segment {
  const share = score.pass / score.total;
  const fill =
    share === 1 ? FILLS.full : share >= 0.95 ? FILLS.high : share >= 0.75 ? FILLS.middle : FILLS.low;
  const skipped = activity === "reading" && score.skip > 0 ? `, ${formatCount(score.skip)} skipped` : "";
  return [`${activity === "reading" ? "reads" : "writes"} ${percentage(score)}${skipped}`, fill];
}

function versionSegments(cases: readonly CaseResult[]): Segment[] {
  const segments = divisionsOf(cases).flatMap(({ activity, inherited, cases: members }) => {
    const score = scoreOf(members);
    return isAttempted(score) && !inherited ? [scoreSegment(score, activity)] : [];
  });
  return segments.length > 0 ? segments : [[scoreOf(cases).skip > 0 ? "skipped" : "no score", FILLS.none]];
}

function segmentsOf(run: Run, broken: boolean): Segment[] {
  // A share of whatever happened to run would be a claim that nobody measured.
  if (broken || run.incomplete || run.failedFast || run.shard || run.cases.length === 0) {
    return [
      ["Ion conformance", FILLS.label],
      ["incomplete", FILLS.none],
    ];
  }
  const scores = byIonVersion(plainCases(run.cases)).flatMap(([version, cases]): Segment[] => [
    [version, FILLS.label],
    ...versionSegments(cases),
  ]);
  if (scores.length === 0) scores.push(["Ion conformance", FILLS.label], ["no score", FILLS.none]);
  const warnings = run.warnings?.length ?? 0;
  return warnings > 0
    ? [...scores, [countOf(warnings, "warning"), run.strict ? FILLS.low : FILLS.middle]]
    : scores;
}

/** An estimate for 11px Verdana. `textLength` makes the text fit it in any font. */
function textWidth(text: string): number {
  let width = 0;
  for (const character of text)
    width += /[ .,:;ilIjtfr()-]/.test(character) ? 4.1 : /[%mwMW]/.test(character) ? 11 : 6.9;
  return Math.ceil(width);
}

function row(segments: readonly Segment[], index: number): { svg: string; width: number } {
  let x = 0;
  const shapes = segments.map(([text, fill]) => {
    const length = textWidth(text);
    const box = `<rect x="${x}" width="${length + 2 * PADDING}" height="${HEIGHT}" fill="${fill}"/>`;
    const words = `<text x="${x + PADDING}" y="14" textLength="${length}" lengthAdjust="spacingAndGlyphs">${xmlText(text)}</text>`;
    x += length + 2 * PADDING;
    return box + words;
  });
  const clip = `<clipPath id="row${index}"><rect width="${x}" height="${HEIGHT}" rx="3"/></clipPath>`;
  const group = `<g transform="translate(0 ${index * ROW_PITCH})" clip-path="url(#row${index})">${shapes.join("")}</g>`;
  return { svg: clip + group, width: x };
}

/** An SVG badge with the scores of each Ion version. Several runs get a named row each. */
export function renderBadge({ runs, problems = [] }: Results): string {
  const labels = runLabels(runs);
  const lines = runs.map((run, index): Segment[] => {
    const segments = segmentsOf(run, problems.length > 0);
    return runs.length > 1 ? [[oneLine(labels[index] ?? "", 48), "#24292f"], ...segments] : segments;
  });
  if (lines.length === 0) lines.push([["no results", FILLS.none]]);
  const rows = lines.map(row);
  const width = rows.reduce((widest, next) => Math.max(widest, next.width), 0);
  const height = (rows.length - 1) * ROW_PITCH + HEIGHT;
  const title = xmlText(lines.map((segments) => segments.map(([text]) => text).join(" ")).join("; "));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" role="img" aria-label="${title}">
<title>${title}</title>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
${rows.map(({ svg }) => svg).join("\n")}
</g>
</svg>
`;
}
