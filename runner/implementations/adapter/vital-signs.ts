import type { Capabilities, Crashed } from "../interface/implementation.js";
import { withStderr } from "../process/messages.js";
import { type Message, MESSAGES } from "../protocol/requests.js";

/**
 * Requests that any working adapter answers, if only to refuse them. They tell one that can answer nothing
 * from a library that truly fails on the first cases that it meets.
 */
export function probesFor({ encodings }: Capabilities): Message[] {
  const binary = Uint8Array.of(0xe0, 0x01, 0x00, 0xea, 0x21, 0x01);
  return [Buffer.from("1\n"), ...(encodings.includes("binary") ? [binary] : [])].map((document) =>
    MESSAGES.read(document),
  );
}

export function describeSilence({ message, stderr, cause }: Crashed): string {
  const hint =
    cause === "timed-out" ? "; does it end each reply with a line feed, and flush its output?" : "";
  return withStderr(
    `the adapter has answered no request, not even to read the int 1: ${message}${hint}`,
    stderr,
  );
}
