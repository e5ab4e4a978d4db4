import type { TextSpan } from "../../../codec/index.js";
import { groupBy } from "../../../reports/internal.js";
import type { Case } from "../../suite/cases/case.js";

function inOneFile(cases: readonly Case[], line: number): readonly Case[] {
  const { subject: first } = cases[0]!;
  if (first.kind === "vector") return cases;
  const lineStarts = [
    0,
    ...Array.from(first.source.toString("latin1").matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
  ];
  const covers = (span: TextSpan): boolean =>
    span.line <= line && span.end > (lineStarts[line - 1] ?? Infinity);
  const tests = cases.flatMap((found) =>
    found.subject.kind === "dsl" ? [{ found, ...found.subject.test }] : [],
  );
  const direct = tests.filter(
    ({ steps, expectation }) =>
      covers(expectation.span) ||
      steps.some(
        ({ span, fragments }) => span.line === line || fragments.some((fragment) => covers(fragment.span)),
      ),
  );
  if (direct.length > 0) return direct.map(({ found }) => found);
  // A line with only a name or a comment stands for the innermost clause around it.
  const starts = tests.map(({ steps }) => steps.findLast(({ span }) => covers(span))?.span.start ?? -1);
  const innermost = starts.reduce((latest, start) => Math.max(latest, start), 0);
  return tests.filter((_, index) => starts[index] === innermost).map(({ found }) => found);
}

/** The cases whose path through the test tree takes in a line. */
export function casesAtLine(cases: readonly Case[], line: number): Case[] {
  return [...groupBy(cases, ({ path }) => path).values()].flatMap((members) => inOneFile(members, line));
}
