import { EFFECT_WORDS } from "../../../analysis/effects.js";
import type { RulesKept } from "../../../analysis/rules.js";
import { describeScore, isAttempted, percentage } from "../../../analysis/score.js";
import { amountOf, describeFamily, failingFamilies, topicOf, type Family } from "../../../analysis/sizes.js";
import { groupBy } from "../../../common/group-by.js";
import { oneLine } from "../../../common/inert.js";
import { countOf, formatCount, listSome } from "../../../common/wording.js";
import { EFFECTS, type Effect } from "../../../format/results.js";
import type { PackedFault } from "../../packed.js";
import { h, type Child } from "../browser/dom.js";
import { ownFaults, type Column, type Report } from "../model/report.js";
import { faultLink } from "./causes.js";
import { inputGlimpse } from "./fault.js";
import { grid, quiet, type GridRow } from "./grid.js";
import { heading, link } from "./parts.js";

const MAX_FAULTS = 4;
const TOPICS = new Map([
  ["length", "Long values"],
  ["boundary", "Tokens across a buffer's end"],
  ["names", "Names that a host language uses"],
  ["declared", "Huge declared lengths and IDs"],
]);
const QUESTIONS: Record<Effect, string> = {
  "wrong-value": "What it corrupts",
  crash: "What crashes it",
  "rejects-valid": "What it refuses",
  "accepts-invalid": "What it lets through",
};

/** A fault that only some entry points have may not matter to a program that uses others. */
function faultItem(report: Report, column: Column, fault: PackedFault): HTMLElement {
  const { entryPoints } = fault;
  const isConfined = entryPoints.length > 0 && !entryPoints.some((name) => /^plain \w+$/.test(name));
  const through = isConfined && h("small", {}, `through ${oneLine(listSome(entryPoints, 1), 100)}`);
  const sample = h("span", { class: "sample" }, inputGlimpse(report, column, fault));
  return h("li", {}, faultLink(column, fault, 140), sample, through);
}

function effectRow(report: Report, effect: Effect): GridRow {
  return {
    label: [
      h("b", { class: `dot ${effect}` }, QUESTIONS[effect]),
      h("small", {}, EFFECT_WORDS[effect].meaning),
    ],
    cell(column) {
      const faults = ownFaults(column).filter((fault) => fault.effect === effect);
      if (faults.length === 0) return h("span", { class: "good" }, "nothing found");
      const items = faults.slice(0, MAX_FAULTS).map((fault) => faultItem(report, column, fault));
      const route = { view: "causes", impl: column.label, effect };
      const all = link(route, h("b", {}, countOf(faults.length, "fault")));
      const rest =
        faults.length > MAX_FAULTS &&
        h("li", {}, link(route, quiet(`and ${formatCount(faults.length - MAX_FAULTS)} more`)));
      return [all, h("ul", {}, items, rest)];
    },
  };
}

function rulesRow(label: string, keptBy: (column: Column) => RulesKept | undefined): GridRow {
  return {
    label,
    cell(column) {
      const counts = keptBy(column);
      if (!counts) return quiet("not run");
      const skipped =
        counts.untested > 0 && h("small", {}, `${formatCount(counts.untested)} more not tested`);
      return [
        link({ view: "rules", impl: column.label }, h("b", {}, `${counts.kept} of ${counts.tested}`)),
        skipped,
      ];
    },
  };
}

function scoreRow(label: string): GridRow {
  return {
    label,
    cell({ scores }) {
      const score = scores.find((entry) => entry.label === label)?.score;
      if (!score || !isAttempted(score))
        return quiet(score || label.startsWith("Ion 1.1") ? "not attempted" : "not run");
      return h("b", { title: describeScore(score) }, percentage(score));
    },
  };
}

/** Counts differ too much to share a row, as 200,000 elements and 1,000 levels do. */
function sizeLabelOf(family: Family): string {
  const topic = topicOf(family);
  return topic === "count" ? `Many ${family.unit}` : (TOPICS.get(topic) ?? topic);
}

function sizeRow(label: string): GridRow {
  return {
    label,
    cell(column) {
      const families = column.families.filter((family) => sizeLabelOf(family) === label);
      const [first] = families;
      if (!first) return quiet("not run");
      const failing = failingFamilies(families);
      const [worst] = failing;
      const largest = families.reduce((most, { held = 0 }) => Math.max(most, held), 0);
      if (!worst) return h("span", { class: "good" }, `all, to ${amountOf(largest, first.unit)}`);
      const failure = link({ impl: column.label, case: worst.next.id }, describeFamily(worst));
      failure.classList.add("bad");
      return [
        failure,
        h(
          "small",
          {},
          `${worst.name}, through ${listSome(worst.next.entryPoints, 1)}. ${failing.length} of ${countOf(families.length, "family", "families")} fail.`,
        ),
      ];
    },
  };
}

const UNSUPPORTED: GridRow = {
  label: [h("b", {}, "What it does not offer"), h("small", {}, "why cases of Ion 1.0 were skipped")],
  cell: ({ unsupported }) =>
    unsupported.length > 0
      ? h(
          "ul",
          {},
          unsupported.map(([reason]) => h("li", {}, oneLine(reason, 120))),
        )
      : h("span", { class: "good" }, "nothing skipped"),
};

/** For someone choosing a library: what each does to data, and how much it holds. */
export function compareView(report: Report): Child {
  const { columns } = report;
  const scores = new Set(
    columns.flatMap((column) =>
      column.scores.filter(({ score }) => isAttempted(score)).map(({ label }) => label),
    ),
  );
  const sizes = [
    ...groupBy(
      columns.flatMap(({ families }) => families),
      sizeLabelOf,
    ).keys(),
  ];
  const rows: GridRow[] = [
    ...(columns.some(({ rules }) => rules.plain) ? [rulesRow("Rules kept", ({ rules }) => rules.plain)] : []),
    ...(columns.some(({ rules }) => rules.deep)
      ? [rulesRow("Rules kept in derived cases too", ({ rules }) => rules.deep)]
      : []),
    ...EFFECTS.map((effect) => effectRow(report, effect)),
    UNSUPPORTED,
    ...(sizes.length > 0 ? [{ group: "The sizes that it holds" }, ...sizes.map(sizeRow)] : []),
    { group: "Share of cases passed" },
    ...Array.from(scores, scoreRow),
  ];
  const deep = columns.filter((column) => column.deep).map(({ label }) => label);
  const isUneven = deep.length > 0 && deep.length < columns.length;
  return [
    heading("Compare", "What each library does to your data"),
    isUneven &&
      h(
        "p",
        { class: "callout warning" },
        `Only ${deep.join(", ")} had a deep run, which finds more faults than a plain one.`,
      ),
    grid("compare", "", columns, rows),
  ];
}
