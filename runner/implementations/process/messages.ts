import type { Crashed } from "../interface/implementation.js";

const EXCERPT_LENGTH = 80;
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

export function crashed(message: string, stderr?: string, cause?: Crashed["cause"]): Crashed {
  return { status: "error", message, ...(stderr !== undefined && { stderr }), ...(cause && { cause }) };
}

export const CLOSED = crashed("the run ended before this was answered");

/** A child's text, with nothing left in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(CONTROL_CHARACTERS, "\ufffd");
}

/** The start of a child's output, quoted on one line. */
export function excerpt(text: string): string {
  return (
    printable(JSON.stringify(text.slice(0, EXCERPT_LENGTH))) + (text.length > EXCERPT_LENGTH ? "..." : "")
  );
}

/** A message for the terminal, with the tail of standard error indented under it. */
export function withStderr(message: string, stderr: string | undefined): string {
  if (stderr === undefined) return message;
  return `${message}\nIts standard error ends:\n  ${printable(stderr).replaceAll("\n", "\n  ")}`;
}
