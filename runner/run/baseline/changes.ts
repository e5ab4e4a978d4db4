import { terminalText } from "../../../reports/index.js";
import { type BaselineEntry, formatEntry } from "./baseline-file.js";

export interface BaselineChanges {
  readonly added: BaselineEntry[];
  readonly changed: { readonly before: BaselineEntry; readonly after: BaselineEntry }[];
  readonly removed: BaselineEntry[];
}

const LINES_SHOWN = 20;

/** What an update did, for the terminal. */
export function describeChanges(path: string, { added, changed, removed }: BaselineChanges): string {
  if (added.length + changed.length + removed.length === 0)
    return `No entry of ${terminalText(path)} changed.\n`;
  const some = (mark: string, lines: readonly string[]): string[] => [
    ...lines.slice(0, LINES_SHOWN).map((line) => `  ${mark} ${line}`),
    ...(lines.length > LINES_SHOWN ? [`  ${mark} and ${lines.length - LINES_SHOWN} more`] : []),
  ];
  // A new effect is news, and must not drown among entries that only gain their first.
  const byNews = changed.toSorted((a, b) => b.before.effects.length - a.before.effects.length);
  const lines = [
    `Updated ${path}: ${added.length} added, ${changed.length} changed, ${removed.length} removed.`,
    ...some("+", added.map(formatEntry)),
    ...some(
      "~",
      byNews.map(
        ({ before, after }) => `${formatEntry(after)} (was: ${before.effects.join(", ") || "any effect"})`,
      ),
    ),
    ...some("-", removed.map(formatEntry)),
  ];
  return lines.map((line) => `${terminalText(line)}\n`).join("");
}
