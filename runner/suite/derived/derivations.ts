import type { IonVersion } from "../../../codec/index.js";
import type { Capabilities, Encoding, ReaderOffer } from "../../implementations/interface/implementation.js";
import { DERIVED_RULES } from "../rules/derived-rules.js";
import { type Derivation, narrowed } from "./derived-case.js";
import type { Reach } from "./large-cases.js";

/** What decides which cases a base gives rise to. None of it needs a large document to be built. */
export interface Traits {
  readonly version: IonVersion;
  readonly encodings: readonly Encoding[];
  /** It is valid, and holds values that no case before it does. */
  readonly hasOwnValues: boolean;
  readonly large?: Reach;
}

function ofReader(reader: ReaderOffer): Derivation[] {
  const { name, chunks, walks } = reader;
  const variant = (type: "chunks" | "walk" | "cut"): Derivation => ({
    suffix: ` [read ${name} ${type}]`,
    task: { type, reader },
    via: { reader: name, [type]: true },
    ...(type === "cut" && { rule: DERIVED_RULES.cut }),
  });
  return [
    { suffix: ` [read ${name}]`, task: { type: "read", reader }, via: { reader: name } },
    ...(chunks ? [variant("chunks"), variant("cut")] : []),
    ...(walks ? [variant("walk")] : []),
  ];
}

/** Every way in which cases are derived for an implementation, in the order that they are reported. */
export function derivationsOf({
  readers = [],
  writers = [],
  trees = [],
  writes,
  equality,
}: Capabilities): Derivation[] {
  const all: (Derivation | false)[] = [
    writes.length > 0 && { suffix: " [write]", task: { type: "rewrite" }, kind: "write" },
    { suffix: " [cut]", task: { type: "cut" }, via: { cut: true }, rule: DERIVED_RULES.cut },
    ...readers.flatMap(ofReader),
    ...writers.map((writer): Derivation => ({
      suffix: ` [write ${writer.name}]`,
      task: { type: "write", writer },
      kind: "write",
      via: { writer: writer.name },
      rule: DERIVED_RULES.write,
    })),
    ...trees.map((tree): Derivation => ({
      suffix: ` [edit ${tree.name}]`,
      task: { type: "edit", tree },
      kind: "edit",
      via: { tree: tree.name },
      rule: DERIVED_RULES.write,
    })),
    equality && {
      suffix: " [equality]",
      task: { type: "equality" },
      kind: "equality",
      via: { equality: true },
      rule: DERIVED_RULES.equality,
    },
    ...trees.map(
      (tree): Derivation | false =>
        tree.looseEquality === true && {
          suffix: ` [equality ${tree.name}]`,
          task: { type: "equality", tree },
          kind: "equality",
          via: { tree: tree.name, equality: true },
          rule: DERIVED_RULES.equality,
        },
    ),
  ];
  return all.filter((derivation) => derivation !== false);
}

export function applies({ task }: Derivation, traits: Traits, capabilities: Capabilities): boolean {
  const { version, hasOwnValues, large } = traits;
  // A test's write case is part of the plain run.
  if (task.type === "rewrite") return large !== undefined && hasOwnValues;
  if (large === "plain") return false;
  if (large === "streams" && !(task.type === "read" && task.reader.chunks)) return false;
  if (task.type === "equality") return hasOwnValues && large === undefined;
  if (task.type === "write" || task.type === "edit") return hasOwnValues;
  const { ionVersions, encodings } = narrowed(capabilities, task.reader);
  if (!ionVersions.includes(version) || !traits.encodings.some((encoding) => encodings.includes(encoding)))
    return false;
  if (task.type === "cut") return hasOwnValues;
  return task.type !== "walk" || version === "1.0";
}
