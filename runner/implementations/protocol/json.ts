import { excerpt } from "../process/messages.js";

/** A line from an adapter breaks the protocol or a limit. */
export class ProtocolError extends Error {}

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(json: unknown): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

function describe(json: unknown): string {
  if (json === undefined) return "missing";
  if (typeof json === "string") return excerpt(json);
  if (Array.isArray(json)) return "an array";
  return isObject(json) ? "an object" : String(json);
}

export function mismatch(what: string, wanted: string, json: unknown): ProtocolError {
  return new ProtocolError(`${what} must be ${wanted}, but is ${describe(json)}`);
}

export function asString(json: unknown, what: string): string {
  if (typeof json !== "string") throw mismatch(what, "a string", json);
  return json;
}

export function asBoolean(json: unknown, what: string): boolean {
  if (typeof json !== "boolean") throw mismatch(what, "true or false", json);
  return json;
}

export function asInteger(json: unknown, what: string): number {
  if (typeof json !== "number" || !Number.isInteger(json)) throw mismatch(what, "an integer", json);
  return json + 0;
}

export function asArray(json: unknown, what: string): readonly unknown[] {
  if (!Array.isArray(json)) throw mismatch(what, "an array", json);
  return json;
}

export function asChoice<Choice extends string>(
  json: unknown,
  what: string,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(json as Choice)) return json as Choice;
  throw mismatch(what, `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`, json);
}

/** An object with no field but these. Ignoring a misspelt field could turn a wrong value into the right one. */
export function asRecord(json: unknown, what: string, fields: readonly string[]): JsonObject {
  if (!isObject(json)) throw mismatch(what, "an object", json);
  for (const field in json) {
    if (!fields.includes(field)) throw new ProtocolError(`${what} has the unknown field ${excerpt(field)}`);
  }
  return json;
}

export function asBytes(json: unknown, what: string): Uint8Array {
  // Node's decoder skips whatever it does not understand, so encode again to check.
  const bytes = Buffer.from(asString(json, what), "base64");
  if (bytes.toString("base64") !== json) throw mismatch(what, "standard base64 with padding", json);
  return new Uint8Array(bytes);
}

const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let escapes = 0;
    while (text.charCodeAt(at - escapes - 1) === BACKSLASH) escapes++;
    if (escapes % 2 === 0) return at;
  }
  return text.length;
}

/** Whether arrays and objects nest deeper than `limit`, found without the memory that parsing would take. */
export function nestsDeeperThan(text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) index = closingQuote(text, index);
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) depth--;
    else if ((code === OPEN_ARRAY || code === OPEN_OBJECT) && ++depth > limit) return true;
  }
  return false;
}

const UTF_8 = new TextDecoder("utf-8", { fatal: true });

export function lineText(line: Uint8Array | string): string {
  try {
    return typeof line === "string" ? line : UTF_8.decode(line);
  } catch {
    throw new ProtocolError(`the line is not UTF-8: ${excerpt(Buffer.from(line.slice(0, 200)).toString())}`);
  }
}

export function parseObject(text: string): JsonObject {
  try {
    const json: unknown = JSON.parse(text);
    if (isObject(json)) return json;
  } catch {
    // Reported below: the line itself says more than the engine's message does.
  }
  throw new ProtocolError(`the line is not a JSON object: ${excerpt(text)}`);
}
