import type { Catalog } from "../../../codec/index.js";
import type { Implementation } from "../interface/implementation.js";
import { printable } from "../process/messages.js";
import { decodeCapabilities } from "./capabilities.js";
import { asString, lineText, mismatch, nestsDeeperThan, parseObject, ProtocolError } from "./json.js";

const PROTOCOL_VERSION = 1;
const MAX_JSON_DEPTH = 100;

export type Greeting = Pick<Implementation, "name" | "version" | "capabilities" | "warnings">;

export function helloLine(catalog: Catalog): string {
  // JSON.stringify writes the gaps, which are undefined, as null.
  const tables = catalog.tables().map(({ name, version, symbols }) => ({ name, version, symbols }));
  const hello = { op: "hello", protocol: PROTOCOL_VERSION, catalog: tables, catalogText: catalog.toText() };
  return `${JSON.stringify(hello)}\n`;
}

/** Reads the reply to `hello`. Throws `ProtocolError`. */
export function parseGreeting(line: Uint8Array | string): Greeting {
  const text = lineText(line);
  if (nestsDeeperThan(text, MAX_JSON_DEPTH))
    throw new ProtocolError("it is nested too deeply to be a handshake");
  const reply = parseObject(text);
  const refusal = reply.error ?? reply.rejected;
  if (typeof refusal === "string") throw new ProtocolError(`it says: ${printable(refusal)}`);
  if (reply.protocol !== PROTOCOL_VERSION)
    throw mismatch('"protocol"', `${PROTOCOL_VERSION}`, reply.protocol);
  const name = asString(reply.name, '"name"');
  if (name === "") throw new ProtocolError('"name" is empty');
  return {
    name,
    version: asString(reply.version, '"version"'),
    ...decodeCapabilities(reply),
  };
}
