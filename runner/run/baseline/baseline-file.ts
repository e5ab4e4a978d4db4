import { type Effect, EFFECTS } from "../../../reports/index.js";
import { readText } from "../../system/files.js";
import { UsageError } from "../../system/usage-error.js";

export interface BaselineEntry {
  /** A case ID or a glob. */
  readonly pattern: string;
  /** The effects that it excuses. With none, it excuses any. */
  readonly effects: readonly Effect[];
  /** Empty if none is given. */
  readonly reason: string;
  /** The comment and blank lines just above it. */
  readonly comments: readonly string[];
}

export interface Baseline {
  /** The comment and blank lines that open the file. */
  readonly header: readonly string[];
  readonly entries: readonly BaselineEntry[];
  /** The comment and blank lines after the last entry. */
  readonly footer: readonly string[];
}

export const EMPTY_BASELINE: Baseline = { header: [], entries: [], footer: [] };

// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\0-\x1f\x7f]/;

/** Brackets that hold anything but effects, such as a ticket's number, are part of the reason. */
function parseNote(note: string): Pick<BaselineEntry, "effects" | "reason"> {
  const [tag = "", list = ""] = /^\[([^\]]*)\]\s*/.exec(note) ?? [];
  const words = new Set(list.split(",").map((word) => word.trim()));
  const effects = EFFECTS.filter((effect) => words.has(effect));
  return effects.length === words.size
    ? { effects, reason: note.slice(tag.length) }
    : { effects: [], reason: note };
}

/** One entry per line: an ID or glob, then perhaps `# [effect] reason`. Throws `UsageError`. */
export function parseBaseline(text: string, fileName: string): Baseline {
  const entries: BaselineEntry[] = [];
  let header: string[] | undefined;
  let comments: string[] = [];
  for (const [index, untrimmed] of text
    .trimEnd()
    .split(/\r\n?|\n/)
    .entries()) {
    // A byte-order mark counts as white space.
    const line = untrimmed.trim();
    const hash = line.indexOf("#");
    if (line === "" || hash === 0) {
      comments.push(line);
      continue;
    }
    const pattern = (hash < 0 ? line : line.slice(0, hash).trimEnd()).replaceAll("\\", "/");
    if (CONTROL_CHARACTER.test(pattern)) {
      const advice = "write a case ID or glob, then `# reason` if there is one";
      throw new UsageError(
        `${fileName}:${index + 1}: no case ID holds a tab or control character; ${advice}`,
      );
    }
    // The opening lines stay on top, except for a last paragraph that sits directly on the first entry.
    header ??= comments.splice(0, comments.lastIndexOf("") + 1 || comments.length);
    entries.push({ pattern, ...parseNote(hash < 0 ? "" : line.slice(hash + 1).trim()), comments });
    comments = [];
  }
  return header ? { header, entries, footer: comments } : { ...EMPTY_BASELINE, header: comments };
}

export function readBaseline(path: string): Baseline {
  return parseBaseline(readText(path), path);
}

export function formatEntry({ pattern, effects, reason }: BaselineEntry): string {
  const note = `${effects.length > 0 ? `[${effects.join(", ")}]` : ""} ${reason}`.trim();
  return note === "" ? pattern : `${pattern}  # ${note}`;
}

export function formatBaseline({ header, entries, footer }: Baseline): string {
  const lines = entries.flatMap((entry) => [...entry.comments, formatEntry(entry)]);
  const text = [...header, ...lines, ...footer].join("\n").trim();
  return text === "" ? "" : `${text}\n`;
}
