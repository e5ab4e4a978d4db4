import { suggest } from "../../../dsl/internal.js";
import type { Warning } from "../../../reports/index.js";
import { EDIT_KINDS } from "../interface/edits.js";
import type {
  Capabilities,
  Narrowing,
  ReaderOffer,
  TreeOffer,
  WriterOffer,
} from "../interface/implementation.js";
import { excerpt } from "../process/messages.js";
import {
  asArray,
  asBoolean,
  asChoice,
  asString,
  isObject,
  type JsonObject,
  mismatch,
  ProtocolError,
} from "./json.js";

type Decoder<Result> = (json: unknown, what: string, warnings: Warning[]) => Result;
type Decoders<Type> = { [Field in keyof Type]-?: Decoder<Type[Field]> };

/** Names become part of case IDs, and so hold nothing that a filter or baseline gives a meaning. */
const NAME = /^[\w.-]{1,60}$/;
const VERSIONS = ["1.0", "1.1"] as const;

function choice<Choice extends string>(choices: readonly Choice[]): Decoder<Choice> {
  return (json, what) => asChoice(json, what, choices);
}

function listOf<Item>(item: Decoder<Item>): Decoder<Item[]> {
  return (json, what, warnings) => asArray(json, what).map((each) => item(each, `each of ${what}`, warnings));
}

function asName(json: unknown, what: string): string {
  if (NAME.test(asString(json, what))) return json as string;
  throw mismatch(what, "up to 60 letters, digits, dots, underscores and hyphens", json);
}

function ignored(message: string): Warning {
  return { code: "unknown-capability", message };
}

/** An unknown field may be meant for a later release, so it is only a warning. */
function objectOf<Type>(
  decoders: Decoders<Type>,
  required: readonly (keyof Type & string)[] = [],
): Decoder<Type> {
  const known = Object.keys(decoders);
  return (json, what, warnings) => {
    if (!isObject(json)) throw mismatch(what, "an object", json);
    const decoded: Record<string, unknown> = {};
    for (const field of new Set([...required, ...Object.keys(json)])) {
      if (known.includes(field)) {
        decoded[field] = decoders[field as keyof Type](json[field], `"${field}"`, warnings);
        continue;
      }
      const likely = suggest(field, known);
      const advice = likely ? `did you mean "${likely}"?` : `the known ones are ${known.join(", ")}`;
      const place = what.replace(/^each/, "one");
      warnings.push(ignored(`${place} has the unknown field ${excerpt(field)}, which is ignored; ${advice}`));
    }
    return decoded as Type;
  };
}

function offers<Offer extends { name: string }>(offer: Decoder<Offer>): Decoder<Offer[]> {
  return (json, what, warnings) => {
    const all = listOf(offer)(json, what, warnings);
    const repeat = all.find(({ name }, index) => all.findIndex((other) => other.name === name) < index);
    if (repeat) throw new ProtocolError(`${what} has the name "${repeat.name}" twice`);
    return all;
  };
}

const NARROWING: Decoders<Required<Narrowing>> = {
  ionVersions: listOf(choice(VERSIONS)),
  encodings: listOf(choice(["text", "binary", "utf-16", "utf-32"])),
  catalog: asBoolean,
  unknownSymbols: choice(["source", "anonymous", "none"]),
};

const CAPABILITIES: Decoders<Capabilities> = {
  ...NARROWING,
  writes: listOf(choice(["text", "binary"])),
  writeVersions: listOf(choice(VERSIONS)),
  equality: asBoolean,
  readers: offers(
    objectOf<ReaderOffer>({ name: asName, chunks: asBoolean, walks: asBoolean, ...NARROWING }, ["name"]),
  ),
  writers: offers(
    objectOf<WriterOffer>(
      {
        name: asName,
        encoding: choice(["text", "binary", "json"]),
        ionVersion: choice(VERSIONS),
        imports: asBoolean,
        flushes: asBoolean,
        reuses: asBoolean,
        ascii: asBoolean,
      },
      ["name", "encoding"],
    ),
  ),
  trees: offers(
    objectOf<TreeOffer>(
      {
        name: asName,
        edits: listOf(choice(EDIT_KINDS)),
        hash: asBoolean,
        looseEquality: asBoolean,
        ...NARROWING,
      },
      ["name", "edits"],
    ),
  ),
};

const DEFAULTS: Capabilities = {
  ionVersions: ["1.0"],
  encodings: ["text", "binary"],
  catalog: false,
  unknownSymbols: "none",
  writes: [],
  equality: false,
};

function misplaced(reply: JsonObject): Warning[] {
  return Object.keys(reply).flatMap((field) => {
    if (["protocol", "name", "version", "capabilities"].includes(field)) return [];
    const likely = suggest(field, ["capabilities", ...Object.keys(CAPABILITIES)]);
    if (likely === undefined) return [];
    const advice =
      likely === "capabilities"
        ? 'did you mean "capabilities"?'
        : `"${likely}" belongs inside "capabilities"`;
    return [ignored(`the handshake has the field ${excerpt(field)}, which is ignored; ${advice}`)];
  });
}

/** What the reply to `hello` declares, and what in it seems meant as a capability and is none. */
export function decodeCapabilities(reply: JsonObject): { capabilities: Capabilities; warnings: Warning[] } {
  const warnings = misplaced(reply);
  const { capabilities: json = {} } = reply;
  const declared = objectOf<Partial<Capabilities>>(CAPABILITIES)(json, '"capabilities"', warnings);
  return { capabilities: { ...DEFAULTS, ...declared }, warnings };
}
