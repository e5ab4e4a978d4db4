import { oneLine } from "./inert.js";

/** Text with every character that Markdown or HTML could act on spelt as a character reference. */
export function prose(text: string): string {
  return text.replace(/[&<>"\\`*_~[\]|!#$@:]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * Somebody else's text, on one line. An HTML element works in tables and summaries alike, where a
 * code span would not, and GitHub makes no mentions or emoji inside it.
 */
export function code(text: string, limit: number): string {
  // A bare `www.example.com` would become a link.
  return `<code>${prose(oneLine(text, limit)).replace(/(www)\./gi, "$1&#46;")}</code>`;
}

/** Lines that are already inert, in a fence longer than any run of backticks in them. */
export function fenced(lines: readonly string[]): string {
  const text = lines.join("\n");
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

export function collapsed(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

/** `alignment` is for the columns after the first. */
export function table(headings: string[], rows: string[][], alignment: "left" | "right"): string {
  const rule = headings.map((_, index) => (index > 0 && alignment === "right" ? "--:" : "---"));
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
